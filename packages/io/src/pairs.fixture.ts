import type { Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import type { FileOptions } from "./options.ts";
import { readPairs } from "./read-pairs.ts";

/** The headings, and then each row, with "|" between the cells. */
export function linesOf({ columns, rowCount }: Table): string[] {
  const rows = Array.from({ length: rowCount }, (_, row) =>
    columns.map((column) => cellText(column, row)),
  );
  return [columns.map(({ heading }) => heading), ...rows].map((cells) => cells.join("|"));
}

export async function readLines(
  input: Uint8Array | string,
  options?: FileOptions,
): Promise<string[]> {
  return linesOf((await readPairs(input, options)).table);
}

/** Each pair as "left|right", with the cell of the column `heading` if that is given. */
export async function readCells(
  input: Uint8Array | string,
  heading?: string,
  options?: FileOptions,
): Promise<string[]> {
  const { table } = await readPairs(input, options);
  const others = table.columns.filter((column) => column.heading === heading);
  return linesOf({
    ...table,
    columns: [table.columns[table.left], table.columns[table.right], ...others],
  }).slice(1);
}

/** The error's class and message, or "no error". */
export function pairsRefusal(input: Uint8Array | string, options?: FileOptions): Promise<string> {
  return readPairs(input, options).then(() => "no error", String);
}

export async function warningsOf(
  input: Uint8Array | string,
  options?: FileOptions,
): Promise<string> {
  return (await readPairs(input, options)).reading.warnings?.join("\n") ?? "";
}
