/** Ascending lists of positions. */
import { clz32, type int } from "@exact-matching/core/internal/portable";

/** The first place from `from` on whose value is at least `value`, by galloping. */
export function firstAtLeast(list: Int32Array, from: int, value: int): int {
  let low = from - 1;
  let stride = 1;
  for (; low + stride < list.length && list[low + stride] < value; stride *= 2) low += stride;
  for (stride >>= 1; stride > 0; stride >>= 1) {
    if (low + stride < list.length && list[low + stride] < value) low += stride;
  }
  return low + 1;
}

/** For each place at which two lists have the same value: the place in `pair`, and that in `wanted`. */
export interface Found {
  readonly terms: Int32Array;
  readonly owners: Int32Array;
}

/** Finds some pairs' terms in a sparse band, in time that follows the shorter of the two lists. */
export function termsOf(pair: Int32Array, wanted: Int32Array): Found {
  const terms = new Int32Array(pair.length);
  const owners = new Int32Array(pair.length);
  let count = 0;
  for (let term = 0, owner = 0; term < pair.length && owner < wanted.length; ) {
    if (pair[term] < wanted[owner]) term = firstAtLeast(pair, term, wanted[owner]);
    else if (wanted[owner] < pair[term]) owner = firstAtLeast(wanted, owner, pair[term]);
    else {
      terms[count] = term++;
      owners[count++] = owner;
    }
  }
  return { terms: terms.subarray(0, count), owners: owners.subarray(0, count) };
}

/** The positions below `end` that are in any of the lists, which need not ascend. Negative ones are not. */
export function union(lists: readonly Int32Array[], end: int): Int32Array {
  const bits = new Int32Array((end >> 5) + 1);
  let most = 0;
  for (let index = 0; index < lists.length; index++) {
    const list = lists[index];
    for (let at = 0; at < list.length; at++) {
      if (list[at] >= 0) bits[list[at] >> 5] |= 1 << (list[at] & 31);
    }
    most += list.length;
  }
  const all = new Int32Array(most);
  let count = 0;
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1)
      all[count++] = 32 * word + 31 - clz32(rest & -rest);
  }
  return all.subarray(0, count);
}

/** The positions below `end`, without one of them or without -1. */
export function allBut(end: int, removed: int): Int32Array {
  const rest = new Int32Array(removed < 0 ? end : end - 1);
  for (let at = 0; at < rest.length; at++) rest[at] = at < removed || removed < 0 ? at : at + 1;
  return rest;
}

/** For each of the ascending `wanted`, its position in `numbers`, or -1. */
export function positionsIn(numbers: Int32Array, wanted: Int32Array): Int32Array {
  const positions = new Int32Array(wanted.length).fill(-1);
  const found = termsOf(wanted, numbers);
  for (let at = 0; at < found.terms.length; at++) positions[found.terms[at]] = found.owners[at];
  return positions;
}

/** The numbers of the pairs that are used at all. Without `numbers`, these are their positions. */
export function inUse(use: Float64Array, numbers: Int32Array | undefined): Int32Array {
  const pairs = new Int32Array(use.length);
  let count = 0;
  for (let pair = 0; pair < use.length; pair++) {
    if (use[pair] > 0) pairs[count++] = numbers ? numbers[pair] : pair;
  }
  return pairs.subarray(0, count);
}

/** The values of the pairs `from`, at their positions among the `count` pairs `to`. Others are 0. */
export function carried(
  values: Float64Array,
  from: Int32Array | undefined,
  to: Int32Array | undefined,
  count: int,
): Float64Array {
  const moved = new Float64Array(count);
  for (let at = 0, place = 0; at < values.length; at++) {
    if (values[at] === 0) continue;
    const pair = from ? from[at] : at;
    place = to ? firstAtLeast(to, place, pair) : pair;
    if (place < count && (!to || to[place] === pair)) moved[place] = values[at];
  }
  return moved;
}

// Two copies, because each is compiled for one kind of array.

export function gather(values: Float64Array, positions: Int32Array): Float64Array {
  const gathered = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at++) gathered[at] = values[positions[at]];
  return gathered;
}

export function gatherIndices(values: Int32Array, positions: Int32Array): Int32Array {
  const gathered = new Int32Array(positions.length);
  for (let at = 0; at < positions.length; at++) gathered[at] = values[positions[at]];
  return gathered;
}
