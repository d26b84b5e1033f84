/** The pairs in their order, with every table joined: all that rules are applied to. */
import { type Codes, LimitError, type PairTable, problemLimits } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { type Buckets, bucketSort } from "../sort.ts";
import { Cells } from "./cells.ts";
import { type Field, isName, type Join, rootOf, Schema } from "./columns.ts";
import { lookUp, NO_ROW, placeOf } from "./join.ts";
import type { TableOptions } from "./options.ts";
import { type OrderedPairs, orderPairs } from "./order.ts";

/** The slots of one column of the pairs, and of all that is joined to it. */
interface Family {
  readonly codes: Codes;
  size: number;
  /** By slot. A list may have gaps, which are empty cells. */
  readonly texts: Map<Field, string[]>;
  /** By slot, the row of a joined field's table. */
  readonly rows: Map<Field, readonly number[]>;
}

export class Sheet {
  readonly notes: Set<string> = new Set();
  readonly schema: Schema;
  readonly pairs: OrderedPairs;
  readonly count: number;
  readonly empty: number | undefined;
  readonly #families = new Map<Field, Family>();
  readonly #cells = new Map<Field, Cells>();
  readonly #buckets = new Map<Codes, Buckets>();

  constructor(table: PairTable, { tables = [], pool = false, empty }: TableOptions) {
    this.schema = new Schema(table, tables, pool);
    this.pairs = orderPairs(table, this.schema, this.notes);
    this.count = this.pairs.rows.length;
    this.empty = empty;
    for (const join of this.schema.joins) this.#join(join);
  }

  /** A column of numbers has no `codes`, unless `coded` asks for them. */
  cells(field: Field, coded: boolean = false): Cells {
    let cells = this.#cells.get(field);
    if (cells && (cells.codes || !coded)) return cells;
    const { column } = field;
    if (column.kind === "number" && !field.key && !coded) {
      const { rows } = this.pairs;
      const numbers = new Float64Array(this.count);
      for (let pair = 0; pair < rows.length; pair++) numbers[pair] = column.numbers[rows[pair]];
      const text = (pair: number): string => cellText(column, rows[pair]);
      cells = new Cells(field, { size: this.count, text }, numbers);
    } else {
      const { codes, size, texts } = this.#family(rootOf(field));
      const own = texts.get(field) ?? [];
      cells = new Cells(field, { codes, size, text: (slot) => own[slot] ?? "" });
    }
    this.#cells.set(field, cells);
    return cells;
  }

  /** The pairs of each slot. */
  buckets(codes: Codes, size: number): Buckets {
    const buckets = this.#buckets.get(codes) ?? bucketSort(codes, size);
    this.#buckets.set(codes, buckets);
    return buckets;
  }

  /** Where a cell stands and what it holds, as the start of a message. */
  describe(cells: Cells, slot: number): { text: string; line: number | undefined } {
    const { field, codes } = cells;
    const { table, key, column } = field;
    const row = key
      ? (this.#family(rootOf(field)).rows.get(field)?.[slot] ?? NO_ROW)
      : (this.pairs.rows[codes ? codes.indexOf(slot) : slot] ?? NO_ROW);
    const content = cells.text(slot) === "" ? "empty" : quote(cells.text(slot));
    if (row !== NO_ROW) {
      const text = `${placeOf(table, row)}: ${quote(column.heading)} is ${content}`;
      return { text, line: lineOf(table, row) };
    }
    if (!key) return { text: `${quote(column.heading)} is ${content}`, line: undefined };
    const keys = this.cells(key, true);
    if (keys.text(slot) === "") return this.describe(keys, slot);
    const text = `${printable(table.name)} has no row for ${quote(keys.text(slot))}`;
    return { text: `${text}, so its ${quote(column.heading)} is empty`, line: undefined };
  }

  #family(root: Field): Family {
    let family = this.#families.get(root);
    if (!family) {
      const { codes, texts } = this.#slotsOf(root);
      family = { codes, size: texts.length, texts: new Map([[root, texts]]), rows: new Map() };
      this.#families.set(root, family);
    }
    return family;
  }

  #slotsOf({ column, side }: Field): { codes: Codes; texts: string[] } {
    if (side) return { codes: this.pairs[side], texts: this.pairs[`${side}Names`].slice() };
    const { rows } = this.pairs;
    const most = column.kind === "text" ? column.texts.length : this.count;
    const codes = new (most <= 2 ** 8 ? Uint8Array : most <= 2 ** 16 ? Uint16Array : Int32Array)(
      this.count,
    );
    const texts: string[] = [];
    if (column.kind === "text") {
      const slots = new Int32Array(most).fill(-1);
      for (let pair = 0; pair < rows.length; pair++) {
        const code = column.codes[rows[pair]];
        if (slots[code] < 0) slots[code] = texts.push(column.texts[code]) - 1;
        codes[pair] = slots[code];
      }
      return { codes, texts };
    }
    const slots = new Map<number, number>();
    rows.forEach((row, pair) => {
      const slot = slots.get(column.numbers[row]) ?? texts.push(cellText(column, row)) - 1;
      if (slot === problemLimits.rows) {
        throw new LimitError(
          `${quote(column.heading)} exceeds the limit of ${slot} distinct values`,
        );
      }
      slots.set(column.numbers[row], slot);
      codes[pair] = slot;
    });
    return { codes, texts };
  }

  #join({ table, key, fields }: Join): void {
    const family = this.#family(rootOf(key));
    const keys = family.texts.get(key) ?? [];
    const asked = Array.from({ length: family.size }, (_, slot) => keys[slot] ?? "");
    const { rows, spare } = lookUp(table, asked, isName(key));
    const missing = [
      ...new Set(asked.filter((text, slot) => text && rows[slot] === NO_ROW)),
    ].sort();
    if (missing.length > 0 && fields.length > 0) {
      this.notes.add(
        `${printable(table.name)} has no row for ${quoteAll(missing, 5)}, so those cells are empty.`,
      );
    }
    // A supervisor without a project is still a group of `each supervisor`.
    for (const [text, row] of spare) {
      keys[family.size] = text;
      rows[family.size++] = row;
    }
    for (const field of fields) {
      const { heading } = field.column;
      if (this.schema.find(heading).some((other) => !other.key && !other.side)) {
        this.notes.add(
          `${quote(heading)} means the pairs' own column. The one in ${printable(table.name)} is ${quote(field.spellings[0])}.`,
        );
      }
      family.rows.set(field, rows);
      family.texts.set(
        field,
        rows.map((row) => (row === NO_ROW ? "" : cellText(field.column, row))),
      );
    }
  }
}
