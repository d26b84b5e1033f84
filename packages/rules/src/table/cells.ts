/**
 * A column's cells by pair. Pairs that must have the same cell share a slot, so work is done once
 * for each slot. A joined column has the slots of the pairs' column that it hangs on, and so costs
 * nothing for each pair.
 */
import type { Codes } from "@exact-matching/core";
import { fitsDouble } from "../decimal.ts";
import { fold } from "../language/mistake.ts";
import type { Field } from "./columns.ts";
import { DOUBTFUL, type Numerals, numeralsOf } from "./numerals.ts";

export interface Slots {
  /** The slot of each pair. If absent, each pair is its own. */
  readonly codes?: Codes;
  /** Some may have no pair: they stand for what is only in a joined table. */
  readonly size: number;
  text(slot: number): string;
}

/** Of a `Map`. */
const MOST_KEYS = 2 ** 24;

export class Cells {
  readonly field: Field;
  readonly codes: Codes | undefined;
  readonly size: number;
  readonly text: (slot: number) => string;
  #scans = 0;
  #numerals: Numerals | undefined;
  #numbers: Float64Array | undefined;
  #byText: Map<string, number[]> | undefined;
  #byNumber: Map<number, number[]> | undefined;
  /** Known once `numbers` has been read: the slots with more digits than a double holds. */
  readonly shortened: Set<number> = new Set();
  /** Likewise, the first slot that is `DOUBTFUL`. */
  doubtful: number | undefined;

  constructor(field: Field, { codes, size, text }: Slots, numbers?: Float64Array) {
    this.field = field;
    this.codes = codes;
    this.size = size;
    this.text = text;
    this.#numbers = numbers;
  }

  slot(pair: number): number {
    return this.codes ? this.codes[pair] : pair;
  }

  get numerals(): Numerals {
    this.#numerals ??= numeralsOf(this.field.column);
    return this.#numerals;
  }

  /** By slot. NaN where there is no number. */
  get numbers(): Float64Array {
    this.#numbers ??= new Float64Array(this.size).map((_, slot) => {
      const plain = this.numerals.plain(this.text(slot));
      if (plain === DOUBTFUL) this.doubtful ??= slot;
      const value = Number(plain);
      if (plain && Number.isFinite(value) && !fitsDouble(plain)) this.shortened.add(slot);
      return value;
    });
    return this.#numbers;
  }

  /** The slots with this text, in any letter case. */
  withText(text: string): readonly number[] {
    if (!this.codes) {
      const value = text === "" ? Number.NaN : Number(text);
      return this.withNumber(value).filter((slot) => fold(this.text(slot)) === fold(text));
    }
    this.#byText ??= this.#index((slot) => fold(this.text(slot)));
    return this.#byText.get(fold(text)) ?? [];
  }

  withNumber(value: number): readonly number[] {
    // An index of a column of numbers is as long as the table, so it pays only for many rules.
    if (!this.codes && (this.#scans++ < 20 || this.size >= MOST_KEYS)) {
      const slots: number[] = [];
      this.numbers.forEach((number, slot) => {
        if (number === value || Object.is(number, value)) slots.push(slot);
      });
      return slots;
    }
    this.#byNumber ??= this.#index((slot) => this.numbers[slot]);
    return this.#byNumber.get(value) ?? [];
  }

  #index<Key>(keyOf: (slot: number) => Key): Map<Key, number[]> {
    const index = new Map<Key, number[]>();
    for (let slot = 0; slot < this.size; slot++) {
      const key = keyOf(slot);
      if (!index.get(key)?.push(slot)) index.set(key, [slot]);
    }
    return index;
  }
}
