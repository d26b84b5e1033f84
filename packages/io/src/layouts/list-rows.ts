/** Rows that any list may have among its own. */
import { InputError, type Table } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Sheet } from "../sheet/sheet.ts";
import { rowsWhere } from "../table/column.ts";
import { pickRows } from "../table/pair-table.ts";
import type { Row } from "../table/rows.ts";

export function tooManyCells(
  { delimiter }: Sheet,
  row: Row,
  width: number,
  hint: string = "",
): InputError {
  const advice = delimiter
    ? `put quotes around a name that contains ${delimiter === " " ? "a space" : quote(delimiter)}`
    : "give every column a heading";
  return new InputError(
    `${counted(row.cells.length, "cell")} where ${width} are expected; ${advice}${hint}`,
    row.line,
  );
}

/** Files that were joined repeat their header. `header` has a cell for each column. */
export function withoutRepeatedHeader<Kind extends Table>(
  table: Kind,
  header: readonly (string | undefined)[] | undefined,
): { table: Kind; notes: string[] } {
  const tests: ((row: number) => boolean)[] = [];
  for (const [at, column] of table.columns.entries()) {
    if (column.kind !== "text") return { table, notes: [] };
    const code = header?.[at] === undefined ? -1 : column.texts.indexOf(header[at]);
    if (code < 0) return { table, notes: [] };
    tests.push((row) => column.codes[row] !== code);
  }
  const rows = rowsWhere(table.rowCount, (row) => tests.some((differs) => differs(row)));
  const repeats = table.rowCount - rows.length;
  if (repeats === 0) return { table, notes: [] };
  const notes = [`Skipped ${counted(repeats, "repeat")} of the header.`];
  return { table: pickRows(table, rows, []), notes };
}
