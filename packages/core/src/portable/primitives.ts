/** All that portable code may import from outside. tools/portable has the same for WebAssembly. */

/** A whole number that fits in 32 bits. */
export type int = number;

export const lesser: (one: int, other: int) => int = Math.min;
export const greater: (one: int, other: int) => int = Math.max;
export const imul: (one: int, other: int) => int = Math.imul;
export const clz32: (value: int) => int = Math.clz32;

export function scaled(values: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) result[at] = factor * values[at];
  return result;
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) > largest) largest = Math.abs(values[at]);
  }
  return largest;
}

/** The first place from `from` on whose value is below `ceiling`, or else the length. */
export function nextBelow(values: Float64Array, from: int, ceiling: number): int {
  let at = from;
  while (at < values.length && !(values[at] < ceiling)) at++;
  return at;
}

/**
 * One layer of a longest path: `count` cells from `to` on become the larger of those from `stay` on,
 * and those from `move` on plus `gain`. The cells written overlap neither of the others.
 */
export function bestOfTwo(
  cells: Float64Array,
  to: int,
  stay: int,
  move: int,
  count: int,
  gain: number,
): void {
  for (let at = 0; at < count; at++)
    cells[to + at] = Math.max(cells[stay + at], cells[move + at] + gain);
}

/** The largest sum of two cells at the same distance, below `count`, from `one` and from `other`. */
export function largestSum(cells: Float64Array, one: int, other: int, count: int): number {
  let largest = -Infinity;
  for (let at = 0; at < count; at++)
    largest = Math.max(largest, cells[one + at] + cells[other + at]);
  return largest;
}
