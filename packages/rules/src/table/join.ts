/** Finding a key's row in a joined table. */
import { InputError, type Table } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { printable, quote } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";

export const NO_ROW = -1;

/** A table with its keys in the first column. */
export interface KeyedTable extends Table {
  /** If its rows are the file's columns, the number of the first of them. */
  readonly firstColumn?: number;
  /** For a key that has no row, the row's key that looks like it. */
  readonly misspelt?: ReadonlyMap<string, string>;
  /** What to say if two of its rows have the same key. */
  readonly onRepeat?: string;
}

export interface Lookup {
  /** The table's row for each key, or `NO_ROW`. */
  readonly rows: number[];
  /** The table's keys that were not asked for, with their rows. */
  readonly spare: ReadonlyMap<string, number>;
}

/**
 * A key finds the row that spells it the same, or else the only one that differs just in case.
 * Two names are two people, so with `names` a row that one of them spells is not shared.
 */
export function lookUp(table: KeyedTable, keys: readonly string[], names: boolean): Lookup {
  const exact = rowsByKey(table);
  const spare = new Map(exact);
  const rows = keys.map((key) => exact.get(key) ?? NO_ROW);
  for (const key of keys) spare.delete(key);
  if (!rows.includes(NO_ROW)) return { rows, spare };

  const folded = new Map<string, number>();
  for (const [key, row] of names ? spare : exact) {
    folded.set(fold(key), folded.has(fold(key)) ? NO_ROW : row);
  }
  keys.forEach((key, at) => {
    if (rows[at] === NO_ROW) rows[at] = folded.get(fold(key)) ?? NO_ROW;
    if (rows[at] !== NO_ROW) spare.delete(cellText(table.columns[0], rows[at]));
  });
  return { rows, spare };
}

function rowsByKey(table: KeyedTable): Map<string, number> {
  const rows = new Map<string, number>();
  for (let row = 0; row < table.rowCount; row++) {
    const key = cellText(table.columns[0], row);
    const earlier = rows.get(key);
    if (earlier === undefined) {
      if (key !== "") rows.set(key, row);
      continue;
    }
    const other = table.columns.find(
      (column) => cellText(column, row) !== cellText(column, earlier),
    );
    if (other) {
      throw new InputError(
        `${placeOf(table, row)}: ${quote(key)} has a different ${quote(other.heading)} in ` +
          `${rowName(table, earlier)}; ${table.onRepeat ?? "a joined table has one row for each key"}`,
      );
    }
  }
  return rows;
}

/** "projects.csv, line 5". */
export function placeOf(table: KeyedTable, row: number): string {
  return `${printable(table.name)}, ${rowName(table, row)}`;
}

export function rowName(table: KeyedTable, row: number): string {
  if (table.firstColumn) return `column ${table.firstColumn + row}`;
  const line = lineOf(table, row);
  return line === undefined ? `row ${row + 1}` : `line ${line}`;
}
