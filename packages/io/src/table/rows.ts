/** Delimited text as rows. Papa Parse splits the cells, a block at a time. */
import { InputError } from "@exact-matching/core";
import Papa from "papaparse";
import { countLineEnds, LONGEST_LINE, type WholeLines } from "../text/lines.ts";

export interface Row {
  /** Trimmed, and without the empty cells at the end. */
  readonly cells: readonly string[];
  /** The number of cells, counting those empty ones. */
  readonly width: number;
  /** The line on which the row starts. */
  readonly line: number;
}

/** A quoted cell. The closing quote is optional, since it may come in the next block. */
const QUOTED = '"[^"]*(?:""[^"]*)*"?';

/** The rows that are not empty. The delimiter " " stands for any run of spaces and tabs. */
export function* readRows(
  blocks: WholeLines,
  delimiter: string,
  firstLine: number = 1,
): Generator<Row> {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const tidy = delimiter === " " ? collapseSpaces : spaceStripper(delimiter);
  let line = firstLine;
  /** The start of a row that has a line end inside quotes. */
  let open = "";

  function* parse(text: string): Generator<Row> {
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    const spansLines = text.includes('"') && countLineEnds(text) > data.length;
    const sound = errors[0]?.row ?? data.length;
    for (let at = 0; at < sound; at++) {
      const cells = data[at];
      const row = { cells, width: cells.length, line: line++ };
      for (let column = 0; column < cells.length; column++) {
        if (spansLines) line += countLineEnds(cells[column]);
        cells[column] = cells[column].trim();
      }
      while (cells.length > 0 && cells[cells.length - 1] === "") cells.pop();
      if (cells.length > 0) yield row;
    }
    if (errors.length > 0) {
      throw new InputError(
        'a quoted cell goes on after its closing quote; write a quote inside it as "", or check --delimiter',
        line,
      );
    }
    open = text.slice(meta.cursor);
  }

  let pending = "";
  for (const block of blocks) {
    pending += block;
    // An open row is parsed again only when the text has doubled, which keeps the time linear.
    if (pending.length < open.length) continue;
    yield* parse(tidy(open + pending));
    pending = "";
    if (open.length > LONGEST_LINE) break;
  }
  if (pending !== "") yield* parse(tidy(open + pending));
  if (open !== "") throw new InputError("a quote is opened and never closed", line);
}

/** Papa Parse sees a quote only as the first character of a cell, but people type `a, "b, c"`. */
function spaceStripper(delimiter: string): (text: string) => string {
  const mark = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  const spaced = new RegExp(`[^\\S\\n${mark}]"`, "u");
  const quoted = new RegExp(`(?<=^|[\\n${mark}])[^\\S\\n${mark}]*(${QUOTED})`, "gu");
  return (text) => (text.includes('"') && spaced.test(text) ? text.replace(quoted, "$1") : text);
}

function collapseSpaces(text: string): string {
  if (!/\t| {2}|^ /m.test(text)) return text;
  const quotedOrGap = new RegExp(`(?<![^ \\t\\n])${QUOTED}|[ \\t]+`, "g");
  return text.replace(quotedOrGap, (match: string, at: number) => {
    if (match[0] === '"') return match;
    return at === 0 || text[at - 1] === "\n" ? "" : " ";
  });
}

/** The number of cells that are not empty. */
export function filled(row: Row): number {
  return row.cells.filter((cell) => cell !== "").length;
}

/** Whether a row starts as a comment does. It is one only if it cannot be read as an edge. */
export function hasCommentMark({ cells }: Row): boolean {
  // A table that was copied from a page or a chat may have kept its fence.
  if (cells.length === 1 && cells[0].startsWith("```")) return true;
  const mark = cells[0].charAt(0);
  return (mark === "#" || mark === "%") && (cells.length === 1 || /^[#%]+(?:\s|$)/.test(cells[0]));
}

export const SAMPLE_ROWS = 100;
const SAMPLE_CELLS = 5000;

/** Appends the first rows to `sample`, which keeps them even if reading a later one throws. */
export function takeSample(rows: Iterable<Row>, sample: Row[]): void {
  let cells = 0;
  let comments = 0;
  for (const row of rows) {
    sample.push(row);
    if (hasCommentMark(row) && comments < 10 * SAMPLE_ROWS) comments++;
    else cells += row.cells.length;
    const taken = sample.length - comments;
    if (taken >= SAMPLE_ROWS || (taken >= 10 && cells >= SAMPLE_CELLS)) break;
  }
}

/** The most frequent width, and of several the least. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { width } of rows) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [[width]] = [...counts].sort(([a, many], [b, others]) => others - many || a - b);
  return width;
}

/** The row without the mark that makes it a comment. */
export function uncommented(row: Row, delimiter: string | undefined): Row {
  const [first, ...others] = row.cells;
  const bare = first.replace(/^[#%]+\s*/, "");
  if (bare === "" && first !== "" && delimiter === " ")
    return { ...row, cells: others, width: row.width - 1 };
  return { ...row, cells: [bare, ...others] };
}

/** The number of empty columns to the left of these rows. */
export function marginOf(rows: readonly Row[]): number {
  return Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== "")));
}

/** The cells of one column. */
export function cellsAt(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}
