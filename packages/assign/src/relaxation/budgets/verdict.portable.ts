/** The solver's side of a `bound` step with kept rows, in whole numbers. docs/proofs.md specifies it. */
import { EXACT } from "../../model/vectors.portable.ts";
import { type Program, Split } from "./split.portable.ts";

export interface Verdict {
  /** What a solution can afford beyond the floor: negative if there is none, NaN if a sum might be inexact. */
  readonly slack: number;
  /** The numbers of the kept rows that the program still has, and the cells of the checker's tables. */
  readonly kept: Int32Array;
  readonly cells: number;
  /** The positions that stay open, and those that must be used, unless the slack is negative. */
  readonly open: Int32Array;
  readonly used: Int32Array;
}

/** A solution is wanted only if its open variables cost at most `ceiling`. */
export function verdictOn(
  program: Program,
  kept: Int32Array,
  weight: number,
  multipliers: Float64Array,
  ceiling: number,
): Verdict {
  const split = new Split(program, kept);
  const { knapsacks, price, table, free } = split;
  let slack = weight * ceiling - split.setPrices(weight, multipliers);
  // Until losses are found, this is right for the free variables.
  const stake = price.slice();
  /** No partial sum of the slack is larger. */
  let magnitude = Math.abs(weight * ceiling) + split.heldMagnitude;
  let cells: number = 0;
  for (let at = 0; at < free.length; at++) {
    slack -= Math.min(0, price[free[at]]);
    magnitude -= Math.min(0, price[free[at]]);
  }
  for (let at = 0; at < knapsacks.length; at++) {
    const least = knapsacks[at].cheapest(price, table);
    slack -= least;
    if (least < Infinity) magnitude += Math.abs(least);
    if (knapsacks[at].magnitudeOf(price) >= EXACT) magnitude = Infinity;
    cells += knapsacks[at].cells();
  }
  if (magnitude >= EXACT) slack = NaN;

  const open = new Int32Array(price.length);
  const used = new Int32Array(price.length);
  let openCount = 0;
  let usedCount = 0;
  if (slack >= 0) {
    for (let at = 0; at < knapsacks.length; at++) knapsacks[at].findStakes(price, table, stake);
    for (let at = 0; at < price.length; at++) {
      if (stake[at] < -slack) used[usedCount++] = at;
      else if (stake[at] <= slack) open[openCount++] = at;
    }
  }
  return {
    slack,
    kept: split.keptRows,
    cells,
    open: open.subarray(0, openCount),
    used: used.subarray(0, usedCount),
  };
}
