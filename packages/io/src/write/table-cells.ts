import { ArgumentError, type PairTable, type Table } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../scan/plain-number.ts";

export function checkTable(call: string, table: Table): void {
  if (!Array.isArray(table?.columns) || !Number.isInteger(table.rowCount)) {
    throw new ArgumentError(`${call}: expected a table, not ${quote(table)}`);
  }
}

/** The most decimal places that a number's format shows. */
export const MOST_PLACES = 15;
/** 12E3 is more likely a room than a number. */
const RESPELLED = new RegExp(`^-?\\d+e\\d+$|^-0$|\\.\\d{${MOST_PLACES},}0$`, "i");

/** Whether a column holds no names, and only numbers that a sheet can show as they are written. */
export function isNumeric(table: Table | PairTable, at: number): boolean {
  const column = table.columns[at];
  if (column.kind === "number")
    return column.numbers.every((number) => Math.abs(number) !== Infinity);
  if ("left" in table && (at === table.left || at === table.right)) return false;
  const number = (column.decimalMark ?? ".") === "." ? PLAIN_NUMBER : /^-?(?:0|[1-9]\d{0,14})$/;
  const texts = column.texts.filter((text) => text !== "");
  if (!texts.every((text) => number.test(text) && !RESPELLED.test(text))) return false;
  // Beside 3.1, 3.10 is another section or version.
  return new Set(texts.map(Number)).size === new Set(texts).size;
}
