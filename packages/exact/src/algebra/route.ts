/** What the two ways to a determinant have in common. */
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching, Network } from "@exact-matching/matching/internal/network";
import type { Kernel } from "./kernel.ts";

/** The largest dense matrix that is worked on. Three of them take 403 MB. */
export const MAX_ORDER = 4096;

/** Turns the cost of a route into steps of work. */
export const NANOSECONDS_PER_STEP = 10;

/** A matrix with a term `value · t^weight` for each arc, before the values are drawn. */
export interface Pattern {
  readonly network: Network;
  /** A perfect matching. */
  readonly diagonal: ArcMatching;
  /** The determinant's terms run from `t^lowest` to `t^(lowest + span)`. */
  readonly lowest: number;
  readonly span: number;
}

export interface Route {
  /** Estimated nanoseconds for one determinant. */
  readonly cost: number;
  /** The size of the kernel that it needs. */
  readonly cellCount: number;
  /**
   * The determinant's `span + 1` coefficients, all times one non-zero element. It may give nothing
   * instead, but only if the determinant is zero at t = 1.
   */
  determinant(kernel: Kernel, values: Float64Array): Task<Float64Array | undefined>;
}
