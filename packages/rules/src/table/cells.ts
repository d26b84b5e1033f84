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

/** The slots whose numbers have more digits than a double holds. */
export type Shortened = Pick<ReadonlySet<number>, "size" | "has">;

/** What has been worked out about the slots. */
interface Known {
  numerals?: Numerals;
  numbers?: Float64Array;
  shortened?: Shortened;
  doubtful?: number;
  places?: number;
  byText?: Map<string, number[]>;
  byNumber?: Map<number, number[]>;
}

const NONE: Shortened = new Set();

export class Cells {
  readonly field: Field;
  readonly codes: Codes | undefined;
  readonly size: number;
  readonly text: (slot: number) => string;
  readonly #known: Known;

  /** Cells with the same slots may share what is `known`. */
  constructor(field: Field, { codes, size, text }: Slots, known: Known = {}) {
    this.field = field;
    this.codes = codes;
    this.size = size;
    this.text = text;
    this.#known = known;
  }

  /** The same slots, for other pairs. */
  over(codes: Codes): Cells {
    return new Cells(this.field, { codes, size: this.size, text: this.text }, this.#known);
  }

  slot(pair: number): number {
    return this.codes ? this.codes[pair] : pair;
  }

  get numerals(): Numerals {
    this.#known.numerals ??= numeralsOf(this.field.column);
    return this.#known.numerals;
  }

  /** By slot. NaN where there is no number. */
  get numbers(): Float64Array {
    const known = this.#known;
    if (known.numbers) return known.numbers;
    const shortened = new Set<number>();
    known.shortened ??= shortened;
    known.numbers = new Float64Array(this.size).map((_, slot) => {
      const plain = this.numerals.plain(this.text(slot));
      if (plain === DOUBTFUL) known.doubtful ??= slot;
      const value = Number(plain);
      if (plain && Number.isFinite(value) && !fitsDouble(plain)) shortened.add(slot);
      return value;
    });
    return known.numbers;
  }

  /** Known once `numbers` has been read. */
  get shortened(): Shortened {
    return this.#known.shortened ?? NONE;
  }

  /** Likewise, the first slot that is `DOUBTFUL`. */
  get doubtful(): number | undefined {
    return this.#known.doubtful;
  }

  /** No number has more decimal places. */
  get places(): number {
    return this.#known.places ?? Infinity;
  }

  /** The slots with this text, in any letter case. */
  withText(text: string): readonly number[] {
    this.#known.byText ??= this.#index((slot) => fold(this.text(slot)));
    return this.#known.byText.get(fold(text)) ?? [];
  }

  withNumber(value: number): readonly number[] {
    const { numbers } = this;
    this.#known.byNumber ??= this.#index((slot) => numbers[slot]);
    return this.#known.byNumber.get(value) ?? [];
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
