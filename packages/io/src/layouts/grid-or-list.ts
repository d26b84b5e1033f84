/** Tells a grid from a list of pairs, where no colours help. */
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
import { cellsAt, marginOf, SAMPLE_ROWS } from "../table/rows.ts";
import { isAnswer, isEntry, isNumber, isNumeral } from "../table/values.ts";
import { leadingColumns } from "./owners.ts";
import { findStack } from "./stack.ts";

const WIDEST_LIST = 10;

/** Throws if the sheet could be either. */
export function isGrid(sheet: Sheet, top: Top): boolean {
  const { options } = sheet;
  const { first } = top;
  if (options.header === false || options.right !== undefined || usualEnds(first.cells))
    return false;
  const { levels, body, margin } = findStack(sheet, top);
  // Above the headings of a list, a row of groups is a title.
  if (levels.length > 1) return first.cells.slice(margin + 1).filter(isOrdinaryHeading).length < 2;
  const from = margin + leadingColumns(first, body, margin);
  const headings = first.cells.slice(from);
  if (body.length === 0 || headings.length === 0) return false;

  const corner = first.cells[margin];
  const names = body.map(({ cells }) => cells.slice(margin, from).join());
  // In a list these would be the right names, and the first column after them.
  const [seconds, thirds] = [cellsAt(body, from), cellsAt(body, from + 1)];
  // Beside a column of numbers, x and y are names and no answers.
  const isValue = (cell: string): boolean =>
    isEntry(cell) || cell === "-" || (isAnswer(cell) && !thirds.every(isNumber));
  const holdsValues = seconds.filter(isValue).length > seconds.length / 2;
  const sharesValues = seconds.some((cell) => cell !== "" && thirds.includes(cell));
  const ordinary = headings.filter(
    (cell) => isOrdinaryHeading(cell) && !isTotalsHeading(cell),
  ).length;
  const isNumbered = names.every(isNumeral);
  const rest = formatColumns(range(from, first.cells.length));
  const doubt = (...formats: string[]): InputError =>
    new InputError(
      `cannot tell what the columns of this file are; give ${formats.map((format) => `--format ${format}`).join(" or ")}, or state the columns, as with --options ${rest} or --choices ${rest}; for a list of people, give --with, --left-where or --everyone`,
      first.line,
    );

  if (corner === "") {
    // A list from R or pandas has an empty corner too, over its index.
    if (headings.length < 2 || headings[0] === "" || (holdsValues && !isNumbered)) return true;
    if (ordinary > 1 || (ordinary > 0 && isNumbered)) return false;
    return !isNumbered || holdsValues || sharesValues || seconds.includes("");
  }
  if (options.left !== undefined || headings.length < 2 || ordinary > 0) return false;
  // A list comes back to a name with another partner. A grid does so only for one more seat.
  const returns = new Set(body.map(({ cells }) => cells.join())).size > new Set(names).size;
  if (!holdsValues) {
    if (top.isHeader !== false && sharesValues && !returns)
      throw doubt("grid", "ranking", "edge-list");
    return false;
  }
  if (top.isHeader === false && !isOrdinaryHeading(corner)) {
    if (headings.length > 2 && !returns && !isNumbered) throw doubt("grid", "matrix", "edge-list");
    return false;
  }
  const mayBeNames = seconds.every((cell) => isNumeral(cell) || !isValue(cell));
  if (mayBeNames && returns) return false;
  // Without its index, a data frame of numbers has headings but no names.
  if (names.every(isEntry) && !isOrdinaryHeading(corner))
    throw doubt("grid", "matrix", "edge-list");
  // Beyond the sample, a long list may yet come back to its names.
  const mayReturn = sheet.sample.length >= SAMPLE_ROWS && headings.length < WIDEST_LIST;
  if (!mayBeNames || (headings.length > 2 && new Set(seconds).size > 1 && !mayReturn)) return true;
  throw doubt("grid", "edge-list");
}

/**
 * Grids that ordinary headings make look like lists: a rota headed Day, Evening and Night, and a
 * timetable whose rows are named by a day and a time.
 */
export function isRota({ options }: Sheet, { first, below, isHeader }: Top): boolean {
  if (
    isHeader === false ||
    options.right !== undefined ||
    usualEnds(first.cells) ||
    below.length === 0
  )
    return false;
  const margin = marginOf([first, ...below]);
  const isSlots =
    options.left === undefined &&
    [0, 1].every((at) => isSlotHeading(first.cells[margin + at] ?? ""));
  const from = margin + (isSlots ? 2 : leadingColumns(first, below, margin));
  const columns = range(from, first.cells.length).filter(
    (at) => !isRemarkHeading(first.cells[at]) && !isTotalsHeading(first.cells[at]),
  );
  const ordinary = columns.filter((at) =>
    isOrdinaryHeading(first.cells[at].replace(/(?<=\p{L})\d+$/u, "")),
  );
  if (columns.length < 2 || 2 * ordinary.length > columns.length) return false;
  const [seconds, thirds] = columns.map((at) => cellsAt(below, at));
  const cells = columns.flatMap((at) => cellsAt(below, at));
  const isShared = seconds.some((cell) => cell !== "" && thirds.includes(cell));
  const names = new Set(below.map((row) => row.cells.slice(margin, from).join()));
  if (!cells.every((cell) => isEntry(cell) || isAnswer(cell))) {
    if (
      !isSlots ||
      !isShared ||
      ordinary.length > 0 ||
      cells.filter(isEntry).length > cells.length / 2
    )
      return false;
    const [left, rest] = [formatColumns([margin, margin + 1]), formatColumns(columns)];
    throw new InputError(
      `cannot tell whether ${quoteAll(first.cells.slice(margin, from))} together name a row, or are the two names of a pair; if the other headings are the partners, give --left ${left} --options ${rest}; if their cells are, give --left ${left} --choices ${rest}; or give --left ${margin + 1} --right ${margin + 2}`,
      first.line,
    );
  }
  // No list has answers or gaps for its right names.
  const isPlain =
    seconds.some((cell) => cell === "" || !isNumber(cell)) &&
    (isShared || !thirds.every(isNumber) || seconds.includes(""));
  if (isSlots) return isPlain || cells.includes("");
  const isShifts = columns.some((at) => /^(?:night|evening)s?$/i.test(first.cells[at]));
  return (
    ordinary.length > 0 &&
    names.size === below.length &&
    (isShifts || (isPlain && (isShared || columns.length > 2)))
  );
}
