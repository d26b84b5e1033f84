/** Cells where a rule needs a number. */
import { quote } from "@exact-matching/core/internal/text";
import type { Source } from "../language/reader.ts";
import type { Cells } from "./cells.ts";
import { DOUBTFUL } from "./numerals.ts";
import type { Sheet } from "./sheet.ts";

/** Reads a slot's number, or the sheet's `empty` for a cell without a digit. Otherwise NaN. */
export function numberReader(sheet: Sheet, cells: Cells): (slot: number) => number {
  const { numbers, numerals, field } = cells;
  const { empty, notes } = sheet;
  const heading = quote(field.column.heading);
  if (numerals.comma) notes.add(`The numbers in ${heading} were read with a decimal comma.`);
  if (empty === undefined) return (slot) => numbers[slot];
  let noted = false;
  return (slot) => {
    if (!Number.isNaN(numbers[slot])) return numbers[slot];
    const text = cells.text(slot);
    if (text === "") return empty;
    if (/\d/.test(text)) return Number.NaN;
    if (!noted) notes.add(`Text in ${heading}, such as ${quote(text)}, was taken as ${empty}.`);
    noted = true;
    return empty;
  };
}

export function failOnCell(
  sheet: Sheet,
  source: Source,
  cells: Cells,
  slot: number,
  pair?: number,
): never {
  const { text, line } = sheet.describe(cells, slot, pair);
  const name = sheet.schema.nameOf(cells.field);
  const cell = cells.text(slot);
  if (cells.numerals.plain(cell) === DOUBTFUL) {
    const advice = "give --decimal point or --decimal comma";
    source.fail(`${text}, and it is unclear which mark is the decimal one; ${advice}`, name, line);
  }
  const infinite = Math.abs(cells.numbers[slot]) === Number.POSITIVE_INFINITY;
  const fillable = !infinite && !/\d/.test(cell);
  source.fail(
    `${text}, but a ${infinite ? "finite " : ""}number is needed; correct it, ` +
      `${fillable ? "give one with --empty, " : ""}or ${sheet.remedy}`,
    name,
    line,
  );
}
