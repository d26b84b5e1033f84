/**
 * The Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935). Rows are left
 * vertices and columns right ones. For a colour only the sign of an entry matters, and it is taken from the
 * digits, so that 1e-400 is not mistaken for zero.
 */
import { InputError } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import { SYMMETRY_WARNING } from "../../doubts/shared-names.ts";
import type { Request } from "../../options.ts";
import type { Listed } from "../../reading.ts";
import { ColumnBuilder } from "../../table/column.ts";
import { pairTable } from "../../table/pair-table.ts";
import { RowLines } from "../../table/row-lines.ts";
import { NO_PAIR } from "../../table/values.ts";
import { numberedLines, type WholeLines } from "../../text/lines.ts";
import { type Line, readBanner, readSize, WHOLE } from "./banner.ts";
import { numberedSides } from "./numbered-sides.ts";

/** Fortran writes exponents with D. */
const NUMBER = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?|inf|infinity)$/i;
const ZERO = /^[+-]?[0.]+(?:[ed]|$)/i;

export function readMatrixMarket(blocks: WholeLines, { options, isColored }: Request): Listed {
  const keepZeros = options.keepZeros || !isColored;
  const lines = significantLines(blocks);
  const banner = readBanner(lines.next().value);
  const sizeLine: Line | undefined = lines.next().value;
  if (!sizeLine) throw new InputError("the banner is not followed by a line with the size", 1);
  const size = readSize(sizeLine, banner);
  const { layout, field, symmetry } = banner;
  const isSkew = symmetry === "skew-symmetric" && field !== "pattern";
  const width = (layout === "array" ? 0 : 2) + (field === "pattern" ? 0 : 1);

  const [rows, columns, colors] = [new ColumnBuilder(), new ColumnBuilder(), new ColumnBuilder()];
  const numbers: number[] = [];
  const rowLines = new RowLines();
  const [blue, red] = [colors.declare("blue"), colors.declare("red")];
  function add(from: number, to: number, value: number, line: number): void {
    rows.addCode(from);
    columns.addCode(to);
    rowLines.add(line);
    if (isColored) colors.addCode(value < 0 ? red : blue);
    else numbers.push(value);
  }
  let entries = 0;
  let zeros = 0;
  let lastLine = sizeLine.line;
  // An array runs down each column; with a symmetry, only down its part in the lower triangle.
  let row = isSkew ? 0 : -1;
  let column = 0;
  for (const { words, line } of lines) {
    lastLine = line;
    if (++entries > size.entries) {
      throw new InputError(
        `more entries than the ${size.entries} that line ${sizeLine.line} declares`,
        line,
      );
    }
    if (words.length !== width) {
      throw new InputError(
        `an entry of this matrix is ${counted(width, "number")}, not ${quote(words.join(" "))}`,
        line,
      );
    }
    if (layout === "coordinate") {
      row = readIndex(words[0], "row", size.rows, line);
      column = readIndex(words[1], "column", size.columns, line);
    } else if (++row === size.rows) {
      column++;
      row = symmetry === "general" ? 0 : column + (isSkew ? 1 : 0);
    }
    if (!isColored && field !== "pattern" && NO_PAIR.test(words[width - 1])) continue;
    const sign = field === "pattern" ? 1 : readSign(words[width - 1], line);
    if (isSkew && row === column && sign !== 0) {
      throw new InputError("a skew-symmetric matrix has only zeros on its diagonal", line);
    }
    if (sign === 0) zeros++;
    if (sign === 0 && !keepZeros) continue;
    const value =
      isColored || field === "pattern" ? sign : Number(words[width - 1].replace(/d/i, "e"));
    add(row, column, value, line);
    if (symmetry !== "general" && row !== column) add(column, row, isSkew ? -value : value, line);
  }
  if (entries < size.entries) {
    throw new InputError(
      `the file ends after ${entries} of the ${size.entries} entries that line ${sizeLine.line} declares`,
      lastLine,
    );
  }

  const sides = numberedSides([rows.codes, columns.codes], [size.rows, size.columns], options);
  const values = isColored
    ? colors.finish("value")
    : ({ kind: "number", heading: "value", numbers: Float64Array.from(numbers) } as const);
  const stored = counted(zeros, "stored zero");
  const note = keepZeros
    ? `Kept ${stored} as ${isColored ? "blue" : "the value 0"}.`
    : `Dropped ${stored}; --keep-zeros makes each a blue edge.`;
  const meaning =
    field === "pattern" ? "every entry blue" : "negative entries red, positive ones blue";
  return {
    format: "matrix-market",
    table: pairTable([...sides.names, values], rowLines.finish()),
    unit: "entry",
    valueColumn: 2,
    omitted: sides.omitted,
    ...(sides.omitted && { declared: { left: size.rows, right: size.columns } }),
    clauses: [
      `Matrix Market (${layout} ${field} ${symmetry})`,
      "rows left, columns right",
      ...(isColored ? [meaning] : []),
    ],
    notes: zeros > 0 ? [note] : [],
    warnings: [
      ...sides.warnings,
      ...(symmetry === "symmetric" && !options.pool ? [SYMMETRY_WARNING] : []),
    ],
  };
}

/** The first line that is not blank, and then all that are neither blank nor comments. */
function* significantLines(blocks: WholeLines): Generator<Line, undefined> {
  let isFirst = true;
  for (const { text, line } of numberedLines(blocks)) {
    if (isFirst || text[0] !== "%") yield { words: text.split(/\s+/), line };
    isFirst = false;
  }
}

function readIndex(word: string, what: string, count: number, line: number): number {
  const index = WHOLE.test(word) ? Number(word) : 0;
  if (index < 1 || index > count) {
    throw new InputError(
      `the ${what} must be a number from 1 to ${count}, not ${quote(word)}`,
      line,
    );
  }
  return index - 1;
}

function readSign(word: string, line: number): number {
  if (!NUMBER.test(word)) {
    throw new InputError(`${quote(word)} is not a number with a sign, so it has no colour`, line);
  }
  if (ZERO.test(word)) return 0;
  return word[0] === "-" ? -1 : 1;
}
