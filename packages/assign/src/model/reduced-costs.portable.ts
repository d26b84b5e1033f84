/** Reduced costs, for the pairs of a model from position `first` on. duals.ts defines them. */
import { type int, lesser, nextBelow, scaled } from "@exact-matching/core/internal/portable";
import type { Band } from "./bands.portable.ts";
import { ranked } from "./vectors.portable.ts";

/** A stretch of a model's pairs, with a value for each. */
export interface Stretch {
  readonly first: int;
  readonly cost: Float64Array;
  readonly bands: readonly Band[];
}

/** Some pairs by ascending position, with their reduced costs. */
export interface Prices {
  readonly pairs: Int32Array;
  readonly reduced: Float64Array;
}

export function reducedCosts(
  stretch: Stretch,
  weight: number,
  multipliers: Float64Array,
): Float64Array {
  const { first, cost, bands } = stretch;
  const reduced = scaled(cost, weight);
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, pair, row, coefficient } = bands[band];
    const own = multipliers.subarray(firstRow);
    if (!pair && !coefficient) subtractCounts(reduced, row, own);
    else {
      for (let term = 0, count = row.length; term < count; term++) {
        const multiplier = own[row[term]];
        reduced[pair ? pair[term] - first : term] -= coefficient
          ? multiplier * coefficient[term]
          : multiplier;
      }
    }
  }
  return reduced;
}

function subtractCounts(reduced: Float64Array, row: Int32Array, own: Float64Array): void {
  for (let pair = 0, count = row.length; pair < count; pair++) reduced[pair] -= own[row[pair]];
}

export function pricesBelow(
  stretch: Stretch,
  weight: number,
  multipliers: Float64Array,
  ceiling: number,
): Prices {
  const reduced = reducedCosts(stretch, weight, multipliers);
  const pairs = new Int32Array(reduced.length);
  let count = 0;
  for (let at = nextBelow(reduced, 0, ceiling); at < reduced.length; ) {
    pairs[count] = stretch.first + at;
    reduced[count++] = reduced[at++];
    if (at < reduced.length && reduced[at] >= ceiling) at = nextBelow(reduced, at, ceiling);
  }
  return { pairs: pairs.subarray(0, count), reduced: reduced.subarray(0, count) };
}

/** The positions of the pairs whose reduced cost is at most `slack` in magnitude. */
export function pairsWithin(
  stretch: Stretch,
  weight: number,
  multipliers: Float64Array,
  slack: number,
): Int32Array {
  const prices = pricesBelow(stretch, weight, multipliers, slack + 1);
  return pricesWithin(prices, undefined, -slack, Infinity).pairs;
}

/** Those whose reduced cost, plus its entry in `added` if there is one, is from `least` up to `ceiling`. */
export function pricesWithin(
  prices: Prices,
  added: Float64Array | undefined,
  least: number,
  ceiling: number,
): Prices {
  const pairs = new Int32Array(prices.pairs.length);
  const reduced = new Float64Array(pairs.length);
  let count = 0;
  for (let at = 0; at < pairs.length; at++) {
    const own = added ? prices.reduced[at] + added[at] : prices.reduced[at];
    if (own < least || own >= ceiling) continue;
    pairs[count] = prices.pairs[at];
    reduced[count++] = own;
  }
  return { pairs: pairs.subarray(0, count), reduced: reduced.subarray(0, count) };
}

/** `removed` ascends. */
export function pricesWithout(prices: Prices, removed: Int32Array): Prices {
  const pairs = new Int32Array(prices.pairs.length);
  const reduced = new Float64Array(pairs.length);
  let count = 0;
  for (let at = 0, next = 0; at < pairs.length; at++) {
    const pair = prices.pairs[at];
    while (next < removed.length && removed[next] < pair) next++;
    if (next < removed.length && removed[next] === pair) continue;
    pairs[count] = pair;
    reduced[count++] = prices.reduced[at];
  }
  return { pairs: pairs.subarray(0, count), reduced: reduced.subarray(0, count) };
}

/** The magnitude that has `rank` smaller ones, of those from `least` on; else the largest, or 0. */
export function nthMagnitude(values: Float64Array, least: number, rank: int): number {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) >= least) kept[count++] = Math.abs(values[at]);
  }
  return count === 0 ? 0 : ranked(kept, count, lesser(rank, count - 1));
}
