/**
 * Numbers the distinct cells of a file by their bytes, in the order of their first appearance.
 *
 * With a million names, reading is mostly waiting for memory. So a cell of up to eight bytes is its
 * own key, and a look-up touches one slot of an open-addressing table; a longer cell is found by
 * its hash and compared with its first occurrence. The slots of a whole batch are loaded first, in a
 * loop whose loads do not depend on one another, so that the processor waits for many at once.
 */

import { decodeEntries, isLong, LONG } from "./cell-texts.ts";

/** A slot holds the two words of a key, and the code plus one. */
const SLOT = 3;
/** Entry n + 4 keeps the first n bytes of a word. */
const MASKS = Int32Array.of(0, 0, 0, 0, 0, 0xff, 0xffff, 0xffffff, -1, -1, -1, -1, -1);
const CACHED_WORDS = 1 << 16;
const LARGE_WORDS = 1 << 20;

export class CellDictionary {
  size = 0;
  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  #slots = new Int32Array(SLOT * 16);
  /** For each code, the two words of its key, but for a long cell its start in place of the hash. */
  #entries = new Int32Array(16);
  /** Each cell of the batch as a slot would hold it, with its home in place of the code. */
  readonly #keys: Int32Array;

  constructor(bytes: Uint8Array, batchSize: number) {
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#keys = new Int32Array(SLOT * batchSize + 1);
  }

  /** Writes to `codes` the code of each cell that `cells` picks from `starts` and `ends`. */
  encode(starts: Int32Array, ends: Int32Array, cells: Int32Array, codes: Int32Array): void {
    while (2 * SLOT * (this.size + cells.length) > this.#slots.length) this.#grow();
    this.#makeKeys(starts, ends, cells);
    if (this.#slots.length > CACHED_WORDS) this.#touchHomes(cells.length);
    this.#lookUp(starts, ends, cells, codes);
  }

  #makeKeys(starts: Int32Array, ends: Int32Array, cells: Int32Array): void {
    const keys = this.#keys;
    const words = this.#words;
    const lastStart = this.#bytes.length - 8;
    const shift = Math.clz32(this.#slots.length / SLOT) + 1;
    for (let at = 0, key = 0; at < cells.length; at++, key += SLOT) {
      const start = starts[cells[at]];
      const length = ends[cells[at]] - start;
      let low: number;
      let high: number;
      if (length <= 8 && start <= lastStart) {
        low = words.getInt32(start, true) & MASKS[length + 4];
        high = words.getInt32(start + 4, true) & MASKS[length];
      } else {
        low = length > 8 ? this.#hash(start, length) : this.#word(start, length);
        high = length > 8 ? LONG | length : this.#word(start + 4, length - 4);
      }
      keys[key] = low;
      keys[key + 1] = high;
      keys[key + 2] = homeOf(low, high, shift);
    }
  }

  #touchHomes(count: number): void {
    const keys = this.#keys;
    const slots = this.#slots;
    let sum = 0;
    for (let key = 2; key < SLOT * count; key += SLOT) sum ^= slots[keys[key] + 1];
    // Nothing reads this word, but the compiler would drop loads whose values go nowhere.
    keys[keys.length - 1] = sum;
  }

  #lookUp(starts: Int32Array, ends: Int32Array, cells: Int32Array, codes: Int32Array): void {
    const keys = this.#keys;
    const slots = this.#slots;
    for (let at = 0, key = 0; at < cells.length; at++, key += SLOT) {
      const low = keys[key];
      const high = keys[key + 1];
      for (let slot = keys[key + 2]; ; slot = nextSlot(slots, slot)) {
        const code = slots[slot + 2] - 1;
        if (code < 0) {
          slots[slot] = low;
          slots[slot + 1] = high;
          this.#entries[2 * this.size] = isLong(high) ? starts[cells[at]] : low;
          this.#entries[2 * this.size + 1] = high;
          codes[at] = this.size++;
          slots[slot + 2] = this.size;
          break;
        }
        if (slots[slot] !== low || slots[slot + 1] !== high) continue;
        if (isLong(high) && !this.#is(code, starts[cells[at]], ends[cells[at]])) continue;
        codes[at] = code;
        break;
      }
    }
  }

  /** The text of each code, as it stands in the file. */
  texts(): string[] {
    return decodeEntries(this.#entries.subarray(0, 2 * this.size), this.#bytes);
  }

  /** Up to four of the `length` bytes from `start`, padded with zeros. */
  #word(start: number, length: number): number {
    if (length <= 0) return 0;
    if (start + 4 <= this.#bytes.length) {
      const word = this.#words.getInt32(start, true);
      return length >= 4 ? word : word & ~(-1 << (8 * length));
    }
    let word = 0;
    for (let at = 0; at < length; at++) word |= this.#bytes[start + at] << (8 * at);
    return word;
  }

  #hash(start: number, length: number): number {
    let hash = 0;
    for (let at = 0; at < length; at += 4) {
      hash = Math.imul(hash ^ this.#word(start + at, length - at), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  #is(code: number, start: number, end: number): boolean {
    const known = this.#entries[2 * code];
    const length = end - start;
    for (let at = 0; at < length; at += 4) {
      if (this.#word(known + at, length - at) !== this.#word(start + at, length - at)) return false;
    }
    return true;
  }

  /** A key's home is the top bits of its hash, so this writes the new table from front to back. */
  #grow(): void {
    const old = this.#slots;
    // Fresh memory is slow to touch, so the sizes that are still cheap are passed quickly.
    const slots = new Int32Array((old.length < LARGE_WORDS ? 4 : 2) * old.length);
    const shift = Math.clz32(slots.length / SLOT) + 1;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0) continue;
      let slot = homeOf(old[from], old[from + 1], shift);
      while (slots[slot + 2] !== 0) slot = nextSlot(slots, slot);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
      slots[slot + 2] = old[from + 2];
    }
    const entries = new Int32Array(slots.length / SLOT);
    entries.set(this.#entries);
    [this.#slots, this.#entries] = [slots, entries];
  }
}

function nextSlot(slots: Int32Array, slot: number): number {
  return slot + SLOT === slots.length ? 0 : slot + SLOT;
}

function homeOf(low: number, high: number, shift: number): number {
  const mixed = Math.imul(low, 0x9e3779b1) ^ Math.imul(high, 0x85ebca6b);
  return SLOT * (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> shift);
}
