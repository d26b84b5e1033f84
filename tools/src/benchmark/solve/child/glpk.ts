import { graphFromEdges } from "@exact-matching/core";
import { solveIlp } from "@exact-matching/oracle";
import { peakBytes, timed } from "../../gauges.ts";
import { readJob, reply } from "./protocol.ts";

const { graph, limits, timeLimit } = readJob();

// The first call loads the library, which is not solving time.
await solveIlp(graphFromEdges([{ left: "a", right: "b", color: "red" }]), 1);
const { value, seconds } = await timed(() => solveIlp(graph, limits[0], { timeLimit }));
const red = value.status === "infeasible" ? undefined : value.red;
reply<"glpk">({ status: value.status, red, seconds, peakBytes: peakBytes() });
