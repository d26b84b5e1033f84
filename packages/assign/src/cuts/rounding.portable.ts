/** The arithmetic of cut.ts. */
import type { int } from "@exact-matching/core/internal/portable";

export interface Rounded {
  readonly pair: Int32Array;
  readonly coefficient: Float64Array;
  readonly complemented: Int32Array;
  /** The sum of the complemented pairs' rounded coefficients. */
  readonly shift: number;
  /** The cut's value at the uses, and the square of its length plus 1. */
  readonly value: number;
  readonly square: number;
}

/** Divides the combination whose reduced costs these are. A pair is complemented if that cuts deeper. */
export function roundedUp(reduced: Float64Array, divisor: number, use: Float64Array): Rounded {
  const pairs = new Int32Array(reduced.length);
  const coefficients = new Float64Array(reduced.length);
  const complemented = new Int32Array(reduced.length);
  let count = 0;
  let complements = 0;
  let shift: number = 0;
  let value: number = 0;
  let square: number = 1;
  for (let pair = 0; pair < reduced.length; pair++) {
    if (reduced[pair] === 0) continue;
    const rest = remainder(-reduced[pair], divisor);
    let rounded = (-reduced[pair] - rest) / divisor;
    if (rest > 0 && use[pair] > 1 - rest / divisor) {
      complemented[complements++] = pair;
      shift += rounded;
    } else if (rest > 0) rounded++;
    if (rounded === 0) continue;
    pairs[count] = pair;
    coefficients[count++] = rounded;
    value += rounded * use[pair];
    square += rounded * rounded;
  }
  return {
    pair: pairs.subarray(0, count),
    coefficient: coefficients.subarray(0, count),
    complemented: complemented.subarray(0, complements),
    shift,
    value,
    square,
  };
}

/** From 0 up to `divisor`, for whole numbers. A division is much quicker than `%` in WebAssembly. */
export function remainder(value: number, divisor: number): number {
  if (Math.abs(value) < 2 ** 52) return value - divisor * Math.floor(value / divisor);
  const rest = value % divisor;
  return rest < 0 ? rest + divisor : rest;
}

/**
 * The multipliers, modulo `divisor`, of `factor` times a row of the basis inverse. Each is positive
 * where `side` is, negative where that is, and the smaller of the two at an equality.
 */
export function residues(
  inverseRow: Float64Array,
  factor: int,
  divisor: number,
  side: Int8Array,
): Float64Array {
  const multipliers = new Float64Array(inverseRow.length);
  for (let row = 0; row < multipliers.length; row++) {
    const rest = remainder(Math.round(inverseRow[row] * divisor) * factor, divisor);
    const isPositive = rest === 0 || (side[row] === 0 ? 2 * rest <= divisor : side[row] > 0);
    multipliers[row] = isPositive ? rest : rest - divisor;
  }
  return multipliers;
}
