/** Making columns, and new columns from old ones. */
import {
  type Codes,
  type Column,
  LimitError,
  limits,
  type Side,
  type TextColumn,
} from "@exact-matching/core";
import { Names } from "./names.ts";

/** The narrowest array for the codes of so many texts. */
export function codesFor(textCount: number): new (length: number) => Codes {
  if (textCount <= 1 << 8) return Uint8Array;
  return textCount <= 1 << 16 ? Uint16Array : Int32Array;
}

export function tooManyPairs(): LimitError {
  return new LimitError(`the file exceeds the limit of ${limits.edges} edges`);
}

export class ColumnBuilder {
  readonly #texts: Names;
  #codes = new Int32Array(16);
  #count = 0;

  constructor(side?: Side) {
    this.#texts = new Names(side ?? "other");
  }

  /** Makes a name known, whether or not a row will have it, and returns its code. */
  declare(text: string): number {
    return this.#texts.numberOf(text);
  }

  add(text: string): void {
    this.addCode(this.#texts.numberOf(text));
  }

  addCode(code: number): void {
    if (this.#count === limits.edges) throw tooManyPairs();
    if (this.#count === this.#codes.length) {
      const codes = new Int32Array(2 * this.#count);
      codes.set(this.#codes);
      this.#codes = codes;
    }
    this.#codes[this.#count++] = code;
  }

  get codes(): Int32Array {
    return this.#codes.subarray(0, this.#count);
  }

  finish(heading: string): TextColumn {
    const texts = this.#texts.list;
    const codes = new (codesFor(texts.length))(this.#count);
    codes.set(this.codes);
    return { kind: "text", heading, texts, codes };
  }
}

export function columnOf(heading: string, cells: Iterable<string>): TextColumn {
  const builder = new ColumnBuilder();
  for (const cell of cells) builder.add(cell);
  return builder.finish(heading);
}

/** The column with each text respelled. Texts that become equal are merged, in their order. */
export function respell(column: TextColumn, spelling: (text: string) => string): TextColumn {
  if (column.texts.every((text) => spelling(text) === text)) return column;
  const texts = new Names("other");
  const merged = column.texts.map((text) => texts.numberOf(spelling(text)));
  return { ...column, texts: texts.list, codes: column.codes.map((code) => merged[code]) };
}

/** The cells of these rows. Every text stays, as the names of a side must. */
export function pick<Kind extends Column>(column: Kind, rows: Int32Array): Kind;
export function pick(column: Column, rows: Int32Array): Column {
  const from = column.kind === "text" ? column.codes : column.numbers;
  const Values = column.kind === "text" ? codesFor(column.texts.length) : Float64Array;
  const values = new Values(rows.length);
  for (let at = 0; at < rows.length; at++) values[at] = from[rows[at]];
  return { ...column, [column.kind === "text" ? "codes" : "numbers"]: values };
}

/** The column with only the texts that its rows have, in the order of their first appearance. */
export function pruned<Kind extends Column>(column: Kind): Kind;
export function pruned(column: Column): Column {
  if (column.kind === "number") return column;
  const texts: string[] = [];
  const renumbered = new Int32Array(column.texts.length).fill(-1);
  const codes = column.codes.slice();
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    if (renumbered[code] < 0) renumbered[code] = texts.push(column.texts[code]) - 1;
    codes[row] = renumbered[code];
  }
  return { ...column, texts, codes };
}

/** The column without a text that no row has. */
export function withoutText(column: TextColumn, text: string): TextColumn {
  const gone = column.texts.indexOf(text);
  if (gone < 0) return column;
  const codes = column.codes.map((code) => (code > gone ? code - 1 : code));
  return { ...column, texts: column.texts.toSpliced(gone, 1), codes };
}

/** The numbers below `count` that pass the test. */
export function rowsWhere(count: number, test: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(count);
  let kept = 0;
  for (let row = 0; row < count; row++) if (test(row)) rows[kept++] = row;
  return rows.subarray(0, kept);
}
