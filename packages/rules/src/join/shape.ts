/** Tables as people keep them, put into one shape: a row for each key, and the keys first. */
import { type Column, LimitError, problemLimits, type Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";
import { textColumn } from "../table/from-values.ts";
import type { KeyedTable } from "../table/join.ts";

/** In place of a column's position: the keys are the headings. */
export const HEADER = -1;

const TOTAL = /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale)\s*:?$/i;

export function cellsOf(column: Column, rowCount: number): string[] {
  return Array.from({ length: rowCount }, (_, row) => cellText(column, row));
}

/** The position of the column with this heading, or this number from 1. Otherwise -1. */
export function findColumn({ columns }: Table, name: string): number {
  const headings = columns.map(({ heading }) => heading);
  if (headings.includes(name)) return headings.indexOf(name);
  const folded = headings.map(fold).indexOf(fold(name));
  return folded < 0 && /^\d+$/.test(name) && Number(name) <= columns.length
    ? Number(name) - 1
    : folded;
}

export function distinctCells(column: Column): readonly string[] {
  if (column.kind === "text") return column.texts;
  const numbers = new Set<number>();
  for (const number of column.numbers) {
    if (numbers.add(number).size <= problemLimits.rows) continue;
    throw new LimitError(
      `${quote(column.heading)} exceeds the limit of ${problemLimits.rows} distinct values`,
    );
  }
  return Array.from(numbers, (number) => (Number.isNaN(number) ? "" : String(number)));
}

/** The distinct keys in a column, or in the header row. */
export function keysAt({ columns }: Table, at: number): string[] {
  const keys =
    at === HEADER ? columns.slice(1).map(({ heading }) => heading) : distinctCells(columns[at]);
  return keys.filter((key) => key !== "");
}

export function keyedBy(table: Table, at: number): KeyedTable {
  return { ...table, columns: [table.columns[at], ...table.columns.toSpliced(at, 1)] };
}

/** Rows become columns. Without `labels` for them in the first column, they are `value`, `value 2`, … */
export function turned({ name, columns, rowCount }: Table, labels: boolean): KeyedTable {
  const kept = columns.slice(Number(labels));
  const marked = kept.find((column) => column.kind === "text");
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const heading = labels ? cellText(columns[0], row) : row === 0 ? "value" : `value ${row + 1}`;
    const cells = kept.map((column) => cellText(column, row));
    return { ...textColumn(heading, cells), decimalMark: marked?.decimalMark };
  });
  const keys = textColumn(
    labels ? columns[0].heading : "",
    kept.map(({ heading }) => heading),
  );
  return { name, rowCount: kept.length, columns: [keys, ...rows], firstColumn: labels ? 2 : 1 };
}

/** The last row that has a key, if it is labelled as a total. */
export function totalRow({ columns, rowCount }: Table): { row: number; label: string } | undefined {
  let row = rowCount - 1;
  while (row > 0 && cellText(columns[0], row) === "") row--;
  const labels = row > 0 ? columns.slice(0, 2).map((column) => cellText(column, row)) : [];
  function addsUp(column: Column): boolean {
    const numbers = cellsOf(column, row + 1).map(Number);
    return numbers[row] > 0 && Math.abs(numbers.reduce((a, b) => a + b) / numbers[row] - 2) < 1e-9;
  }
  // "Total Recall" may be a project, so a longer label needs a sum to bear it out.
  const isLabel = (text: string): boolean =>
    TOTAL.test(text) || (/\btotal\b/i.test(text) && columns.some(addsUp));
  // Beside a label in another column, the key's own cell can only be a count.
  const label = labels.find((text, at) => isLabel(text) && (at === 0 || /^\d+$/.test(labels[0])));
  return label === undefined ? undefined : { row, label };
}

export function firstRows<Whole extends Table>(table: Whole, rowCount: number): Whole {
  const columns = table.columns.map((column) =>
    column.kind === "number"
      ? { ...column, numbers: column.numbers.subarray(0, rowCount) }
      : { ...column, ...textColumn(column.heading, cellsOf(column, rowCount)) },
  );
  return { ...table, rowCount, columns };
}
