/** The two lines with which a Matrix Market file begins. */
import { InputError, LimitError, limits } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";

export interface Line {
  readonly words: string[];
  readonly line: number;
}

export interface Banner {
  readonly layout: string;
  readonly field: string;
  readonly symmetry: string;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
  readonly entries: number;
}

export const BANNER = /^\s*%%?MatrixMarket/i;
export const WHOLE = /^\+?\d+$/;

export function readBanner(first: Line | undefined): Banner {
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
  // SciPy also writes a pattern as skew-symmetric, for which the specification has no use.
  expect(symmetry, ["general", "symmetric", "hermitian", "skew-symmetric"]);
  return { layout, field, symmetry };
}

export function readSize({ words, line }: Line, { layout, symmetry }: Banner): Size {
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
