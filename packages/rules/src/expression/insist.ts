/** A `let` must have a value for every pair that can be chosen. */
import type { Task } from "@exact-matching/core/internal/task";
import { type Ban, bannedIn } from "../condition/bans.ts";
import type { Field } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";

/** `bans` are the conditions of the plain `none` rules. */
export function* insistOnValues(
  sheet: Sheet,
  lets: readonly Field[],
  bans: readonly Ban[],
): Task<void> {
  const faulty = lets.filter((field) => sheet.cells(field).numbers.includes(Number.NaN));
  if (faulty.length === 0) return;
  const { banned } = yield* bannedIn(sheet, bans);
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
