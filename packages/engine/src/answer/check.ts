/** No result leaves the engine before the checker has accepted it, unless the caller says so. */
import { type Verdict, type VerifyOptions, verify, verifyAsync } from "@exact-matching/certificate";
import type { Graph, Pool, Problem } from "@exact-matching/core";
import type { Answer, Provenance } from "./answer.ts";

export interface CheckOptions {
  /** With false, the solver's word is taken, and the result has `checked: false`. */
  readonly check?: boolean;
}

/** The checker rejected a solver's result. That is a bug here, and says nothing about the input. */
export class RejectedResultError extends Error {
  override readonly name: string = "RejectedResultError";
  /** The checker's. */
  readonly reason: string;
  /** For a report of the bug. It is no answer. */
  readonly result: object;

  constructor(reason: string, result: object) {
    super(`internal fault: the checker rejected the solver's result (${reason})`);
    this.reason = reason;
    this.result = result;
  }
}

/** Seconds that a check may always take, however little time the search had. */
const GRACE = 5;

/**
 * The check may take as long again as the time limit. A signal that has stopped the search leaves
 * it `GRACE`, and one that comes later stops it. A check that is stopped gives up the proof and
 * keeps the pairs: `unproved` makes that result, which takes no time to check.
 */
export async function checked<Result extends object>(
  subject: Graph | Pool | Problem,
  result: Result,
  unproved: (result: Result, stopped: "time-limit" | "aborted") => Result,
  { check, signal, timeLimit = Infinity, onProgress }: CheckOptions & VerifyOptions,
): Promise<Pick<Answer<Result>, "result" | "verdict">> {
  if (check === false) return { result: { ...result, checked: false } };
  const limits = signal?.aborted
    ? { timeLimit: GRACE }
    : { timeLimit: Math.max(timeLimit, GRACE), signal };
  const verdict = await verifyAsync(subject, result, { ...limits, onProgress });
  if (verdict.accepted !== null) return accepted(result, verdict);
  const rest = unproved(result, signal?.aborted ? "aborted" : "time-limit");
  return accepted(rest, verify(subject, rest));
}

function accepted<Result extends object>(
  result: Result & Provenance,
  verdict: Verdict,
): Pick<Answer<Result>, "result" | "verdict"> {
  if (!verdict.accepted) throw new RejectedResultError(verdict.reason, result);
  return { result, verdict };
}

/** A listener for the check that goes on where the search's left off, with its clock and its fields. */
export function afterSearch<Standing>(
  onProgress: ((progress: { phase: string; seconds: number } & Standing) => void) | undefined,
  started: number,
  standing: Standing,
): VerifyOptions["onProgress"] {
  return ({ phase }) =>
    onProgress?.({
      ...standing,
      phase: phase.startsWith("checking") ? phase : "checking the proof",
      seconds: (performance.now() - started) / 1000,
    });
}
