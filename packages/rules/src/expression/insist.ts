/** A `let` must have a value for every pair that can be chosen. */
import { directionsOf, matchesIn } from "../condition/matches.ts";
import type { Predicate } from "../language/condition.ts";
import type { Source } from "../language/reader.ts";
import type { Field } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";

/** `bans` are the conditions of the plain `none` rules. */
export function insistOnValues(
  sheet: Sheet,
  lets: readonly Field[],
  bans: readonly { source: Source; where: Predicate }[],
): void {
  const faulty = lets.filter((field) => sheet.cells(field).numbers.includes(Number.NaN));
  if (faulty.length === 0) return;
  const banned = new Uint8Array(sheet.count);
  for (const { source, where } of bans) {
    for (const pair of matchesIn(sheet, directionsOf({ sheet, source }, where)).pairs)
      banned[pair] = 1;
  }
  for (const field of faulty) {
    const cells = sheet.cells(field);
    const { numbers } = cells;
    const pair = banned.findIndex(
      (isBanned, at) => !isBanned && Number.isNaN(numbers[cells.slot(at)]),
    );
    if (pair >= 0)
      field.formula?.explain(field.side ? sheet.bySlot(field.side) : sheet, cells.slot(pair));
  }
}
