/** Tables made from plain lists, and read back as such. */
import type { Column, PairTable, Table, TextColumn } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";

export function textColumn(heading: string, cells: readonly string[]): TextColumn {
  const texts = [...new Set(cells)];
  const codeOf = new Map(texts.map((text, code) => [text, code]));
  const codes = Int32Array.from(cells, (text) => codeOf.get(text) as number);
  return { kind: "text", heading, texts, codes };
}

/** NaN is an empty cell. */
export function numberColumn(heading: string, cells: ArrayLike<number>): Column {
  return { kind: "number", heading, numbers: Float64Array.from(cells) };
}

export function tableOf(name: string, columns: readonly Column[]): Table {
  return { name, rowCount: lengthOf(columns[0]), columns };
}

/** The same, where these columns hold names, which a workbook must keep as text. */
export function namedTable(
  name: string,
  columns: readonly Column[],
  left: number,
  right: number = left,
): PairTable {
  return { ...tableOf(name, columns), left, right };
}

export function cellsOf(column: Column): string[] {
  return Array.from({ length: lengthOf(column) }, (_, row) => cellText(column, row));
}

/** The cells of these rows. Row -1 is empty. */
export function picked(column: Column, rows: readonly number[]): Column {
  if (column.kind === "number")
    return numberColumn(
      column.heading,
      rows.map((row) => column.numbers[row] ?? Number.NaN),
    );
  const cells = rows.map((row) => (row < 0 ? "" : cellText(column, row)));
  return { ...column, ...textColumn(column.heading, cells) };
}

/** The columns of a table of pairs that hold no names. */
export function detailsOf(table: Table | PairTable): Column[] {
  const names = "left" in table ? [table.left, table.right] : [0, 1];
  return table.columns.filter((_, at) => !names.includes(at));
}

function lengthOf(column: Column): number {
  return (column.kind === "text" ? column.codes : column.numbers).length;
}
