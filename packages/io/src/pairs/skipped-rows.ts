import { type Column, InputError } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { type Listed, noted } from "../reading.ts";
import { pick, rowsWhere, withoutText } from "../table/column.ts";
import { isPlaceholder } from "../table/headings.ts";
import { keepRows, namesOf, SIDES } from "../table/pair-table.ts";
import type { Palette } from "../table/palette.ts";
import { MISSING } from "../table/values.ts";
import { fold, shortened, spellings } from "../text/fold.ts";

/** Drops the rows whose value means no pair. `skip` has the user's own such values. */
export function withoutSkipped(listed: Listed, palette: Palette, skip: readonly string[]): Listed {
  const names = skip.filter((word) => isName(listed, word));
  return withoutValues(names.reduce(withoutName, listed), palette, skip, names);
}

/** "Total" or "None" may stand among the names, and is skipped there. */
function isName({ table }: Listed, word: string): boolean {
  return isPlaceholder(word) && SIDES.some((side) => namesOf(table, side).texts.includes(word));
}

function withoutName(listed: Listed, word: string): Listed {
  const ends = SIDES.map((side) => namesOf(listed.table, side));
  const kept = keepRows(listed, (row) => ends.every((names) => cellText(names, row) !== word));
  let { table, ofNames } = kept;
  for (const [at, side] of SIDES.entries()) {
    const { texts, codes } = namesOf(table, side);
    // What only the skipped row had for a choice is no name either.
    const [before, after] = [new Set<number>(ends[at].codes), new Set<number>(codes)];
    const isLost = (code: number): boolean =>
      side === "right" && listed.unit === "row" && before.has(code) && !after.has(code);
    const gone = texts.filter((text, code) => text === word || isLost(code));
    const places = rowsWhere(texts.length, (code) => !gone.includes(texts[code]));
    const names = gone.reduce(withoutText, namesOf(table, side));
    table = { ...table, columns: table.columns.with(table[side], names) };
    ofNames &&= { ...ofNames, [side]: ofNames[side].map((column) => pick(column, places)) };
  }
  const notes = [`Skipped ${quote(word)}, which is no name.`];
  const corrections = [`--skip now also drops the name ${quote(word)}.`];
  return noted({ ...kept, table, ofNames }, { notes, corrections });
}

/** `names` are those of `skip` that have been found already. */
function withoutValues(
  listed: Listed,
  palette: Palette,
  skip: readonly string[],
  names: readonly string[],
): Listed {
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
  const idle = skip.filter(
    (value) =>
      !keys.has(fold(value)) && !names.includes(value) && (value !== "" || unit !== "cell"),
  );
  const notes = [idle.length > 0 && `No ${unit} has the value ${quoteAll(idle)} given to --skip.`];
  if (!column) return noted(listed, { notes });

  const numbers = new Set(values.map(numberOf));
  const isSkipped = column.kind === "text" ? column.texts.map((text) => keys.has(fold(text))) : [];
  const kept = keepRows(listed, (row) =>
    column.kind === "text" ? !isSkipped[column.codes[row]] : !numbers.has(column.numbers[row]),
  );
  const count = counted(table.rowCount - kept.table.rowCount, unit);
  const note = `Skipped ${count} with ${quoteAll(spellings(values))}; the names still count.`;
  return noted(kept, { notes: [note, ...notes] });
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
