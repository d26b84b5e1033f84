/**
 * Gomory's cuts. A row of the basis inverse combines the tight rows so that one fractional pair
 * stands alone. Its entries are fractions with a small denominator, which is recovered, and only
 * their fractional parts are needed. Every multiple of them gives another cut.
 */
import { loops } from "../loops.ts";
import { rowSums } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";
import { TOLERANCE } from "../relaxation/relaxed.ts";
import type { Recipe } from "./cut.ts";

/** A larger denominator cannot be told from the errors of floating point. */
const LARGEST_DIVISOR = 10_000;
/** Each multiple, of either sign, costs a pass over the pairs. */
const MULTIPLES = 4;

/** For each row of the basis inverse, a few recipes of which at most one is worth taking. */
export function gomoryRecipes(
  model: Model,
  use: Float64Array,
  inverseRows: readonly Float64Array[],
): Recipe[][] {
  const sums = rowSums(model, use);
  const { lower, upper } = model;
  const side = Int8Array.from(sums, (sum, row) =>
    lower[row] === upper[row] ? 0 : sum - lower[row] <= upper[row] - sum ? 1 : -1,
  );
  return inverseRows.map((real) => {
    const divisor = commonDenominator(real);
    const factors = Array.from(
      { length: Math.min(2 * MULTIPLES, divisor - 1) },
      (_, at) => (at % 2 ? -1 : 1) * (1 + (at >> 1)),
    );
    const { residues } = loops.on(real.length);
    return factors.map((factor) => ({
      divisor,
      multipliers: residues(real, factor, divisor, side),
    }));
  });
}

/** 1 if there is none within the limit. */
function commonDenominator(values: Float64Array): number {
  let common = 1;
  for (const value of values) {
    common *= denominator(common * value);
    if (common > LARGEST_DIVISOR) return 1;
  }
  return common;
}

/** That of the first convergent of the continued fraction that is as near as HiGHS is exact. */
function denominator(value: number): number {
  let [before, current, rest] = [0, 1, value - Math.floor(value)];
  while (
    Math.abs(current * value - Math.round(current * value)) > TOLERANCE &&
    current <= LARGEST_DIVISOR
  ) {
    const term = Math.floor(1 / rest);
    [before, current, rest] = [current, term * current + before, 1 / rest - term];
  }
  return current;
}
