import { maximumMatching } from "@exact-matching/matching";
import { medianTime } from "../../gauges.ts";
import { measureSolve } from "./measure-solve.ts";
import { readJob, reply, type Solved } from "./protocol.ts";

const { graph, limits, timeLimit } = readJob();

function baseline(): Promise<number> {
  return medianTime(
    () => maximumMatching(graph),
    ({ perfect }) => {
      if (!perfect) throw new Error("maximumMatching found no perfect matching");
    },
  );
}

// A process gets faster as it runs, which would flatter whatever is measured later.
const before = await baseline();
const solves: Solved[] = [];
for (const k of limits) solves.push(await measureSolve(graph, k, timeLimit));
reply<"scaling">({ matching: Math.min(before, await baseline()), solves });
