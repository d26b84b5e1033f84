/** GLPK cannot be interrupted and overshoots its time limit, so it gets a thread that we can end. */
import { Worker } from "node:worker_threads";
import type { AskOracle, Oracle, OracleRun } from "@exact-matching/engine/internal/answer";
import { shortageBehind } from "../../exit/shortage.ts";
import { UsageError } from "../../exit/usage-error.ts";

type Answer<Name extends keyof Oracle> = Awaited<ReturnType<Oracle[Name]>>;

interface Supervision {
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: {
    phase: string;
    seconds: number;
    red: null;
    upperBound: null;
  }) => void;
}

/** How long past its limit GLPK may take to hand over its best solution, in seconds. */
const GRACE = 1;
/** Milliseconds between two looks at the clock and the signal. */
const TICK = 50;

export function lendOracle(supervision: Supervision): AskOracle {
  return (solver, ...args) => askOracle(solver, args, supervision);
}

async function askOracle<Name extends keyof Oracle>(
  solver: Name,
  args: Parameters<Oracle[Name]>,
  { timeLimit = Infinity, signal, onProgress }: Supervision,
): Promise<OracleRun<Answer<Name>>> {
  // The two streams keep whatever GLPK prints out of our own output.
  const worker = new Worker(new URL("ilp-worker.js", import.meta.url), {
    workerData: { solver, args },
    stdout: true,
    stderr: true,
  });
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  let clock: NodeJS.Timeout;
  const claim = await new Promise<Answer<Name> | undefined>((resolve, reject) => {
    worker.once("message", resolve);
    worker.once("error", (error) => reject(glpkFailure(error)));
    worker.once("exit", (code) => reject(new Error(`GLPK ended with code ${code} and no answer`)));
    clock = setInterval(() => {
      const seconds = elapsed();
      if (signal?.aborted || seconds > timeLimit + GRACE) resolve(undefined);
      else onProgress?.({ phase: "branch and bound", seconds, red: null, upperBound: null });
    }, TICK);
  }).finally(() => {
    clearInterval(clock);
    return worker.terminate();
  });
  const limited = timeLimit < Infinity ? "time-limit" : undefined;
  const remaining = Math.max(0, timeLimit - elapsed());
  return { claim, stopped: signal?.aborted ? "aborted" : limited, remaining };
}

/** From another thread an error arrives without its class. */
function glpkFailure(error: Error): Error {
  const isOracles = error.name === "ExactMatchingError";
  const cause = shortageBehind(error) ?? (isOracles && error.message.replace(/^\w+: /, ""));
  return cause ? new UsageError(`GLPK gave no answer: ${cause}`) : error;
}
