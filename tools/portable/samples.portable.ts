/** What the dialect allows, in small functions that the tests run both ways. */
import {
  bestOfTwo,
  clz32,
  greater,
  imul,
  type int,
  lesser,
} from "@exact-matching/core/internal/portable";

export {
  largestMagnitude,
  largestSum,
  nextBelow,
  scaled,
} from "@exact-matching/core/internal/portable";

interface Part {
  readonly weight: number;
  readonly isKept: boolean;
  readonly count: int;
  readonly signs: Int8Array;
  readonly marks?: Uint8Array;
}

interface Whole {
  readonly parts: readonly Part[];
  readonly order: readonly int[];
}

export function reversed(whole: Whole): Whole {
  const { parts, order } = whole;
  const turned: Part[] = [];
  for (let at = parts.length - 1; at >= 0; at--) turned.push(parts[at]);
  return { parts: turned, order: order.concat(order).slice(1).reverse() };
}

export function onDoubles(one: number, other: number): Float64Array {
  const results = new Float64Array(13);
  results[0] = Math.round(one);
  results[1] = Math.floor(one) - Math.ceil(other);
  results[2] = Math.trunc(one);
  results[3] = Math.sign(one);
  results[4] = Math.sqrt(one);
  results[5] = Math.abs(one);
  results[6] = Math.min(one, other);
  results[7] = Math.max(one, other);
  results[8] = one % other;
  results[9] = one / other;
  results[10] = one * other + 2 ** 53;
  results[11] = one ? 1 / 2 : 1e12;
  results[12] = one || other;
  return results;
}

export function onInts(one: int, other: int): Int32Array {
  const results = new Int32Array(9);
  results[0] = imul(one ^ (one >>> 15), 0x9e3779b1);
  results[1] = (one << other) ^ (one >> other);
  results[2] = other === 0 ? 0 : one % other;
  results[3] = clz32(one);
  results[4] = lesser(one, other);
  results[5] = greater(one, other);
  results[6] = ~one & (other | 5);
  results[7] = one < 0 ? -1 : 1;
  results[8] = (one & (one - 1)) ^ ((one + other) | 0);
  return results;
}

/** Bytes wrap when they are stored, and compare as numbers. */
export function onBytes(given: Uint8Array, signs: Int8Array): Int32Array {
  const bytes = given.slice();
  const results = new Int32Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    bytes[at] += 200;
    bytes[at]--;
    results[at] =
      (bytes[at] as int) * signs[at] + (bytes[at] === -1 ? 1 : 0) + (signs[at] < 200 ? 2 : 0);
  }
  return results;
}

/** JavaScript evaluates an index before the value that is stored there. */
export function inOrder(count: int): Int32Array {
  const values = new Int32Array(2 * count);
  let at = 0;
  while (at < values.length) {
    values[at++] = at;
    values[at] = ++at;
  }
  return values.subarray(1).sort();
}

export function layer(given: Float64Array, count: int, gain: number): Float64Array {
  const cells = given.slice();
  bestOfTwo(cells, 2 * count, 0, count, count, gain);
  return cells;
}

/** A list that outgrows its block, with and without others after it. */
export function countTo(count: int): int[] {
  const list: int[] = [];
  for (let at = 0; at < count; at++) list.push(at % 3 ? at : new Int32Array(at).length);
  return list;
}

class Hoard {
  readonly arrays: Float64Array[] = [];
}

export function newHoard(): Hoard {
  return new Hoard();
}

export function hoard(owner: Hoard, length: int): int {
  owner.arrays.push(new Float64Array(length));
  return owner.arrays.length;
}

export function lengthOf(length: int): int {
  return new Float64Array(length).length;
}

// Each of these can be made to do what only a faulty kernel would.

export function itemAt(values: Int32Array, at: int): int {
  return values[at];
}

export function polynomial(one: int, other: int, added: int, taken: int): int {
  let value = one * other;
  value += added;
  return value - taken;
}

export function asInt(value: number): int {
  return value as int;
}

export function remainder(one: int, other: int): int {
  return one % other;
}

export function lastBelow(count: int): int {
  return countTo(count).pop() as int;
}

export function markCount(part: Part): int {
  return (part.marks as Uint8Array).length;
}
