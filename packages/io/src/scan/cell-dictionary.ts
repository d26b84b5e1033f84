/**
 * Numbers the distinct cells of a file by their bytes, in the order of their first appearance.
 *
 * With a million names, reading is mostly waiting for memory, and for fresh memory longest. So a slot
 * of the open-addressing table is one word, and a cell of up to eight bytes is its own entry; a longer
 * one is kept apart, and compared. What a batch will read is loaded first.
 */

import { placesFor, preload } from "../preload.ts";
import { decodeEntries, isLong, LONG, wordCount } from "./cell-texts.ts";

/** A slot holds the code plus one, above this many bits of the hash. */
const TAG_BITS = 8;
const TAG = (1 << TAG_BITS) - 1;
/** Entry n + 4 keeps the first n bytes of a word. */
const MASKS = Int32Array.of(0, 0, 0, 0, 0, 0xff, 0xffff, 0xffffff, -1, -1, -1, -1, -1);
const CACHED_SLOTS = 1 << 16;
const PLACED_AT_ONCE = 512;
const MANY_SLOTS = 1 << 20;

/** Where the cells of a batch lie. */
interface Batch {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export class CellDictionary {
  /** From 2^24 on, the codes mean nothing. That is beyond the limit on names. */
  size = 0;
  #slots = new Int32Array(16);
  /** Two words for each code: a short cell padded with zeros, or a long one's start and length. */
  #entries = new Int32Array(16);
  /** The long cells, each padded to whole words: those with a code, and then those of the batch. */
  #longs = new Int32Array(16);
  #longsEnd = 0;
  /** The batch's cells as entries, and their hashes. */
  readonly #keys: Int32Array;
  readonly #hashes: Int32Array;
  /** For each of them, the place of an entry that is likely to be its own. */
  readonly #guesses: Int32Array;

  constructor(batchSize: number) {
    this.#keys = new Int32Array(2 * batchSize);
    this.#hashes = placesFor(batchSize);
    this.#guesses = placesFor(batchSize);
  }

  /** Writes to `codes` the code of each cell that `cells` picks from the batch. */
  encode(batch: Batch, cells: Int32Array, codes: Int32Array): void {
    const count = cells.length;
    while (2 * (this.size + count) > this.#slots.length) this.#grow();
    this.#makeKeys(batch, cells);
    if (this.#slots.length > CACHED_SLOTS) this.#preload(count);
    this.#lookUp(count, codes);
  }

  #makeKeys({ bytes, starts, ends }: Batch, cells: Int32Array): void {
    const keys = this.#keys;
    const hashes = this.#hashes;
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const lastStart = bytes.length - 8;
    let longsEnd = this.#longsEnd;
    for (let at = 0; at < cells.length; at++) {
      const start = starts[cells[at]];
      const length = ends[cells[at]] - start;
      let low: number;
      let high: number;
      if (length > 8) {
        low = longsEnd;
        high = LONG | length;
        longsEnd = this.#copyLong(words, start, length, longsEnd);
      } else if (start <= lastStart) {
        low = words.getInt32(start, true) & MASKS[length + 4];
        high = words.getInt32(start + 4, true) & MASKS[length];
      } else {
        low = wordAt(words, start, length);
        high = wordAt(words, start + 4, length - 4);
      }
      keys[2 * at] = low;
      keys[2 * at + 1] = high;
      hashes[at] = this.#hash(low, high);
    }
  }

  /** Returns where the copy ends. */
  #copyLong(words: DataView, start: number, length: number, to: number): number {
    const end = to + wordCount(LONG | length);
    if (end > this.#longs.length) {
      const larger = new Int32Array(Math.ceil(1.5 * end));
      larger.set(this.#longs);
      this.#longs = larger;
    }
    const longs = this.#longs;
    for (let at = 0; at < length; at += 4)
      longs[to + (at >> 2)] = wordAt(words, start + at, length - at);
    return end;
  }

  /** Moves a long cell of the batch up to those with a code, and returns its new start. */
  #keepLong(from: number, high: number): number {
    const start = this.#longsEnd;
    const longs = this.#longs;
    const count = wordCount(high);
    for (let at = 0; at < count; at++) longs[start + at] = longs[from + at];
    this.#longsEnd += count;
    return start;
  }

  /** Loads each cell's home slot, and then the first entry with the same tag. */
  #preload(count: number): void {
    const slots = this.#slots;
    const hashes = this.#hashes;
    const guesses = this.#guesses;
    const shift = shiftFor(slots);
    const last = slots.length - 1;
    preload(slots, hashes, shift, count);
    for (let at = 0; at < count; at++) {
      const hash = hashes[at];
      let slot = hash >>> shift;
      let held = slots[slot];
      while (((held ^ hash) & TAG) !== 0 && held !== 0) {
        slot = (slot + 1) & last;
        held = slots[slot];
      }
      guesses[at] = Math.max(2 * (held >>> TAG_BITS) - 1, 0);
    }
    preload(this.#entries, guesses, 0, count);
  }

  #lookUp(count: number, codes: Int32Array): void {
    const keys = this.#keys;
    const hashes = this.#hashes;
    const slots = this.#slots;
    const entries = this.#entries;
    const shift = shiftFor(slots);
    const last = slots.length - 1;
    for (let at = 0; at < count; at++) {
      const low = keys[2 * at];
      const high = keys[2 * at + 1];
      const hash = hashes[at];
      for (let slot = hash >>> shift; ; slot = (slot + 1) & last) {
        const held = slots[slot];
        if (held === 0) {
          entries[2 * this.size] = isLong(high) ? this.#keepLong(low, high) : low;
          entries[2 * this.size + 1] = high;
          codes[at] = this.size++;
          slots[slot] = (this.size << TAG_BITS) | (hash & TAG);
          break;
        }
        const code = (held >>> TAG_BITS) - 1;
        if (((held ^ hash) & TAG) !== 0 || entries[2 * code + 1] !== high) continue;
        const known = entries[2 * code];
        if (isLong(high) ? !this.#areEqual(known, low, high) : known !== low) continue;
        codes[at] = code;
        break;
      }
    }
  }

  /** The text of each code, as it stands in the file. */
  texts(): string[] {
    return decodeEntries(this.#entries.subarray(0, 2 * this.size), this.#longs);
  }

  /** The hash of an entry's text. */
  #hash(low: number, high: number): number {
    const word = isLong(high) ? this.#digest(low, high) : low;
    const mixed = Math.imul(word, 0x9e3779b1) ^ Math.imul(high, 0x85ebca6b);
    const hash = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    return hash ^ (hash >>> 16);
  }

  #digest(start: number, high: number): number {
    const longs = this.#longs;
    let digest = 0;
    for (let at = start, end = start + wordCount(high); at < end; at++) {
      digest = Math.imul(digest ^ longs[at], 0x9e3779b1);
      digest ^= digest >>> 15;
    }
    return digest;
  }

  #areEqual(one: number, other: number, high: number): boolean {
    const longs = this.#longs;
    for (let at = wordCount(high) - 1; at >= 0; at--)
      if (longs[one + at] !== longs[other + at]) return false;
    return true;
  }

  #grow(): void {
    // Fresh memory is slow to touch, so the sizes that are still cheap are passed quickly.
    const length = (this.#slots.length < MANY_SLOTS ? 4 : 2) * this.#slots.length;
    const entries = new Int32Array(length);
    entries.set(this.#entries.subarray(0, 2 * this.size));
    this.#entries = entries;
    // A fresh page that is first read and then written is set up twice.
    this.#slots = new Int32Array(length).fill(0);
    const hashes = placesFor(Math.min(this.size, PLACED_AT_ONCE));
    for (let first = 0; first < this.size; first += PLACED_AT_ONCE) {
      this.#place(first, Math.min(this.size - first, PLACED_AT_ONCE), hashes);
    }
  }

  /** Gives a slot to each of `count` codes. */
  #place(first: number, count: number, hashes: Int32Array): void {
    const slots = this.#slots;
    const entries = this.#entries.subarray(2 * first);
    const shift = shiftFor(slots);
    for (let at = 0; at < count; at++)
      hashes[at] = this.#hash(entries[2 * at], entries[2 * at + 1]);
    preload(slots, hashes, shift, count);
    for (let at = 0; at < count; at++) {
      let slot = hashes[at] >>> shift;
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = ((first + at + 1) << TAG_BITS) | (hashes[at] & TAG);
    }
  }
}

/** Up to four of the `length` bytes from `start`, padded with zeros. */
function wordAt(words: DataView, start: number, length: number): number {
  if (length >= 4) return words.getInt32(start, true);
  let word = 0;
  for (let at = 0; at < length; at++) word |= words.getUint8(start + at) << (8 * at);
  return word;
}

/** A hash's home slot is its top bits. */
function shiftFor(slots: Int32Array): number {
  return Math.clz32(slots.length) + 1;
}
