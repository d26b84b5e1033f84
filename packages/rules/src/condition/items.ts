/** Cells that list items, such as `Maps; Robots` or `[en, fr]`. Items are compared in any letter case. */
import { quote } from "@exact-matching/core/internal/text";
import { excerpt, fold } from "../language/mistake.ts";
import type { Scope } from "../scope.ts";
import type { Cells } from "../table/cells.ts";
import { type Field, isName } from "../table/columns.ts";
import type { Check } from "./check.ts";

const SEPARATOR = /[;|\n]/;

/**
 * By slot, the distinct items. Commas part them only in a cell with no other separator, and not if that
 * cell is itself an item elsewhere, as `Tuesday, March 5` may be.
 */
export function itemsOf(cells: Cells): string[][] {
  const texts = Array.from({ length: cells.size }, (_, slot) =>
    cells.text(slot).replace(/^\[(.*)\]$/s, "$1"),
  );
  const parted = (text: string, separator: RegExp | string): string[] =>
    text.split(separator).map((item) => fold(item.trim().replace(/^(["'])(.*)\1$/s, "$2")));
  const whole = new Set(
    texts.flatMap((text) => (SEPARATOR.test(text) ? parted(text, SEPARATOR) : [])),
  );
  return texts.map((text) => {
    const items = parted(text, SEPARATOR.test(text) || whole.has(fold(text)) ? SEPARATOR : ",");
    return [...new Set(items)].filter((item) => item !== "");
  });
}

/** Whether `field` lists `item`, or all that another column lists. */
export function containment(
  { sheet, source }: Scope,
  field: Field,
  item: Field | string,
  wanted: boolean,
): Check {
  const cells = sheet.cells(field, true);
  const listed = itemsOf(cells).map((items) => new Set(items));
  if (typeof item === "string") {
    const has = listed.map((items) => items.has(fold(item)));
    if (!has.includes(true)) {
      sheet.notes.add(
        `In ${excerpt(source.text)}, no cell of ${quote(field.column.heading)} lists ${quote(item)}.`,
      );
    }
    return { holds: (pair) => has[cells.slot(pair)] === wanted };
  }
  const others = sheet.cells(item, true);
  const wholes = Array.from({ length: others.size }, (_, slot) => fold(others.text(slot)));
  const parts = isName(item) ? wholes.map((name) => [name]) : itemsOf(others);
  return {
    holds(pair) {
      const [items, slot] = [listed[cells.slot(pair)], others.slot(pair)];
      const hasAll = parts[slot].length > 0 && parts[slot].every((one) => items.has(one));
      return (hasAll || items.has(wholes[slot])) === wanted;
    },
  };
}
