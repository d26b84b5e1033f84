/** How a subproblem is asked for a weight, and the four ways in which it can answer. */
import type { ArcMatching } from "@exact-matching/matching/internal/network";

export interface Budget {
  /** The run's total work at which to stop. */
  readonly deadline: number;
  /**
   * Whether nobody else will answer. One case among several gives up as soon as it gets hard; the
   * last resort keeps searching, and builds a matching that only the determinant has seen.
   */
  readonly lastResort: boolean;
}

export const TO_THE_END: Budget = { deadline: Infinity, lastResort: true };

export function until(deadline: number): Budget {
  return { deadline, lastResort: false };
}

/** `M` is the form of a matching: arcs of a network, unless the graph is a pool. */
export interface Found<M = ArcMatching> {
  readonly status: "found";
  readonly matching: M;
}

/** No perfect matching has the weight, and `possible` no longer holds it. */
export const REFUTED = { status: "refuted" } as const;
/** The question is open, and a larger budget would take it further. */
export const OUT_OF_WORK = { status: "out-of-work" } as const;
/** The question is open, and what would settle it is beyond the limits of a proof or a determinant. */
export const TOO_LARGE = { status: "too-large" } as const;

export type Miss = typeof REFUTED | typeof OUT_OF_WORK | typeof TOO_LARGE;
export type Outcome<M = ArcMatching> = Found<M> | Miss;

export function found<M>(matching: M): Found<M> {
  return { status: "found", matching };
}

/** An inner network's outcome as one of the network that it was made from. */
export function lifted<Inner, M>(
  outcome: Outcome<Inner>,
  lift: (matching: Inner) => M,
): Outcome<M> {
  return outcome.status === "found" ? found(lift(outcome.matching)) : outcome;
}
