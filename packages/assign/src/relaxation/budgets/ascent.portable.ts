/**
 * Finds good multipliers for the rows that are not kept: the method of multipliers (Hestenes and
 * Powell) on the master program of mixture.portable.ts, with columns generated as it goes, after
 * Swoboda and Kolmogorov. A round improves the mixture, solves each knapsack under the multipliers
 * that this gives, and moves the centre there. It is all in floating point, and proves nothing.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { carried } from "../../model/positions.portable.ts";
import type { Mixture } from "./mixture.portable.ts";
import { restore, type Saved, save } from "./saved.portable.ts";
import { type Program, Split } from "./split.portable.ts";

/** Where an ascent has got to. Any model with fewer variables can start from it. */
export interface Ascent {
  /** The best multipliers so far, and what they prove of the open variables' cost. */
  readonly rows: Int32Array;
  readonly multipliers: Float64Array;
  readonly bound: number;
  readonly stride: number;
  readonly mixture: Saved;
  /** Whether more rounds are of no use. */
  readonly isSettled: boolean;
}

export interface Aim {
  /** A bound above this is enough. */
  readonly ceiling: number;
  /** So is one that is this near to the best possible, and surely short of the ceiling. */
  readonly tolerance: number;
  readonly mostRounds: int;
}

/** Sweeps end when one saves less than this share of all, since new fillings then save more. */
const WORTHWHILE: number = 0.1;
const MOST_SWEEPS = 10;
/** A bound is surely short of the ceiling if it can rise by less than this share of the distance. */
const SHORT: number = 0.1;
/**
 * The stride balances the mixture's two faults. It grows if the rows are missed by twice what the
 * fillings are too dear by, and shrinks at a tenth. Slow change keeps the method stable.
 */
const GROW_AT: number = 2;
const SHRINK_AT: number = 0.1;
const CHANGE: number = 1.2;
/** A filling that is cheaper by less than this share is one that the mixture has, but for rounding. */
const ROUNDING: number = 1e-11;

export function ascend(program: Program, kept: Int32Array, start: Ascent, aim: Aim): Ascent {
  const { rows, lower, upper } = program;
  const split = new Split(program, kept);
  const mixture = restore(program, split, start.mixture);
  const best = carried(start.multipliers, start.rows, rows, rows.length);
  for (let row = 0; row < best.length; row++) {
    const held = best[row] > 0 ? lower[row] : upper[row];
    if (split.isKept[row] || Math.abs(held) === Infinity) best[row] = 0;
  }
  let bound = evaluate(mixture, split, best);
  let stride = start.stride;
  let isSettled = bound === Infinity || bound > aim.ceiling;
  if (bound < Infinity) mixture.settle();
  mixture.centreOn(best, stride);
  for (let round = 0; round < aim.mostRounds && !isSettled; round++) {
    improve(mixture);
    const hope = mixture.value();
    const miss = mixture.miss();
    const proved = evaluate(mixture, split, mixture.multipliers);
    if (proved > bound) {
      bound = proved;
      best.set(mixture.multipliers);
    }
    const enough = Math.min(aim.tolerance, SHORT * (aim.ceiling - bound));
    isSettled = bound > aim.ceiling || hope + miss - bound < enough;
    if (miss > GROW_AT * (hope - proved)) stride *= CHANGE;
    else if (miss < SHRINK_AT * (hope - proved)) stride /= CHANGE;
    mixture.centreOn(mixture.multipliers, stride);
  }
  return {
    rows,
    multipliers: best,
    bound,
    stride,
    mixture: save(program, split, mixture),
    isSettled,
  };
}

function improve(mixture: Mixture): void {
  let total: number = 0;
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const saved = mixture.sweep();
    total += saved;
    if (saved <= WORTHWHILE * total) break;
  }
  mixture.prune();
}

/** The bound under these multipliers. Each knapsack's best filling joins the mixture, if it is new. */
function evaluate(mixture: Mixture, split: Split, multipliers: Float64Array): number {
  const { knapsacks, price, table, free } = split;
  let bound = split.setPrices(1, multipliers);
  for (let at = 0; at < free.length; at++) bound += Math.min(0, price[free[at]]);
  for (let knapsack = 0; knapsack < knapsacks.length; knapsack++) {
    const least = knapsacks[knapsack].cheapest(price, table);
    if (least === Infinity) return least;
    const fillings = mixture.fillings[knapsack];
    let known = Infinity;
    for (let at = 0; at < fillings.length; at++)
      known = Math.min(known, fillings[at].priceAt(multipliers));
    if (least + ROUNDING * Math.abs(least) < known) mixture.add(knapsack, 0);
    bound += least;
  }
  return bound;
}
