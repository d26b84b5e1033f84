import { optimize } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import { statedValues } from "../../../problem-folder.ts";
import { peakBytes, timed } from "../../gauges.ts";
import { type Optimized, readArguments, reply } from "./protocol.ts";
import { readProblem } from "./read-problem.ts";

const { folder, timeLimit } = readArguments();
const { value: problem, seconds: reading } = await timed(() => readProblem(folder));
const { value: result, seconds } = await timed(() => optimize(problem, { timeLimit }));
const peak = peakBytes();
const { value: verdict, seconds: checking } = await timed(() => verify(problem, result));
if (!verdict.accepted) throw new Error(`verify rejects: ${verdict.reason}`);

reply<Optimized>({
  pairCount: problem.pairCount,
  status: result.status,
  values: statedValues(result),
  held:
    result.status === "optimal" ? result.goals.slice(0, -1).map(({ value }) => Number(value)) : [],
  reading,
  seconds,
  checking,
  peakBytes: peak,
});
