/** Arithmetic on whole arrays. */
import { type int, scaled } from "@exact-matching/core/internal/portable";

/** Sums below this are exact. */
export const EXACT: number = 2 ** 53;

export function dot(values: Float64Array, use: Float64Array): number {
  let sum: number = 0;
  for (let at = 0, count = use.length; at < count; at++) sum += values[at] * use[at];
  return sum;
}

/** The sum of each vector times its factor. There is at least one. */
export function blend(factors: Float64Array, vectors: readonly Float64Array[]): Float64Array {
  const sums = scaled(vectors[0], factors[0]);
  for (let term = 1; term < vectors.length; term++) {
    const factor = factors[term];
    const values = vectors[term];
    for (let at = 0, count = sums.length; at < count; at++) sums[at] += factor * values[at];
  }
  return sums;
}

/** Never a negative zero. */
export function negated(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0, count = values.length; at < count; at++) result[at] = 0 - values[at];
  return result;
}

export function rounded(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0, count = values.length; at < count; at++) result[at] = Math.round(values[at]);
  return result;
}

/** The places whose values are at least `tolerance` from a whole number. */
export function fractional(values: Float64Array, tolerance: number): Int32Array {
  const places = new Int32Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at] - Math.round(values[at])) >= tolerance) places[count++] = at;
  }
  return places.subarray(0, count);
}

/** The sum of the values that have this sign. */
export function signedSum(values: Float64Array, sign: number): number {
  let sum: number = 0;
  for (let at = 0, count = values.length; at < count; at++) {
    if (sign * values[at] > 0) sum += values[at];
  }
  return sum;
}

/** The greatest common divisor of whole numbers. */
export function commonDivisor(values: Float64Array): number {
  let divisor: number = 0;
  for (let at = 0; at < values.length && divisor !== 1; at++) {
    for (let rest = Math.abs(values[at]); rest > 0 && rest !== divisor; ) {
      const remainder = divisor % rest;
      divisor = rest;
      rest = remainder;
    }
  }
  return divisor;
}

/** The value that has `rank` others before it in ascending order (Hoare's selection, in place). */
export function ranked(values: Float64Array, size: int, rank: int): number {
  let low = 0;
  let high = size - 1;
  while (low < high) {
    const pivot = values[rank];
    let up = low;
    let down = high;
    while (up <= down) {
      while (values[up] < pivot) up++;
      while (values[down] > pivot) down--;
      if (up > down) break;
      const value = values[up];
      values[up++] = values[down];
      values[down--] = value;
    }
    if (down < rank) low = up;
    if (rank < up) high = down;
  }
  return values[rank];
}
