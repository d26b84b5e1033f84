/** Tables made from plain lists, and read back as such. */
import type { Column, Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";

export function textColumn(heading: string, cells: readonly string[]): Column {
  const texts = [...new Set(cells)];
  const codeOf = new Map(texts.map((text, code) => [text, code]));
  const codes = Int32Array.from(cells, (text) => codeOf.get(text) as number);
  return { kind: "text", heading, texts, codes };
}

/** NaN is an empty cell. */
export function numberColumn(heading: string, cells: readonly number[]): Column {
  return { kind: "number", heading, numbers: Float64Array.from(cells) };
}

export function tableOf(name: string, columns: readonly Column[]): Table {
  const [first] = columns;
  return { name, rowCount: (first.kind === "text" ? first.codes : first.numbers).length, columns };
}

export function cellsOf({ rowCount }: Table, column: Column): string[] {
  return Array.from({ length: rowCount }, (_, row) => cellText(column, row));
}
