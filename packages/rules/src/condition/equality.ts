/** The tests `=`, `!=`, `in` and `not in`. They never need a number, so they are always decided. */
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { fitsDouble, PLAIN_NUMBER } from "../decimal.ts";
import { textOf, type Value } from "../language/condition.ts";
import { excerpt, fold, nearest } from "../language/mistake.ts";
import type { Scope } from "../scope.ts";
import type { Cells } from "../table/cells.ts";
import { type Field, isName } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";
import type { Check } from "./check.ts";

/** Finding the nearest value takes long, and nobody reads it in a thousand notes. */
const MOST_ADVISED = 20;

export function membership(
  scope: Scope,
  field: Field,
  values: readonly Value[],
  wanted: boolean,
): Check {
  const cells = scope.sheet.cells(field);
  const slots = new Set<number>();
  for (const value of values) {
    const found = slotsWith(scope, cells, value);
    if (found.length === 0) warnOfNoCell(scope, cells, textOf(value));
    for (const slot of found) slots.add(slot);
  }
  return {
    holds: (pair) => slots.has(cells.slot(pair)) === wanted,
    ...(wanted && { within: { cells, slots } }),
  };
}

/** Numbers are equal by value. Names, quoted text and numbers too long for a double, by spelling. */
function slotsWith({ sheet, source }: Scope, cells: Cells, value: Value): readonly number[] {
  const text = textOf(value);
  const numeric = typeof value !== "string" && PLAIN_NUMBER.test(text) && fitsDouble(text);
  if (isName(cells.field)) {
    const spelt = cells.withText(text);
    // Names that differ only in case are different people.
    const exact = spelt.filter((slot) => cells.text(slot) === text);
    if (exact.length > 0) return exact;
    const slots = spelt.length === 0 && numeric ? cells.withNumber(Number(text)) : spelt;
    if (slots.length > 1) {
      sheet.notes.add(
        `In ${excerpt(source.text)}, ${quote(text)} matches ${quoteAll(slots.map(cells.text))}.`,
      );
    }
    return slots;
  }
  if (!numeric) return cells.withText(text);
  const read = numberReader(sheet, cells);
  if (cells.doubtful !== undefined) failOnCell(sheet, source, cells, cells.doubtful);
  const blank = Number(text) === sheet.empty ? cells.withNumber(Number.NaN) : [];
  return [...cells.withNumber(Number(text)), ...blank.filter((slot) => !Number.isNaN(read(slot)))];
}

function warnOfNoCell({ sheet, source }: Scope, cells: Cells, text: string): void {
  const warning = `In ${excerpt(source.text)}, no cell of ${quote(cells.field.column.heading)} is ${quote(text)}.`;
  sheet.notes.add(
    sheet.notes.size < MOST_ADVISED ? `${warning} ${valuesSeen(cells, text)}` : warning,
  );
}

function valuesSeen(cells: Cells, text: string): string {
  const sample = Array.from({ length: Math.min(cells.size, 2000) }, (_, slot) => cells.text(slot));
  const seen = [...new Set(sample)].sort();
  const meant = PLAIN_NUMBER.test(text) ? undefined : nearest(text, seen);
  const shown =
    sample.length < cells.size
      ? `include ${quoteAll(seen.slice(0, 8))}`
      : `are ${quoteAll(seen, 8)}`;
  return `${meant ? `Did you mean ${quote(meant)}? ` : ""}Its values ${shown}.`;
}

export function equality({ sheet, source }: Scope, a: Field, b: Field, wanted: boolean): Check {
  const ids = new Map<string | number, number>();
  const [first, second] = [a, b].map((field) => {
    const cells = sheet.cells(field, true);
    const read = isName(a) || isName(b) ? undefined : numberReader(sheet, cells);
    if (read && cells.doubtful !== undefined) failOnCell(sheet, source, cells, cells.doubtful);
    const id = new Int32Array(cells.size).map((_, slot) => {
      const text = cells.text(slot);
      // Two different words stay different, whatever number stands in for them elsewhere.
      const number = !read ? Number.NaN : text === "" ? read(slot) : cells.numbers[slot];
      const key = Number.isNaN(number) || cells.shortened.has(slot) ? fold(text) : number;
      if (!ids.has(key)) ids.set(key, ids.size);
      return ids.get(key) ?? 0;
    });
    return (pair: number): number => id[cells.slot(pair)];
  });
  return { holds: (pair) => (first(pair) === second(pair)) === wanted };
}
