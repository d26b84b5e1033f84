/** What goes with a table of pairs, and the validation of both. */
import { ArgumentError, type Column, type PairTable, type Table } from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";

export interface TableOptions {
  /** Each is joined on its first column. */
  readonly tables?: readonly Table[];
  /** Both columns of names hold one set of names, paired among themselves. */
  readonly pool?: boolean;
  /** The number to take for a cell that has none. */
  readonly empty?: number;
}

export function checkTables(call: string, pairs: PairTable, options: TableOptions): void {
  function refuse(expectation: string, found: unknown): never {
    throw new ArgumentError(`${call}: ${expectation}, not ${quote(found)}`);
  }
  checkObject(call, "the options", options);
  const { tables = [], pool = false, empty = 0 } = options;
  if (!Array.isArray(tables)) refuse("expected a list of tables", tables);
  if (typeof pool !== "boolean") refuse("pool must be true or false", pool);
  if (!Number.isFinite(empty)) refuse("empty must be a finite number", empty);
  for (const table of [pairs, ...tables]) {
    const isTable = typeof table?.name === "string" && Array.isArray(table.columns);
    if (!isTable || !table.columns.every((column: Column) => isColumn(column, table.rowCount))) {
      refuse("expected a table whose columns have a cell for each row", table);
    }
  }
  const { columns, left, right } = pairs;
  if (left === right || columns[left]?.kind !== "text" || columns[right]?.kind !== "text") {
    refuse("expected a table of pairs, with two columns of text as left and right", pairs);
  }
}

function isColumn(column: Column, rowCount: number): boolean {
  if (typeof column?.heading !== "string") return false;
  if (column.kind === "number") return column.numbers?.length === rowCount;
  const { texts, codes } = column;
  if (!Array.isArray(texts) || codes?.length !== rowCount) return false;
  for (let row = 0; row < rowCount; row++)
    if (!(codes[row] >= 0 && codes[row] < texts.length)) return false;
  return texts.every((text) => typeof text === "string");
}
