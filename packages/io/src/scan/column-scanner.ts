import { type Codes, type Column, limits } from "@exact-matching/core";
import type { Span } from "../table/cells.ts";
import { codesFor, respell } from "../table/column.ts";
import { CellDictionary } from "./cell-dictionary.ts";
import type { CellSplitter } from "./cell-splitter.ts";
import { plainNumber, plainNumberAt } from "./plain-number.ts";

/** More distinct numbers than this take less room as doubles than as text. */
const MOST_NUMBER_TEXTS = 1 << 16;

/** Gathers one span of each batch of rows into a column: of codes, or of numbers if they are many. */
export class ColumnScanner {
  readonly #splitter: CellSplitter;
  readonly #span: Span;
  /** The positions in a full batch of this span's cells. */
  readonly #cells: Int32Array;
  readonly #batchCodes: Int32Array;
  readonly #dictionary: CellDictionary;
  #blank: RegExp | undefined;
  #values: Codes | Float64Array = new Uint8Array(0);
  #count = 0;

  constructor(splitter: CellSplitter, span: Span) {
    const { from, count } = span;
    this.#splitter = splitter;
    this.#span = span;
    this.#blank = span.blank;
    this.#cells = Int32Array.from(
      { length: splitter.lines.length * count },
      (_, at) => Math.floor(at / count) * splitter.width + from + (at % count),
    );
    this.#batchCodes = new Int32Array(this.#cells.length);
    this.#dictionary = new CellDictionary(this.#cells.length);
  }

  /** Takes the splitter's batch, or says why not. `expectedRows` is a guess at the whole file's. */
  add(rows: number, expectedRows: number): "added" | "not all numbers" | "too many texts" {
    const { bytes, starts, ends } = this.#splitter;
    const cells = this.#cells.subarray(0, rows * this.#span.count);
    const { length } = this.#values;
    const capacity =
      this.#count + cells.length <= length
        ? length
        : Math.max(expectedRows * this.#span.count, Math.ceil(1.25 * length));

    if (this.#blank && this.#values instanceof Float64Array) {
      const numbers = this.#reserve(Float64Array, capacity);
      for (let at = 0; at < cells.length; at++) {
        const number = plainNumberAt(bytes, starts[cells[at]], ends[cells[at]], this.#blank);
        if (number === undefined) return "not all numbers";
        numbers[this.#count++] = number;
      }
      return "added";
    }
    this.#dictionary.encode(this.#splitter, cells, this.#batchCodes);
    const { size } = this.#dictionary;
    if (size > limits.verticesPerSide) return "too many texts";
    const codes = this.#reserve(codesFor(size), capacity);
    codes.set(this.#batchCodes.subarray(0, cells.length), this.#count);
    this.#count += cells.length;
    if (this.#blank && size > MOST_NUMBER_TEXTS) this.#tryNumbers(this.#blank);
    return "added";
  }

  finish(): Column {
    const { heading } = this.#span;
    const isRoomy = this.#values.length > 1.25 * this.#count;
    const values = this.#values[isRoomy ? "slice" : "subarray"](0, this.#count);
    if (values instanceof Float64Array) return { kind: "number", heading, numbers: values };
    const texts = this.#dictionary.texts();
    return respell({ kind: "text", heading, texts, codes: values }, unquote);
  }

  #reserve<Values extends Codes | Float64Array>(
    Kind: new (length: number) => Values,
    capacity: number,
  ): Values {
    if (this.#values instanceof Kind && this.#values.length === capacity) return this.#values;
    const values = new Kind(capacity);
    values.set(this.#values.subarray(0, this.#count));
    this.#values = values;
    return values;
  }

  #tryNumbers(blank: RegExp): void {
    const known = this.#dictionary.texts().map((text) => plainNumber(text.trim(), blank));
    if (known.includes(undefined)) {
      this.#blank = undefined;
      return;
    }
    const numbers = new Float64Array(this.#values.length);
    for (let at = 0; at < this.#count; at++) numbers[at] = known[this.#values[at]] as number;
    this.#values = numbers;
  }
}

function unquote(text: string): string {
  const isBare = (code: number): boolean => code > 0x22 && code < 0x7f;
  if (isBare(text.charCodeAt(0)) && isBare(text.charCodeAt(text.length - 1))) return text;
  return (text[0] === '"' ? text.slice(1, -1).replaceAll('""', '"') : text).trim();
}
