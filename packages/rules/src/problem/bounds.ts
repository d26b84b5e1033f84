/** One bound of a limit for each group, in the limit's units and rounded inwards. */
import { problemLimits } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { toUnits } from "../decimal.ts";
import type { Bound } from "../language/rule.ts";
import type { Scope } from "../scope.ts";
import type { Cells } from "../table/cells.ts";
import { rootOf } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";
import { type Groups, NO_GROUP } from "./groups.ts";

type Which = "lower" | "upper";

/** As plain numbers: one for all groups, or one for each. Undefined is no bound. */
export type StatedBounds = readonly (string | undefined)[];

export function statedBounds(
  scope: Scope,
  bound: Bound | undefined,
  which: Which,
  groups: Groups,
  removed: Uint8Array,
): StatedBounds {
  if (typeof bound !== "object") return [bound?.toString()];
  if ("decimal" in bound) return [bound.decimal];
  return columnByGroup(scope, bound.column, groups, removed, which === "lower");
}

/** No sum gets beyond `problemLimits.sum`, so a bound that does is `clamped`: it always holds, or never. */
export function boundsInUnits(
  stated: StatedBounds,
  which: Which,
  count: number,
  decimals: number,
): { bounds: Float64Array; clamped: boolean; rounded: boolean } {
  const free = which === "lower" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  const known = new Map<string | undefined, number>([[undefined, free]]);
  let [clamped, rounded] = [false, false];
  function inwards(plain: string | undefined): number {
    let units = known.get(plain);
    if (units === undefined && plain !== undefined) {
      units = plain.endsWith("Infinity")
        ? Number(plain)
        : toUnits(plain, decimals, which === "lower" ? "up" : "down");
      if (Number.isFinite(units))
        rounded ||= units !== toUnits(plain, decimals, which === "lower" ? "down" : "up");
      if (Math.abs(units) > problemLimits.sum && Number(plain) !== free) clamped = true;
      if (Math.abs(units) > problemLimits.sum) {
        units =
          Math.sign(units) === Math.sign(free) ? free : Math.sign(units) * (problemLimits.sum + 1);
      }
      known.set(plain, units);
    }
    return units ?? free;
  }
  const bounds =
    stated.length === count
      ? Float64Array.from(stated, inwards)
      : new Float64Array(count).fill(inwards(stated[0]));
  return { bounds, clamped, rounded };
}

/**
 * Each group's one value in a column, as a plain number. A group whose pairs are all removed may
 * have none, and so may a group without pairs unless it is `needed`.
 */
function columnByGroup(
  { sheet, source }: Scope,
  column: string,
  groups: Groups,
  removed: Uint8Array,
  needed: boolean,
): (string | undefined)[] {
  const fields = sheet.schema.resolve(column, source);
  const values = new Float64Array(groups.count).fill(Number.NaN);
  const plain = new Array<string | undefined>(groups.count).fill(undefined);
  const hasPair = new Uint8Array(groups.count);
  const labelOf = (group: number): string =>
    groups.labels ? quote(groups.labels[group]) : "the table";

  function record(group: number, cells: Cells, slot: number, value: number): void {
    if (values[group] === value) return;
    if (plain[group] !== undefined) {
      const { text, line } = sheet.describe(cells, slot);
      const reason = `${text}, but elsewhere ${labelOf(group)} has ${plain[group]}`;
      source.fail(`${reason}; a bound must be the same throughout its group`, column, line);
    }
    values[group] = value;
    plain[group] = cells.shortened.has(slot)
      ? cells.numerals.plain(cells.text(slot))
      : String(value);
  }

  const ends = groups.ends.flatMap((end, at) =>
    (groups.ends.length === 2 ? [fields[at] ?? fields[0]] : fields).map((field) => {
      const cells = sheet.cells(field);
      return { ...end, cells, read: numberReader(sheet, cells) };
    }),
  );
  for (const { row, cells, read } of ends) {
    for (let pair = 0; pair < row.length; pair++) {
      if (row[pair] === NO_GROUP) continue;
      hasPair[row[pair]] = 1;
      const slot = cells.slot(pair);
      const value = removed[pair] ? cells.numbers[slot] : read(slot);
      if (!Number.isNaN(value)) record(row[pair], cells, slot, value);
      else if (!removed[pair]) failOnCell(sheet, source, cells, slot);
    }
  }
  for (const { keys, bySlot, cells, read } of ends) {
    if (!bySlot || !cells.codes || rootOf(cells.field) !== rootOf(keys[0])) continue;
    bySlot.forEach((group, slot) => {
      if (group === NO_GROUP || (hasPair[group] && plain[group] !== undefined)) return;
      if (!Number.isNaN(read(slot))) record(group, cells, slot, read(slot));
      else if (needed && !hasPair[group]) failOnCell(sheet, source, cells, slot);
    });
  }
  return plain.map((value, group) => {
    if (value !== undefined || hasPair[group] || !needed) return value;
    if (sheet.empty !== undefined) return String(sheet.empty);
    return source.fail(`${labelOf(group)} is in no pair, so it has no ${quote(column)}`, column);
  });
}
