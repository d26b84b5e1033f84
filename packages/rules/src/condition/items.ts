/** Cells that list items, such as `Maps; Robots` or `[en, fr]`. Items are compared in any letter case. */
import { quote } from "@exact-matching/core/internal/text";
import { excerpt, fold } from "../language/mistake.ts";
import type { Scope } from "../scope.ts";
import type { Cells } from "../table/cells.ts";
import type { Field } from "../table/columns.ts";
import type { Check } from "./check.ts";

/** By slot, the distinct items. Commas part them only in a column that has no other separator. */
export function itemsOf(cells: Cells): string[][] {
  const texts = Array.from({ length: cells.size }, (_, slot) => cells.text(slot));
  const separator = texts.some((text) => /[;|\n]/.test(text)) ? /[;|\n]/ : ",";
  return texts.map((text) => {
    const items = text.replace(/^\[(.*)\]$/s, "$1").split(separator);
    const bare = items.map((item) => fold(item.trim().replace(/^(["'])(.*)\1$/s, "$2")));
    return [...new Set(bare)].filter((item) => item !== "");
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
  const needed = itemsOf(others);
  return {
    holds(pair) {
      const items = listed[cells.slot(pair)];
      return needed[others.slot(pair)].every((one) => items.has(one)) === wanted;
    },
  };
}
