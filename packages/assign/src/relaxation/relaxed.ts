/** What a relaxation gives the search, and what the search gives the next one to start from. */

import { loops } from "../loops.ts";
import type { Duals } from "../model/duals.ts";
import type { Model } from "../model/model.ts";
import type { Basis } from "./linear/basis.ts";

export interface Relaxed {
  /** With weight 0 they show that there is no solution, if they are exact enough. */
  readonly duals: Duals;
  /** The model that was solved: all open pairs, or a core of them. */
  readonly core: Model;
  /** The use of each of the core's pairs. Absent if the relaxation ended early, or has no solution. */
  readonly use?: Float64Array;
  /** Where `use` mixes two answers of a kernel: the one that the duals belong to. */
  readonly vertex?: Float64Array;
  readonly basis?: Basis;
  /** Whether it took a linear program. */
  readonly isLinear: boolean;
  /** Whether it took a mixture of a kernel's answers for several crossing rows. */
  readonly isMixed?: boolean;
}

/** Whom a relaxation tells of the solutions that it meets, and when it may stop. */
export interface Listener {
  /** `use` is whole, and need not keep the rows. */
  offer(model: Model, use: Float64Array): void;
  /** A bound above this cost is good enough. */
  cutoff(): number;
}

/** A use nearer than this to 0 or 1 counts as whole. */
export const TOLERANCE = 1e-6;

/** A bound in floating point has passed a cutoff only by more than this, or its exact form might not. */
export const MARGIN = 1e-3;
/** A first guess at a multiplier: a pair's part in a row is worth this share of what a pair costs. */
export const FIRST_PRICE: number = 1 / 4;

/** The uses of an earlier relaxation, by position in `model`. */
export function usesIn(
  model: Model,
  earlier: Pick<Relaxed, "core" | "use"> | undefined,
): Float64Array {
  if (!earlier?.use) return new Float64Array(model.pairCount);
  const { carried } = loops.on(model.pairCount + earlier.use.length);
  return carried(earlier.use, earlier.core.pairs, model.pairs, model.pairCount);
}

/** The greatest power of two up to `value`, and at least 1. */
export function powerOfTwo(value: number): number {
  return 2 ** Math.max(0, Math.floor(Math.log2(value)));
}
