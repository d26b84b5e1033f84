/**
 * Grids that ordinary headings make look like lists: a rota headed Day, Evening and Night, and a
 * timetable whose rows are named by a day and a time.
 */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { range } from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import {
  isOrdinaryHeading,
  isRemarkHeading,
  isSlotHeading,
  isTotalsHeading,
  usualEnds,
} from "../table/headings.ts";
import { cellsAt, marginOf } from "../table/rows.ts";
import { isAnswer, isEntry, isNumber } from "../table/values.ts";
import { leadingColumns } from "./owners.ts";

/** The first column of values, if the sheet is such a grid. Throws at a timetable whose cells leave it open. */
export function findRota({ options }: Sheet, { first, below, isHeader }: Top): number | undefined {
  const headings = first.cells;
  if (isHeader === false || options.right !== undefined || usualEnds(headings)) return undefined;
  const margin = marginOf([first, ...below]);
  const lead = margin + leadingColumns(first, below, margin);
  const isShifts =
    /^days?$/i.test(headings[lead] ?? "") &&
    /^(?:evening|night)s?$/i.test(headings[lead + 1] ?? "");
  const isSlots =
    !isShifts &&
    options.left === undefined &&
    [0, 1].every((at) => isSlotHeading(headings[margin + at] ?? ""));
  const from = isSlots ? margin + 2 : lead;
  const columns = range(from, headings.length).filter(
    (at) => !isRemarkHeading(headings[at]) && !isTotalsHeading(headings[at]),
  );
  const ordinary = columns.filter((at) =>
    isOrdinaryHeading(headings[at].replace(/(?<=\p{L})\d+$/u, "")),
  ).length;
  if (below.length === 0 || columns.length < 2 || 2 * ordinary > columns.length) return undefined;

  const [seconds, thirds] = columns.map((at) => cellsAt(below, at));
  const cells = columns.flatMap((at) => cellsAt(below, at));
  const isShared = seconds.some((cell) => cell !== "" && thirds.includes(cell));
  const areValues = cells.every((cell) => isEntry(cell) || isAnswer(cell));
  // No list has gaps for its right names, or answers that the next column has too.
  const isPlain =
    seconds.includes("") || (!seconds.every(isNumber) && (isShared || !thirds.every(isNumber)));
  if (!isSlots) {
    const isOnePerName =
      new Set(below.map((row) => row.cells.slice(margin, from).join())).size === below.length;
    const isGrid = isShifts
      ? areValues || isShared || seconds.includes("")
      : areValues && isPlain && (isShared || columns.length > 2);
    return ordinary > 0 && isOnePerName && isGrid ? from : undefined;
  }
  if (areValues) return isPlain || cells.includes("") ? from : undefined;
  if (!isShared || ordinary > 0 || 2 * cells.filter(isEntry).length > cells.length)
    return undefined;
  const [left, rest] = [`--left ${formatColumns([margin, margin + 1])}`, formatColumns(columns)];
  throw new InputError(
    `cannot tell whether ${quoteAll(headings.slice(margin, from))} together name a row, or are the two names of a pair; if the other headings are the partners, give ${left} --options ${rest}; if their cells are, give ${left} --choices ${rest}; or give --left ${margin + 1} --right ${margin + 2}`,
    first.line,
  );
}
