/** The pairs in their order, with every table joined: all that rules are applied to. */
import { type Codes, InputError, LimitError, problemLimits, type Side } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { complete, type Task } from "@exact-matching/core/internal/task";
import { printable, quote } from "@exact-matching/core/internal/text";
import type { Source } from "../language/reader.ts";
import { type Buckets, bucketSort, identity } from "../sort.ts";
import { Cells, type Shortened } from "./cells.ts";
import { type Field, type Formula, isName, type Join, rootOf, type Schema } from "./columns.ts";
import { lookUp, NO_ROW, placeOf } from "./join.ts";
import { isTurned, type OrderedPairs } from "./order.ts";
import { reversePairs, SEVERAL } from "./reverse.ts";

/** The slots of one column of the pairs, and of all that is joined to it. */
interface Family {
  readonly codes: Codes;
  size: number;
  /** By slot. A list may have gaps, which are empty cells. */
  readonly texts: Map<Field, string[]>;
  /** By slot, the row of a joined field's table. */
  readonly rows: Map<Field, readonly number[]>;
}

export interface SheetOptions {
  readonly notes: Set<string>;
  readonly warnings: Set<string>;
  /** The number to take for a cell that has none. */
  readonly empty?: number;
  /** The last way out that the message about such a cell offers. */
  readonly remedy?: string;
}

const ALL: Shortened = { size: 1, has: () => true };

export class Sheet {
  readonly notes: Set<string>;
  /** That the files may not mean what was read. */
  readonly warnings: Set<string>;
  readonly schema: Schema;
  readonly pairs: OrderedPairs;
  readonly count: number;
  readonly empty: number | undefined;
  readonly remedy: string;
  /** The `none` rules whose pairs were left out when the pairs were made. */
  readonly pruned: Set<Source> = new Set();
  /** The sheet that holds what is known about the names, whatever the pairs are. */
  readonly #home: Sheet;
  readonly #families = new Map<Field, Family>();
  readonly #cells = new Map<Field, Cells>();
  readonly #buckets = new Map<Codes, Buckets>();
  #reverse: Int32Array | undefined;

  constructor(schema: Schema, pairs: OrderedPairs, options: SheetOptions, home?: Sheet) {
    this.schema = schema;
    this.pairs = pairs;
    this.count = pairs.left.length;
    this.notes = options.notes;
    this.warnings = options.warnings;
    this.empty = options.empty;
    this.remedy = options.remedy ?? 'forbid such pairs with a "none where" rule';
    this.#home = home ?? this;
  }

  /** Other pairs of the same names, with no rows of their own. Their notes may be kept apart. */
  over(left: Int32Array, right: Int32Array, notes: Set<string> = this.notes): Sheet {
    const { leftNames, rightNames } = this.pairs;
    const pairs = { leftNames, rightNames, left, right, repeats: [] };
    return new Sheet(this.schema, pairs, { ...this, notes }, this.#home);
  }

  /** A pair for each slot of one side, for what depends on that side alone. Its names come first. */
  bySlot(side: Side, notes?: Set<string>): Sheet {
    const slots = identity(this.#home.#family(this.schema[side]).size);
    return this.over(slots, slots, notes);
  }

  /** A column of numbers has no `codes`, unless `coded` asks for them. */
  cells(field: Field, coded: boolean = false): Cells {
    let cells = this.#cells.get(field);
    if (cells && (cells.codes || !coded)) return cells;
    if (!cells || !(field.formula || field.reverses)) cells = this.#make(field, coded);
    if (coded && !cells.codes) cells = withCodes(cells);
    this.#cells.set(field, cells);
    return cells;
  }

  /** Computes a `let` in steps. Otherwise `cells` does, at once. */
  *compute(field: Field, formula: Formula): Task<Cells> {
    const { numbers, rounded, places } = yield* formula.compute(
      field.side ? this.bySlot(field.side) : this,
    );
    const cells = numberCells(
      field,
      numbers,
      rounded,
      field.side && this.pairs[field.side],
      places,
    );
    this.#cells.set(field, cells);
    return cells;
  }

  /** Frees what has been worked out about the pairs. */
  forget(): void {
    for (const known of [this.#families, this.#cells, this.#buckets]) known.clear();
  }

  /** For each pair, the same one in the other direction. Negative where there is not just one. */
  get reverse(): Int32Array {
    this.#reverse ??= reversePairs(this.pairs, this.schema.pool);
    return this.#reverse;
  }

  /** The pairs of each slot. */
  buckets(codes: Codes, size: number): Buckets {
    const buckets = this.#buckets.get(codes) ?? bucketSort(codes, size);
    this.#buckets.set(codes, buckets);
    return buckets;
  }

  /** `"Ana" and "Maps"`, in the direction of the pair's row. */
  nameOf(pair: number, reversed: boolean = false): string {
    const { leftNames, rightNames, left, right } = this.pairs;
    const names = [leftNames[left[pair]], rightNames[right[pair]]].map(quote);
    return (isTurned(this.pairs, pair) === reversed ? names : names.reverse()).join(" and ");
  }

  /** Where a cell stands and what it holds, as the start of a message. `pair` is one that has it. */
  describe(cells: Cells, slot: number, pair?: number): { text: string; line: number | undefined } {
    const { field, codes } = cells;
    const { table, key, column, listing, formula, reverses } = field;
    const at = pair ?? (codes ? codes.indexOf(slot) : slot);
    const content = cells.text(slot) === "" ? "empty" : quote(cells.text(slot));
    const fact = `${quote(column.heading)} is ${content}`;
    const lacking = (what: string): { text: string; line: undefined } => ({
      text: `${printable(table.name)} has no row for ${what}, so its ${fact}`,
      line: undefined,
    });
    if (formula) {
      const owner = key ? quote(this.cells(key).text(slot)) : this.nameOf(at);
      return { text: `${fact} for ${owner}`, line: undefined };
    }
    if (reverses) {
      const [original, other] = [this.cells(reverses), this.reverse[at]];
      if (other >= 0) return this.describe(original, original.slot(other), other);
      const text = `there is no pair of ${this.nameOf(at, true)}, in that order, so ${quote(field.spellings[0])} is empty`;
      return { text, line: undefined };
    }
    const row = key
      ? this.#family(rootOf(field)).rows.get(field)?.[slot]
      : this.#rowsOf(field)?.[at];
    if (row !== undefined && row !== NO_ROW) {
      return { text: `${placeOf(table, row)}: ${fact}`, line: lineOf(table, row) };
    }
    if (listing && at >= 0) return lacking(this.nameOf(at));
    if (!key) return { text: fact, line: undefined };
    const keys = this.cells(key, true);
    if (keys.text(slot) === "") return this.describe(keys, slot, pair);
    const alike = table.misspelt?.get(keys.text(slot));
    return lacking(quote(keys.text(slot)) + (alike ? ` (only for ${quote(alike)})` : ""));
  }

  #make(field: Field, coded: boolean): Cells {
    const { column, key, side, formula, reverses, caveat } = field;
    if (caveat) this.warnings.add(caveat);
    if (side && this !== this.#home) return this.#home.cells(field).over(this.pairs[side]);
    if (formula) return complete(this.compute(field, formula));
    if (reverses) return this.#reversed(field, this.cells(reverses));
    if (column.kind === "number" && !key && !coded) return this.#numbers(field, column.numbers);
    const { codes, size, texts } = this.#family(rootOf(field));
    const own = texts.get(field) ?? [];
    return new Cells(field, { codes, size, text: (slot) => own[slot] ?? "" });
  }

  #rowsOf({ listing }: Field): Int32Array | undefined {
    return listing ? listing.rowsOf(this.pairs) : this.pairs.rows;
  }

  #numbers(field: Field, byRow: Float64Array): Cells {
    return numberCells(field, picked(byRow, this.#rowsOf(field) ?? []), false);
  }

  #reversed(field: Field, original: Cells): Cells {
    const { reverse } = this;
    if (reverse.includes(SEVERAL)) {
      const names = this.nameOf(reverse.indexOf(SEVERAL), true);
      throw new InputError(
        `${quote(field.spellings[0])} is unclear, since ${names} have several rows; keep one of them`,
      );
    }
    const { codes, size, numbers, shortened } = original;
    if (!codes) return numberCells(field, picked(numbers, reverse), shortened.size > 0);
    return new Cells(field, {
      codes: reverse.map((other) => (other === NO_ROW ? size : codes[other])),
      size: size + 1,
      text: (slot) => (slot < size ? original.text(slot) : ""),
    });
  }

  #family(root: Field): Family {
    if (root.side && this !== this.#home) return this.#home.#family(root);
    let family = this.#families.get(root);
    if (!family) {
      const { codes, texts } = this.#slotsOf(root);
      family = { codes, size: texts.length, texts: new Map([[root, texts]]), rows: new Map() };
      for (const join of this.schema.joins) if (rootOf(join.key) === root) this.#join(family, join);
      this.#families.set(root, family);
    }
    return family;
  }

  #slotsOf(field: Field): { codes: Codes; texts: string[] } {
    const { column, side, listing } = field;
    if (side) return { codes: this.pairs[side], texts: this.pairs[`${side}Names`].slice() };
    if (column.kind === "number") return distinctNumbers(this.#numbers(field, column.numbers));
    const rows = this.#rowsOf(field) ?? [];
    const absent = column.texts.length;
    const codes = codesFor(absent + Number(listing !== undefined), this.count);
    const slots = new Int32Array(absent + 1).fill(-1);
    const texts: string[] = [];
    for (let pair = 0; pair < rows.length; pair++) {
      const code = rows[pair] === NO_ROW ? absent : column.codes[rows[pair]];
      if (slots[code] < 0) slots[code] = texts.push(column.texts[code] ?? listing?.absent) - 1;
      codes[pair] = slots[code];
    }
    return { codes, texts };
  }

  #join(family: Family, { table, key, fields }: Join): void {
    const keys = family.texts.get(key) ?? [];
    const asked = Array.from({ length: family.size }, (_, slot) => keys[slot] ?? "");
    const { rows, spare } = lookUp(table, asked, isName(key));
    // A supervisor without a project is still a group of `each supervisor`.
    for (const [text, row] of isName(key) ? [] : spare) {
      keys[family.size] = text;
      rows[family.size++] = row;
    }
    for (const field of fields) {
      family.rows.set(field, rows);
      family.texts.set(
        field,
        rows.map((row) => (row === NO_ROW ? "" : cellText(field.column, row))),
      );
    }
  }
}

function codesFor(slots: number, length: number): Codes {
  return new (slots <= 2 ** 8 ? Uint8Array : slots <= 2 ** 16 ? Uint16Array : Int32Array)(length);
}

/** `numbers[at[0]]`, `numbers[at[1]]`, …, and NaN for `NO_ROW`. */
function picked(numbers: Float64Array, at: ArrayLike<number>): Float64Array {
  const found = new Float64Array(at.length);
  for (let pair = 0; pair < at.length; pair++) {
    found[pair] = at[pair] === NO_ROW ? Number.NaN : numbers[at[pair]];
  }
  return found;
}

function numberCells(
  field: Field,
  numbers: Float64Array,
  rounded: boolean,
  codes?: Codes,
  places?: number,
): Cells {
  const text = (slot: number): string => (Number.isNaN(numbers[slot]) ? "" : String(numbers[slot]));
  const known = rounded ? { numbers, shortened: ALL } : { numbers, places };
  return new Cells(field, { codes, size: numbers.length, text }, known);
}

/** A slot for each distinct number of a column that has one for each pair. */
function distinctNumbers({ field, numbers, text }: Cells): { codes: Codes; texts: string[] } {
  const codes = codesFor(numbers.length, numbers.length);
  const slots = new Map<number, number>();
  const texts: string[] = [];
  numbers.forEach((number, pair) => {
    const slot = slots.get(number) ?? texts.push(text(pair)) - 1;
    if (slot === problemLimits.rows) {
      throw new LimitError(
        `${quote(field.column.heading)} exceeds the limit of ${slot} distinct values`,
      );
    }
    slots.set(number, slot);
    codes[pair] = slot;
  });
  return { codes, texts };
}

function withCodes(cells: Cells): Cells {
  const { codes, texts } = distinctNumbers(cells);
  const known = cells.shortened.size > 0 ? { shortened: ALL } : {};
  return new Cells(cells.field, { codes, size: texts.length, text: (slot) => texts[slot] }, known);
}
