import { ArgumentError, type PairTable, type Table } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../scan/plain-number.ts";

export function checkTable(call: string, table: Table): void {
  if (!Array.isArray(table?.columns) || !Number.isInteger(table.rowCount)) {
    throw new ArgumentError(`${call}: expected a table, not ${quote(table)}`);
  }
}

/** Whether a column holds no names, and only numbers that a sheet would show as they are written. */
export function isNumeric(table: Table | PairTable, at: number): boolean {
  const column = table.columns[at];
  if (column.kind === "number")
    return column.numbers.every((number) => Math.abs(number) !== Infinity);
  const names = "left" in table ? [table.left, table.right] : [];
  const number = (column.decimalMark ?? ".") === "." ? PLAIN_NUMBER : /^-?(?:0|[1-9]\d{0,14})$/;
  return !names.includes(at) && column.texts.every((text) => text === "" || number.test(text));
}
