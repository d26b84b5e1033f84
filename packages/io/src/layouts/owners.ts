/** Who a row of answers belongs to, among the timestamps, addresses and remarks of a form. */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { locateColumn } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import {
  foldHeading,
  isAddressHeading,
  isBookkeeping,
  isNameHeading,
  isTimestamp,
} from "../table/headings.ts";
import { cellsAt, type Row } from "../table/rows.ts";
import type { Frame } from "./grid.ts";

export type Owners = Pick<Frame, "names" | "leftHeading" | "carried">;

const PART_OF_NAME = /^(?:(?:first|last|given|family) name|surname)$/;

/** `others` are the columns that hold no answer, and `firstAnswer` the first that does. */
export function findOwners(
  { options }: Sheet,
  header: Row,
  body: readonly Row[],
  others: readonly number[],
  firstAnswer: number,
): Owners {
  const names =
    options.left === undefined
      ? findNames(header, body, others, firstAnswer)
      : [locateColumn("left", options.left, header, header)];
  if (!others.includes(names[0])) {
    throw new InputError(
      "--left names a column of answers; name the one that says whose they are",
      header.line,
    );
  }
  const carried = others
    .filter(
      (at) => !names.includes(at) && (header.cells[at] || body.some(({ cells }) => cells[at])),
    )
    .map((from) => ({ heading: header.cells[from], from }));
  return {
    names,
    leftHeading: names.length > 1 ? "name" : header.cells[names[0]] || "left",
    carried,
  };
}

/** How many columns, from `margin` on, say who answered and when. At least one. */
export function leadingColumns(header: Row, body: readonly Row[], margin: number): number {
  const headings = header.cells.slice(margin).map(foldHeading);
  const isForm = headings.slice(0, 2).some(isTimestamp);
  const end = headings.findIndex(
    (heading) =>
      !(
        isNameHeading(heading) ||
        isAddressHeading(heading) ||
        (isForm && (heading === "id" || isTimestamp(heading)))
      ),
  );
  const leading = end < 0 ? headings : headings.slice(0, end);
  // "Student name" and "Project name" are the two ends of a pair.
  const names = leading.filter(
    (heading, at) =>
      isNameHeading(heading) &&
      !PART_OF_NAME.test(heading) &&
      cellsAt(body, margin + at).some((cell) => cell !== ""),
  );
  if (names.length > 1) return leading.indexOf(names[0]) + 1;
  // After a timestamp alone, the next column is the name, whatever it is called.
  return (
    leading.length + (leading.every((heading) => heading === "id" || isTimestamp(heading)) ? 1 : 0)
  );
}

function findNames(
  header: Row,
  body: readonly Row[],
  others: readonly number[],
  firstAnswer: number,
): number[] {
  const headingOf = (at: number): string => foldHeading(header.cells[at]);
  // An anonymous form leaves its own columns for the name and the address empty, or all alike.
  const usable = others.filter((at) => {
    const cells = body.map((row) => row.cells[at] ?? "");
    return cells.length < 2 || new Set(cells).size > 1;
  });
  const parts = usable.filter((at) => PART_OF_NAME.test(headingOf(at)));
  if (parts.length === 2) return parts;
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
  const unique = candidates?.filter((at) => new Set(cellsAt(body, at)).size === body.length);
  if (unique?.length === 1) return unique;
  if (others.length === 1) return [...others];
  throw new InputError(
    others.length === 0
      ? "no column says whose answers these are; add one with the names"
      : `cannot tell which of ${quoteAll((candidates ?? others).map((at) => header.cells[at]))} holds the names; give --left`,
    header.line,
  );
}
