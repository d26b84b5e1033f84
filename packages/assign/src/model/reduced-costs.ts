/** Reduced costs, in plain loops. They serve small models, and are the test of the WebAssembly ones. */
import type { Band, Model } from "./model.ts";

/** Fills `reduced`, and returns the positions of its negative entries. */
export function plainReducedCosts(
  { cost, bands }: Model,
  weight: number,
  multipliers: Float64Array,
  reduced: Float64Array,
): Int32Array {
  scale(reduced, weight, cost);
  for (const band of bands) subtract(reduced, band, multipliers.subarray(band.firstRow));
  return negativesOf(reduced);
}

function scale(reduced: Float64Array, weight: number, cost: Float64Array): void {
  for (let pair = 0; pair < cost.length; pair++) reduced[pair] = weight * cost[pair];
}

function subtract(
  reduced: Float64Array,
  { pair, row, coefficient }: Band,
  own: Float64Array,
): void {
  for (let term = 0; term < row.length; term++) {
    reduced[pair ? pair[term] : term] -= coefficient
      ? own[row[term]] * coefficient[term]
      : own[row[term]];
  }
}

function negativesOf(reduced: Float64Array): Int32Array {
  const negative: number[] = [];
  for (let pair = 0; pair < reduced.length; pair++) if (reduced[pair] < 0) negative.push(pair);
  return new Int32Array(negative);
}
