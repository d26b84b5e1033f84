import { LimitError, limits, type Side } from "@exact-matching/core";

/** Keeps the offsets of records within 31 bits. */
const MOST_UNITS = 1_000_000_000;

/**
 * Numbers the names of one side in the order of their first appearance.
 *
 * A `Map` follows pointers from bucket to entry to string; this open-addressing table touches one
 * slot and one record.
 */
export class Names {
  readonly list: string[] = [];
  readonly #side: Side | "other";
  readonly #mostUnits: number;
  /** Pairs of a hash and the offset of a record. The offset 0 marks a free slot. */
  #slots = new Int32Array(2 * 64);
  /** Each record is a name's number and its length, in two units each, and then its text. */
  #records = new Uint16Array(1024);
  #end = 1;

  constructor(side: Side | "other", mostUnits: number = MOST_UNITS) {
    this.#side = side;
    this.#mostUnits = mostUnits;
  }

  numberOf(name: string): number {
    const hash = hashOf(name);
    const slot = this.#slotOf(name, hash);
    const record = this.#slots[slot + 1];
    if (record !== 0) return this.#records[record] | (this.#records[record + 1] << 16);

    const number = this.list.length;
    if (number === limits.verticesPerSide) {
      throw new LimitError(`the ${this.#side} side exceeds the limit of ${number} vertices`);
    }
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = this.#store(name, number);
    this.list.push(detach(name));
    if (4 * this.list.length > this.#slots.length) this.#rehash();
    return number;
  }

  /** The slot that holds the name, or else the free one where it belongs. */
  #slotOf(name: string, hash: number): number {
    const slots = this.#slots;
    const records = this.#records;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const record = slots[slot + 1];
      if (record === 0) return slot;
      if (slots[slot] !== hash) continue;
      if ((records[record + 2] | (records[record + 3] << 16)) !== name.length) continue;
      let at = 0;
      while (at < name.length && records[record + 4 + at] === name.charCodeAt(at)) at++;
      if (at === name.length) return slot;
    }
  }

  #store(name: string, number: number): number {
    const record = this.#end;
    this.#end += 4 + name.length;
    const most = this.#mostUnits;
    if (this.#end > most) {
      throw new LimitError(`the ${this.#side} names exceed the limit of ${most} characters`);
    }
    if (this.#end > this.#records.length) {
      const larger = new Uint16Array(Math.min(2 * this.#end, most));
      larger.set(this.#records);
      this.#records = larger;
    }
    const records = this.#records;
    records[record] = number;
    records[record + 1] = number >>> 16;
    records[record + 2] = name.length;
    records[record + 3] = name.length >>> 16;
    for (let at = 0; at < name.length; at++) records[record + 4 + at] = name.charCodeAt(at);
    return record;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}

/** FNV-1a, with the high bits folded into the low ones that choose the slot. */
export function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** In V8 a substring of 13 or more characters keeps the whole text around it alive. */
function detach(name: string): string {
  return name.length < 13 ? name : [name.slice(0, 1), name.slice(1)].join("");
}
