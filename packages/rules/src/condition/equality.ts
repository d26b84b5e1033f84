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
  if (!cells.codes) return amongNumbers(scope, cells, values, wanted);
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

/** For a column with a number for each pair, of which an index would be as long as the table. */
function amongNumbers(
  scope: Scope,
  cells: Cells,
  values: readonly Value[],
  wanted: boolean,
): Check {
  const { numbers } = cells;
  const sought = new Set<number>();
  for (const value of values) {
    const text = textOf(value);
    const number = text === "" ? Number.NaN : Number(text);
    const isSpelt = fold(text) === (Number.isNaN(number) ? "" : fold(String(number)));
    const equal = isByValue(value) || isSpelt ? [number] : [];
    if (isByValue(value) && number === scope.sheet.empty) equal.push(Number.NaN);
    if (!equal.some((one) => numbers.includes(one))) warnOfNoCell(scope, cells, text);
    for (const one of equal) sought.add(one);
  }
  const [only] = sought;
  // Several times quicker than asking a set.
  if (sought.size === 1 && !Number.isNaN(only))
    return { holds: (pair) => (numbers[pair] === only) === wanted };
  return { holds: (pair) => sought.has(numbers[pair]) === wanted };
}

/** `empty` stands in for no cell here. */
export function emptiness({ sheet }: Scope, field: Field, wanted: boolean): Check {
  const cells = sheet.cells(field);
  if (!cells.codes) return { holds: (pair) => Number.isNaN(cells.numbers[pair]) === wanted };
  const blank = new Set(cells.withText(""));
  return { holds: (pair) => blank.has(cells.slot(pair)) === wanted };
}

function isByValue(value: Value): boolean {
  const text = textOf(value);
  return typeof value !== "string" && PLAIN_NUMBER.test(text) && fitsDouble(text);
}

/** Numbers are equal by value. Names, quoted text and numbers too long for a double, by spelling. */
function slotsWith({ sheet, source }: Scope, cells: Cells, value: Value): readonly number[] {
  const text = textOf(value);
  const numeric = isByValue(value);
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

export function equality(scope: Scope, a: Field, b: Field, wanted: boolean): Check {
  const [first, second] = [a, b].map((field) => scope.sheet.cells(field, true));
  const [ids, others] = equalIds(scope, first, second);
  return { holds: (pair) => (ids[first.slot(pair)] === others[second.slot(pair)]) === wanted };
}

/** For each slot of two columns a small whole number, which is the same just where the cells are equal. */
export function equalIds({ sheet, source }: Scope, a: Cells, b: Cells): Int32Array[] {
  const ids = new Map<string | number, number>();
  return [a, b].map((cells) => {
    const read = isName(a.field) || isName(b.field) ? undefined : numberReader(sheet, cells);
    if (read && cells.doubtful !== undefined) failOnCell(sheet, source, cells, cells.doubtful);
    return new Int32Array(cells.size).map((_, slot) => {
      const text = cells.text(slot);
      // Two different words stay different, whatever number stands in for them elsewhere.
      const number = !read ? Number.NaN : text === "" ? read(slot) : cells.numbers[slot];
      const isLong = cells.shortened.has(slot) && !cells.field.formula;
      const key = Number.isNaN(number) || isLong ? fold(text) : number;
      if (!ids.has(key)) ids.set(key, ids.size);
      return ids.get(key) ?? 0;
    });
  });
}
