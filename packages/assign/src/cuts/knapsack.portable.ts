/**
 * Cuts from one budget alone, `sum of weight * use >= need`. Such a cut is settled by a single
 * ratio, of the multiplier to the divisor. The best ratios make some used pair's weight whole, or
 * nearly so, and those are tried. The extended cover inequalities are among their cuts.
 */
import { largestMagnitude } from "@exact-matching/core/internal/portable";
import { remainder } from "./rounding.portable.ts";

export interface Ratio {
  readonly multiplier: number;
  readonly divisor: number;
}

/** A weight is made whole at up to so many units. */
const UNITS: number = 8;
/** "Nearly" is to within one part in so many. */
const NEARLY: number = 64;
/** So many of the used pairs are tried at most. */
const MOST_PAIRS = 40;
/** Larger weights leave no room for a multiplier below 2^53, and the divisor alone is fine enough. */
const VAST: number = 2 ** 36;
/** A use nearer than this to 0 or 1 counts as whole. */
const TOLERANCE: number = 1e-6;

/** The ratio whose cut lies furthest from the uses, if the uses break any. */
export function deepestRatio(
  weight: Float64Array,
  use: Float64Array,
  need: number,
): Ratio | undefined {
  const support = inOrderOfDoubt(use);
  const isVast = largestMagnitude(weight) > VAST;
  let best: Ratio | undefined;
  let deepest: number = 0;
  for (let at = 0; at < support.length && at < MOST_PAIRS; at++) {
    const whole = NEARLY * Math.abs(weight[support[at]]);
    for (let step: number = 0; step < 3 * UNITS && whole > 0; step++) {
      const fine = NEARLY * (1 + Math.floor(step / 3)) + remainder(step, 3) - 1;
      const multiplier = isVast ? 1 : fine;
      const divisor = isVast ? Math.ceil(whole / fine) : whole;
      const excess = excessAt(weight, use, support, need, multiplier, divisor);
      if (excess <= 0) continue;
      const depth = excess / lengthAt(weight, multiplier / divisor);
      if (depth <= deepest) continue;
      deepest = depth;
      best = { multiplier, divisor };
    }
  }
  return best;
}

/** The pairs that are used in part, and then those that are used wholly. */
function inOrderOfDoubt(use: Float64Array): Int32Array {
  const order = new Int32Array(use.length);
  let count = 0;
  for (let at = 0; at < use.length; at++)
    if (use[at] > TOLERANCE && use[at] < 1 - TOLERANCE) order[count++] = at;
  if (count === 0) return order.subarray(0, 0);
  for (let at = 0; at < use.length; at++) if (use[at] >= 1 - TOLERANCE) order[count++] = at;
  return order.subarray(0, count);
}

/** By how much the uses break the cut. A pair's rounding costs what the cheaper of its two forms does. */
function excessAt(
  weight: Float64Array,
  use: Float64Array,
  support: Int32Array,
  need: number,
  multiplier: number,
  divisor: number,
): number {
  let bound = multiplier * need;
  let value: number = 0;
  for (let at = 0; at < support.length; at++) {
    const whole = multiplier * weight[support[at]];
    const own = use[support[at]];
    const rest = remainder(whole, divisor);
    const below = (whole - rest) / divisor;
    if (own > 1 - rest / divisor) {
      bound -= rest;
      value += below * own;
    } else value += (rest > 0 ? below + 1 : below) * own;
  }
  return Math.ceil(bound / divisor) - value;
}

function lengthAt(weight: Float64Array, ratio: number): number {
  let square: number = 1;
  for (let at = 0; at < weight.length; at++) {
    const rounded = Math.ceil(ratio * weight[at]);
    square += rounded * rounded;
  }
  return Math.sqrt(square);
}
