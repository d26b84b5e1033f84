/**
 * Sifts out the edges that cannot be repeats, in about two bytes an edge. A Bloom filter, with all
 * the bits of an edge in one word, tells which hashes may have been seen before. Those are marked.
 */

import { placesFor, preload } from "../preload.ts";

const BATCH = 512;
/** The filter has 2^4 times as many words as the marks. */
const MARK_SHIFT = 4;

/** In order, every edge that has the same ends as another, and a few more. */
export function findSuspects(left: Int32Array, right: Int32Array): Int32Array {
  // A word for every two to four edges.
  const shift = Math.min(Math.clz32(left.length) + 2, 31 - MARK_SHIFT);
  const marks = markRepeats(left, right, shift);
  const suspects = new Int32Array(left.length);
  return suspects.subarray(0, listMarked(left, right, marks, shift + MARK_SHIFT, suspects));
}

function markRepeats(left: Int32Array, right: Int32Array, shift: number): Int32Array {
  // A fresh page that is first read and then written is set up twice.
  const filter = new Int32Array(2 ** (32 - shift)).fill(0);
  const marks = new Int32Array(filter.length >> MARK_SHIFT);
  const hashes = placesFor(BATCH);
  for (let first = 0; first < left.length; first += BATCH) {
    const count = Math.min(left.length - first, BATCH);
    for (let at = 0; at < count; at++) hashes[at] = hashEnds(left[first + at], right[first + at]);
    preload(filter, hashes, shift, count);
    for (let at = 0; at < count; at++) {
      const hash = hashes[at];
      const spread = Math.imul(hash, 0x9e3779b1);
      const bits = (1 << hash) | (1 << (spread >>> 27)) | (1 << (spread >>> 22));
      const seen = filter[hash >>> shift];
      filter[hash >>> shift] = seen | bits;
      if ((seen & bits) === bits) marks[hash >>> (shift + MARK_SHIFT)] |= 1 << hash;
    }
  }
  return marks;
}

/** Returns how many edges it has written to `list`. */
function listMarked(
  left: Int32Array,
  right: Int32Array,
  marks: Int32Array,
  shift: number,
  list: Int32Array,
): number {
  let count = 0;
  for (let edge = 0; edge < left.length; edge++) {
    const hash = hashEnds(left[edge], right[edge]);
    if ((marks[hash >>> shift] >>> hash) & 1) list[count++] = edge;
  }
  return count;
}

function hashEnds(left: number, right: number): number {
  const mixed = Math.imul(left, 0x9e3779b1) ^ Math.imul(right, 0x85ebca6b);
  const hash = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
