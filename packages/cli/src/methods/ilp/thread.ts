/** GLPK cannot be interrupted and overshoots its time limit, so it gets a thread that we can end. */
import { Worker } from "node:worker_threads";
import type { GraphArrays, RunOptions } from "@exact-matching/core";
import type { Question } from "@exact-matching/core/internal/question";
import type { IlpOptions, IlpResult } from "@exact-matching/oracle";
import { shortageBehind } from "../../exit/shortage.ts";
import { UsageError } from "../../exit/usage-error.ts";

export interface IlpRequest {
  readonly arrays: GraphArrays;
  readonly k: number;
  readonly options: IlpOptions;
}

/** How long past its limit GLPK may take to hand over its best matching, in seconds. */
const GRACE = 1;
/** Milliseconds between two looks at the clock and the signal. */
const TICK = 50;

/** The oracle's answer, or "unknown" if the thread had to be ended. */
export function askOracle(
  { graph, k, exact, cover }: Question,
  { timeLimit = Infinity, signal, onProgress }: RunOptions,
): Promise<IlpResult> {
  const { leftCount, rightCount, left, right, red } = graph;
  const workerData: IlpRequest = {
    arrays: { leftCount, rightCount, left, right, red },
    k,
    options: { exact, cover, timeLimit },
  };
  // The two streams keep whatever GLPK prints out of our own output.
  const worker = new Worker(new URL("ilp-worker.js", import.meta.url), {
    workerData,
    stdout: true,
    stderr: true,
  });
  const started = performance.now();
  let clock: NodeJS.Timeout;
  return new Promise<IlpResult>((resolve, reject) => {
    worker.once("message", resolve);
    worker.once("error", (error) => reject(glpkFailure(error)));
    worker.once("exit", (code) => reject(new Error(`GLPK ended with code ${code} and no answer`)));
    clock = setInterval(() => {
      const seconds = (performance.now() - started) / 1000;
      if (signal?.aborted || seconds > timeLimit + GRACE) resolve({ status: "unknown" });
      else onProgress?.({ phase: "branch and bound", seconds, red: null, upperBound: null });
    }, TICK);
  }).finally(() => {
    clearInterval(clock);
    return worker.terminate();
  });
}

/** From another thread an error arrives without its class. */
function glpkFailure(error: Error): Error {
  const isOracles = error.name === "ExactMatchingError";
  const cause = shortageBehind(error) ?? (isOracles && error.message.replace(/^\w+: /, ""));
  return cause ? new UsageError(`GLPK gave no answer: ${cause}`) : error;
}
