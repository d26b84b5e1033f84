/** One checked search of a problem, and the time that further searches get. */
import { type OptimizeOptions, optimize } from "@exact-matching/assign";
import type { Assignment, Problem, StopReason } from "@exact-matching/core";
import type { StatedReading } from "../input/stated-reading.ts";
import { run } from "../input/steps.ts";
import type { AskOracle } from "../oracle/oracle.ts";
import type { LoadedProblem } from "../question/problem.ts";
import type { Attempt } from "./advice.ts";
import { type Answer, stamped } from "./answer.ts";
import { afterSearch, type CheckOptions, checked } from "./check.ts";

export interface SearchRun extends OptimizeOptions, CheckOptions {
  /** Takes the pairs from an integer program, for comparison. */
  readonly oracle?: AskOracle;
}

export async function solved(
  problem: Problem,
  options: SearchRun,
  started: number,
  reading?: StatedReading,
): Promise<Pick<Answer<Assignment>, "result" | "verdict">> {
  const found = options.oracle
    ? await (await import("../oracle/assignment.ts")).assignByIlp(options.oracle, problem, options)
    : await optimize(problem, options);
  const standing = { goal: null, value: null, bound: null, gap: null };
  return checked(problem, stamped(found, "assign", reading), unproved, {
    ...options,
    onProgress: afterSearch(options.onProgress, started, standing),
  });
}

/** The options for a further search, which has what is left of the time. */
export function rest(options: SearchRun, started: number, most: number = Infinity): SearchRun {
  const left = (options.timeLimit ?? Infinity) - (performance.now() - started) / 1000;
  const timeLimit = Math.max(0.001, Math.min(left, most));
  return {
    ...options,
    oracle: undefined,
    timeLimit: Number.isFinite(timeLimit) ? timeLimit : undefined,
  };
}

/** Advice may take as long as the answer did, and at least so many seconds. */
const ADVICE_SECONDS = 0.5;
/** A search may go on for so many times as long to find any solution. */
const PATIENCE = { first: 10, later: 3 };

export function attempts(loaded: LoadedProblem, options: SearchRun, started: number): Attempt {
  const begun = performance.now();
  const allowed = Math.max(ADVICE_SECONDS, (begun - started) / 1000);
  const spent = (): number => (performance.now() - begun) / 1000;
  return async (rules, isFirst) => {
    const left = PATIENCE[isFirst ? "first" : "later"] * allowed - spent();
    if (
      left <= 0 ||
      options.signal?.aborted ||
      (options.timeLimit ?? Infinity) < (begun - started) / 1000 + spent()
    )
      return undefined;
    const { problem } = await run(loaded.under(rules), {});
    const enough = new AbortController();
    const { result } = await solved(
      problem,
      {
        ...rest(options, started, left),
        signal: enough.signal,
        onStatistics: undefined,
        onProgress(progress) {
          if (options.signal?.aborted || (progress.value !== null && spent() > allowed))
            enough.abort();
          options.onProgress?.({
            ...progress,
            phase: "trying other rules",
            seconds: (performance.now() - started) / 1000,
          });
        },
      },
      started,
    );
    return result;
  };
}

const PROVED = ["gap", "conflict", "minimal", "culprits", "repairs", "tie"];

function unproved<Result extends Assignment>(result: Result, stopped: StopReason): Result {
  const kept = Object.entries(result).filter(([key]) => !PROVED.includes(key));
  return {
    ...(Object.fromEntries(kept) as Result),
    status: "unknown",
    stopped,
    goals: result.goals.map((outcome) => ({ ...outcome, bound: null })),
    certificate: {},
  };
}
