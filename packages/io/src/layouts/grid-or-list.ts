/** Tells a grid from a list of pairs, where no colours help. */
import { InputError } from "@exact-matching/core";
import { range } from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { isOrdinaryHeading, isTotalsHeading, usualEnds } from "../table/headings.ts";
import { cellsAt, SAMPLE_ROWS } from "../table/rows.ts";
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
      `cannot tell what the columns of this file are; give ${formats.map((format) => `--format ${format}`).join(" or ")}, or state the columns, as with --options ${rest}, --choices ${rest} or --right; for a list of people, give --with, --left-where or --everyone`,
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
