/** Lists and tables that fit a terminal. */
import { printable, quoteAll } from "@exact-matching/core/internal/text";

/** More rows than this would push the answer off the screen. */
export const MOST_ROWS = 20;
/** A longer cell does not widen its column. */
const WIDEST_COLUMN = 32;
const WIDTH = 100;

/** Rows of cells in indented columns. */
export function aligned(
  rows: readonly (readonly string[])[],
  widest: number = WIDEST_COLUMN,
): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.min(widest, Math.max(...cells.map((row) => row[column].length))),
  );
  return cells.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd(),
  );
}

/** A table of pairs, which drops its last columns to stay within `WIDTH`. */
export function fitted(rows: readonly (readonly string[])[]): string[] {
  let table = aligned(rows.map((row) => row.slice(0, 2)));
  for (let shown = 3; shown <= rows[0].length; shown++) {
    const wider = aligned(rows.map((row) => row.slice(0, shown)));
    if (wider.some((line) => line.length > WIDTH)) break;
    table = wider;
  }
  return table;
}

/** What follows a table that was cut to `MOST_ROWS`. */
export function moreRows(count: number, noun: string): string[] {
  if (count <= MOST_ROWS) return [];
  return [`… and ${count - MOST_ROWS} more. --output FILE.csv or --json gives all the ${noun}.`];
}

/** The names in no pair. `heading` says which side they are on, if there are two. */
export function leftOutLine(names: readonly string[], heading?: string): string[] {
  if (names.length === 0) return [];
  return [
    `Left out${heading === undefined ? "" : ` (${heading})`}: ${quoteAll(names, MOST_ROWS)}.`,
  ];
}

/** The parts that are not empty, with a blank line between them. */
export function paragraphs(...parts: readonly (readonly string[])[]): string[] {
  return parts.filter((part) => part.length > 0).flatMap((part, at) => (at ? ["", ...part] : part));
}

export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
