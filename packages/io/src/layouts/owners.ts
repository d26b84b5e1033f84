/** Who a row of answers belongs to, among the timestamps, addresses and remarks of a form. */
import { InputError } from "@exact-matching/core";
import { describeColumns, headingAt, type Roles, usedColumns } from "../roles/roles.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import {
  foldHeading,
  headsForm,
  isAddressHeading,
  isBookkeeping,
  isNameHeading,
  isPartOfName,
  isTimestamp,
} from "../table/headings.ts";
import { cellsAt, type Row } from "../table/rows.ts";

/** The columns of names, once those of the answers are known. */
export function findOwners({ options }: Sheet, roles: Omit<Roles, "left">): number[] {
  const { header, partners } = roles;
  const others = usedColumns(roles).filter((at) => !partners.includes(at));
  if (options.left === undefined)
    return findNames(roles, others, (options.choices ?? options.options) !== undefined);
  const names = locateColumns("left", options.left, header, roles);
  if (names.every((at) => !partners.includes(at))) return names;
  throw new InputError(
    "--left names a column of answers; name the one that says whose they are",
    header?.line,
  );
}

/** How many columns, from `margin` on, say who answered and when. At least one. */
export function leadingColumns(header: Row, body: readonly Row[], margin: number): number {
  const headings = header.cells.slice(margin).map(foldHeading);
  const isForm = headsForm(headings);
  const isFormal = (heading: string): boolean => heading === "id" || isTimestamp(heading);
  const end = headings.findIndex(
    (heading) =>
      !(isNameHeading(heading) || isAddressHeading(heading) || (isForm && isFormal(heading))),
  );
  const leading = end < 0 ? headings : headings.slice(0, end);
  // "Student name" and "Project name" are the two ends of a pair.
  const names = leading.filter(
    (heading, at) =>
      isNameHeading(heading) &&
      !isPartOfName(heading) &&
      cellsAt(body, margin + at).some((cell) => cell !== ""),
  );
  if (names.length > 1) return leading.indexOf(names[0]) + 1;
  // After a timestamp alone, the next column is the name, whatever it is called.
  return leading.length + (leading.every(isFormal) ? 1 : 0);
}

function findNames(
  roles: Omit<Roles, "left">,
  others: readonly number[],
  areAnswersStated: boolean,
): number[] {
  const { header, sample, partners } = roles;
  if (others.length === 0 && roles.labels) return [];
  if (!header && others.length > 0) return [others[0]];
  const headingOf = (at: number): string => foldHeading(headingAt(roles, at));
  const distinct = (at: number): number => new Set(cellsAt(sample, at)).size;
  // An anonymous form leaves its own columns for the name and the address empty, or all alike.
  const usable = others.filter((at) => sample.length < 2 || distinct(at) > 1);
  const parts = usable.filter((at) => isPartOfName(headingOf(at)));
  if (parts.length === 2) return parts;
  const firstAnswer = partners.reduce((least, at) => Math.min(least, at), roles.width);
  const leading = usable.filter((at) => at < firstAnswer);
  const candidates = [
    usable.filter((at) => /^(?:your |full )*name$/.test(headingOf(at))),
    leading.filter((at) => isNameHeading(headingOf(at))),
    leading.filter(
      (at) =>
        !isBookkeeping(headingOf(at)) && !isAddressHeading(headingOf(at)) && headingOf(at) !== "id",
    ),
    leading.filter((at) => isAddressHeading(headingOf(at))),
    leading.filter((at) => headingOf(at) === "id" || headingOf(at) === ""),
  ].find((columns) => columns.length > 0);
  if (candidates?.length === 1) return candidates;
  // Of a student and a group, only the first is different in every row.
  const unique = candidates?.filter((at) => distinct(at) === sample.length) ?? [];
  if (unique.length === 1) return unique;
  if (others.length === 1) return [...others];
  const halves = candidates?.filter((at) => /^(?:first|last)$/.test(headingOf(at)));
  if (halves?.length === 2) return halves;
  if (areAnswersStated && unique.length > 0 && unique[0] === others[0]) return [unique[0]];
  throw new InputError(
    others.length === 0
      ? "no column says whose answers these are; add one with the names"
      : `cannot tell which of ${describeColumns(roles, candidates ?? others)} holds the names; give --left`,
    header?.line,
  );
}
