import type { Column, PairTable, Side, Table, TextColumn } from "@exact-matching/core";
import { lineOf } from "@exact-matching/core/internal/problem";
import type { Listed } from "../reading.ts";
import { pick, pruned, rowsWhere } from "./column.ts";
import { foldHeading } from "./headings.ts";

export const SIDES: readonly Side[] = ["left", "right"];

/** A table whose first two columns hold the names. The file's name is filled in at the end. */
export function pairTable(
  columns: readonly [TextColumn, TextColumn, ...Column[]],
  lines?: Table["lines"],
): PairTable {
  return { name: "", rowCount: columns[0].codes.length, columns, lines, left: 0, right: 1 };
}

export function namesOf(table: PairTable, side: Side): TextColumn {
  return table.columns[table[side]] as TextColumn;
}

/** The table of these rows. The columns at `kept` keep all their texts, as the names of a side must. */
export function pickRows<Kind extends Table>(
  table: Kind,
  rows: Int32Array,
  kept: readonly number[],
): Kind {
  const columns = table.columns.map((column, at) =>
    kept.includes(at) ? pick(column, rows) : pruned(pick(column, rows)),
  );
  return { ...table, rowCount: rows.length, columns, lines: linesOf(table, rows) };
}

export function linesOf(table: Table, rows: Int32Array): Int32Array | undefined {
  return table.lines === undefined ? undefined : rows.map((row) => lineOf(table, row) ?? 0);
}

/** The columns under headings that a rule can tell apart: none empty, and none repeated. */
export function withDistinctHeadings(columns: readonly Column[]): Column[] {
  const headings = columns.map(({ heading }, at) => heading || `column ${at + 1}`);
  return numberRepeats(headings, foldHeading).map((heading, at) => ({ ...columns[at], heading }));
}

/** The second "Mon" becomes "Mon (2)", or the next such name that is free. */
export function numberRepeats(names: readonly string[], keyOf: (name: string) => string): string[] {
  const taken = new Set(names.map(keyOf));
  if (taken.size === names.length) return [...names];
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(keyOf(name)) ?? 0) + 1;
    while (count > 1 && taken.has(keyOf(`${name} (${count})`))) count++;
    counts.set(keyOf(name), count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

export function lineFinder(listed: Listed): (row: number) => number | undefined {
  return listed.lineOf ?? ((row) => lineOf(listed.table, row));
}

/** The listing of some of its rows, with all of its names. */
export function keepRows(listed: Listed, test: (row: number) => boolean): Listed {
  const { table, lineOf: lineOfRow } = listed;
  const rows = rowsWhere(table.rowCount, test);
  if (rows.length === table.rowCount) return listed;
  return {
    ...listed,
    table: pickRows(table, rows, [table.left, table.right]),
    lineOf: lineOfRow && ((row) => lineOfRow(rows[row])),
  };
}
