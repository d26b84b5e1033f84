/**
 * The Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935). Rows are left
 * vertices and columns right ones. Only the sign of an entry matters, and it is taken from the
 * digits, so that 1e-400 is not mistaken for zero.
 */
import { InputError, LimitError, limits } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { EdgeBuffer } from "../colors/edge-buffer.ts";
import type { Parsed } from "../reading.ts";
import type { WholeLines } from "../text/lines.ts";

interface Line {
  readonly words: string[];
  readonly line: number;
}

interface Banner {
  readonly layout: string;
  readonly field: string;
  readonly symmetry: string;
}

interface Size {
  readonly rows: number;
  readonly columns: number;
  readonly entries: number;
}

export const BANNER = /^\s*%%?MatrixMarket/i;
const WHOLE = /^\+?\d+$/;
/** Fortran writes exponents with D. */
const NUMBER = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?|inf|infinity)$/i;
const ZERO = /^[+-]?[0.]+(?:[ed]|$)/i;

export function readMatrixMarket(blocks: WholeLines, keepZeros: boolean): Parsed {
  const lines = significantLines(blocks);
  const banner = readBanner(lines.next().value);
  const sizeLine: Line | undefined = lines.next().value;
  if (!sizeLine) throw new InputError("the banner is not followed by a line with the size", 1);
  const size = readSize(sizeLine, banner);
  const { layout, field, symmetry } = banner;
  const isSkew = symmetry === "skew-symmetric";
  const width = (layout === "array" ? 0 : 2) + (field === "pattern" ? 0 : 1);

  const edges = new EdgeBuffer();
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
    const sign = field === "pattern" ? 1 : readSign(words[width - 1], line);
    if (isSkew && row === column && sign !== 0) {
      throw new InputError("a skew-symmetric matrix has only zeros on its diagonal", line);
    }
    if (sign === 0) zeros++;
    if (sign === 0 && !keepZeros) continue;
    edges.add(row, column, sign < 0);
    if (symmetry !== "general" && row !== column)
      edges.add(column, row, isSkew ? sign > 0 : sign < 0);
  }
  if (entries < size.entries) {
    throw new InputError(
      `the file ends after ${entries} of the ${size.entries} entries that line ${sizeLine.line} declares`,
      lastLine,
    );
  }

  const numerals = Array.from(
    { length: Math.max(size.rows, size.columns) },
    (_, at) => `${at + 1}`,
  );
  const { graph, notes } = edges.finish(
    numerals.slice(0, size.rows),
    numerals.slice(0, size.columns),
  );
  if (zeros > 0) {
    const stored = counted(zeros, "stored zero");
    notes.unshift(
      keepZeros
        ? `Kept ${stored} as blue.`
        : `Dropped ${stored}; --keep-zeros makes each a blue edge.`,
    );
  }
  const clauses = [
    `Matrix Market (${layout} ${field} ${symmetry})`,
    "rows left, columns right",
    field === "pattern" ? "every entry blue" : "negative entries red, positive ones blue",
  ];
  return { format: "matrix-market", graph, clauses, notes };
}

/** The first line that is not blank, and then all that are neither blank nor comments. */
function* significantLines(blocks: WholeLines): Generator<Line, undefined> {
  let line = 0;
  let isFirst = true;
  for (const block of blocks) {
    for (const raw of block.slice(0, -1).split("\n")) {
      line++;
      const text = raw.trim();
      if (text === "" || (text[0] === "%" && !isFirst)) continue;
      isFirst = false;
      yield { words: text.split(/\s+/), line };
    }
  }
}

function readBanner(first: Line | undefined): Banner {
  const line = first?.line ?? 1;
  if (!first || !BANNER.test(first.words[0]) || first.words.length !== 5) {
    throw new InputError(
      'a Matrix Market file begins like "%%MatrixMarket matrix coordinate real general"; for another format, give --format',
      line,
    );
  }
  const [, object, layout, field, symmetry] = first.words.map((word) => word.toLowerCase());
  if (field === "complex") {
    throw new InputError(
      "a complex entry has no sign to give it a colour; save the real part or the pattern",
      line,
    );
  }
  function expect(word: string, allowed: string[]): void {
    if (allowed.includes(word)) return;
    throw new InputError(
      `the banner has ${quote(word)} in place of one of ${quoteAll(allowed)}`,
      line,
    );
  }
  expect(object, ["matrix"]);
  expect(layout, ["coordinate", "array"]);
  // SciPy and others write the last two, which the specification lacks.
  const numeric = ["real", "integer", "double", "unsigned-integer"];
  expect(field, layout === "array" ? numeric : ["pattern", ...numeric]);
  const unsigned = ["general", "symmetric", "hermitian"];
  expect(symmetry, field === "pattern" ? unsigned : [...unsigned, "skew-symmetric"]);
  return { layout, field, symmetry };
}

function readSize({ words, line }: Line, { layout, symmetry }: Banner): Size {
  const isArray = layout === "array";
  if (words.length !== (isArray ? 2 : 3) || !words.every((word) => WHOLE.test(word))) {
    const expected = isArray ? "rows and columns" : "rows, columns and entries";
    throw new InputError(
      `expected the numbers of ${expected}, not ${quote(words.join(" "))}`,
      line,
    );
  }
  function checkLimit(count: number, what: string, limit: number): void {
    if (count > limit)
      throw new LimitError(`line ${line}: ${count} ${what} exceed the limit of ${limit}`);
  }
  const [rows, columns, declared] = words.map(Number);
  checkLimit(rows, "rows", limits.verticesPerSide);
  checkLimit(columns, "columns", limits.verticesPerSide);
  if (symmetry !== "general" && rows !== columns) {
    throw new InputError(`a ${symmetry} matrix must be square, not ${rows} by ${columns}`, line);
  }
  const triangle = (rows * (symmetry === "skew-symmetric" ? rows - 1 : rows + 1)) / 2;
  const entries = declared ?? (symmetry === "general" ? rows * columns : triangle);
  checkLimit(entries, "entries", limits.edges);
  return { rows, columns, entries };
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
