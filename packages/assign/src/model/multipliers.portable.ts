/** The loops over rows that a bound needs. */
import { NO_ROW } from "./bands.portable.ts";
import { EXACT } from "./vectors.portable.ts";

/** By position. */
export interface Limits {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Multipliers of the rows `from`, for the rows `to`: times `scale`, rounded, and only where they have a bound. */
export function aligned(
  given: Float64Array,
  from: Int32Array,
  to: Int32Array,
  limits: Limits,
  scale: number,
): Float64Array {
  const { lower, upper } = limits;
  const multipliers = new Float64Array(to.length);
  for (let row = NO_ROW + 1, at = 0; row < to.length; row++) {
    while (at < from.length - 1 && from[at] < to[row]) at++;
    if (from[at] !== to[row]) continue;
    const value = Math.round(scale * given[at]);
    if (value > 0 ? lower[row] > -Infinity : value < 0 && upper[row] < Infinity)
      multipliers[row] = value;
  }
  return multipliers;
}

export interface Cited {
  readonly rows: Int32Array;
  readonly multipliers: Float64Array;
}

export function withoutZeros(all: Cited): Cited {
  const rows = new Int32Array(all.rows.length);
  const multipliers = new Float64Array(rows.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    if (all.multipliers[row] === 0) continue;
    rows[count] = all.rows[row];
    multipliers[count++] = all.multipliers[row];
  }
  return { rows: rows.subarray(0, count), multipliers: multipliers.subarray(0, count) };
}

/** The most that one term can take from a reduced cost. */
export function largestProduct(multipliers: Float64Array, largest: Float64Array): number {
  let product: number = 0;
  for (let row = 0; row < multipliers.length; row++) {
    const own = Math.abs(multipliers[row]) * Math.max(1, largest[row]);
    if (own > product) product = own;
  }
  return product;
}

/** The sum of each multiplier times the bound that it holds its row at. NaN if that might be inexact. */
export function heldSum(multipliers: Float64Array, limits: Limits): number {
  const { lower, upper } = limits;
  let sum: number = 0;
  for (let row = 0; row < multipliers.length; row++) {
    if (multipliers[row] === 0) continue;
    const product = multipliers[row] * (multipliers[row] > 0 ? lower[row] : upper[row]);
    if (Math.abs(product) + Math.abs(sum) >= EXACT) return NaN;
    sum += product;
  }
  return sum;
}

/** No row can leave the bound that holds it by more than its multiplier goes into the slack. */
export function withinSlack(limits: Limits, multipliers: Float64Array, slack: number): Limits {
  const lower = limits.lower.slice();
  const upper = limits.upper.slice();
  for (let row = 0; row < multipliers.length && slack < 2 ** 52; row++) {
    if (multipliers[row] === 0) continue;
    const distance = Math.floor(slack / Math.abs(multipliers[row]));
    if (multipliers[row] > 0) upper[row] = Math.min(upper[row], lower[row] + distance);
    else lower[row] = Math.max(lower[row], upper[row] - distance);
  }
  return { lower, upper };
}
