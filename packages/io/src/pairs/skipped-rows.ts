import { type Column, InputError } from "@exact-matching/core";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { type Listed, noted } from "../reading.ts";
import { keepRows } from "../table/pair-table.ts";
import type { Palette } from "../table/palette.ts";
import { MISSING } from "../table/values.ts";
import { fold, shortened, spellings } from "../text/fold.ts";

/** Drops the rows whose value means no pair. `skip` has the user's own such values. */
export function withoutSkipped(listed: Listed, palette: Palette, skip: readonly string[]): Listed {
  const { table, valueColumn, unit } = listed;
  const others =
    skip.length > 0 ? table.columns.filter((_, at) => at !== table.left && at !== table.right) : [];
  const found = (valueColumn === undefined ? others : [table.columns[valueColumn]])
    .map((column) => ({ column, values: skippedValues(column, palette, skip) }))
    .filter(({ values }) => values.length > 0);
  if (found.length > 1) {
    throw new InputError(
      `${quoteAll(found.map(({ column }) => column.heading))} all have a value given to --skip; in its place, use a rule such as none where [${printable(found[0].column.heading)}] = ${quote(found[0].values[0])}`,
    );
  }
  const [{ column, values } = { column: undefined, values: [] }] = found;
  const keys = new Set(values.flatMap((value) => [fold(value), fold(shortened(value))]));
  // An empty cell of a grid is no pair anyway.
  const idle = skip.filter((value) => !keys.has(fold(value)) && (value !== "" || unit !== "cell"));
  const notes =
    idle.length > 0 ? [`No ${unit} has the value ${quoteAll(idle)} given to --skip.`] : [];
  if (!column) return noted(listed, notes);

  const numbers = new Set(values.map(numberOf));
  const isSkipped = column.kind === "text" ? column.texts.map((text) => keys.has(fold(text))) : [];
  const kept = keepRows(listed, (row) =>
    column.kind === "text" ? !isSkipped[column.codes[row]] : !numbers.has(column.numbers[row]),
  );
  const count = counted(table.rowCount - kept.table.rowCount, unit);
  const note = `Skipped ${count} with ${quoteAll(spellings(values))}; the names still count.`;
  return noted(kept, [note, ...notes]);
}

function skippedValues(column: Column, palette: Palette, skip: readonly string[]): string[] {
  if (column.kind === "text") return column.texts.filter((text) => palette.read(text) === "skip");
  return skip.filter(
    (value) =>
      (MISSING.test(value) || !Number.isNaN(Number(value))) &&
      column.numbers.includes(numberOf(value)),
  );
}

function numberOf(value: string): number {
  return value === "" ? Number.NaN : Number(value);
}
