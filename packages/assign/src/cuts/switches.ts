/**
 * A helper that switches a group on has one row for all its pairs: their sum is at most M times the
 * helper. A relaxation then opens a group by 1/M for each pair. `pair <= helper` stops that. It is the
 * row over M, with that pair complemented, and is added only where it is broken.
 */
import { rowLines } from "../model/matrix.ts";
import { helpersFrom, type Model } from "../model/model.ts";
import type { Cut } from "./cut.ts";

/** A pair must be used by this much more than its helper. */
const LEAST_EXCESS = 0.05;

/** The deepest first. */
export function switchCuts(model: Model, use: Float64Array): Cut[] {
  const firstHelper = helpersFrom(model);
  if (firstHelper === model.pairCount) return [];
  const { start, index, value } = rowLines(model);
  const cuts: Cut[] = [];
  for (let row = 1; row < model.rows.length; row++) {
    const [first, last] = [start[row], start[row + 1] - 1];
    const [helper, divisor] = [index[last], -value[last]];
    if (model.upper[row] !== 0 || last <= first || helper < firstHelper || !(divisor > 1)) continue;
    if (!value.subarray(first, last).every((own) => own > 0 && own < divisor)) continue;
    const multipliers = new Float64Array(model.rows.length);
    multipliers[row] = -1;
    for (const pair of index.subarray(first, last)) {
      if (use[pair] < use[helper] + LEAST_EXCESS) continue;
      cuts.push({
        multipliers,
        divisor,
        complemented: Int32Array.of(pair),
        pair: Int32Array.of(pair, helper),
        coefficient: Float64Array.of(-1, 1),
        lower: 0,
        depth: use[pair] - use[helper],
      });
    }
  }
  return cuts.sort((one, other) => other.depth - one.depth);
}
