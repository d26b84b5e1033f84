/** Who a row of answers belongs to, among the timestamps, addresses and remarks of a form. */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { foldHeading, isAddressHeading, isBookkeeping } from "../../table/headings.ts";
import { locateColumn } from "../../table/locate-column.ts";
import type { Row } from "../../table/rows.ts";
import type { Sheet } from "../../table/sheet.ts";
import type { Frame } from "../grid/grid.ts";

export type Owners = Pick<Frame, "names" | "leftHeading" | "carried">;

const NAME = /(?:^|\s)(?:name|surname|nom|nombre|naam|nome)\b/;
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
    leading.filter((at) => NAME.test(headingOf(at))),
    leading.filter(
      (at) =>
        !isBookkeeping(headingOf(at)) && !isAddressHeading(headingOf(at)) && headingOf(at) !== "id",
    ),
    leading.filter((at) => isAddressHeading(headingOf(at))),
    leading.filter((at) => headingOf(at) === "id" || headingOf(at) === ""),
  ].find((columns) => columns.length > 0);
  if (candidates?.length === 1) return candidates;
  if (others.length === 1) return [...others];
  throw new InputError(
    others.length === 0
      ? "no column says whose answers these are; add one with the names"
      : `cannot tell which of ${quoteAll((candidates ?? others).map((at) => header.cells[at]))} holds the names; give --left`,
    header.line,
  );
}
