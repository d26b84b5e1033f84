/** Headings that are stacked over several rows, as a poll's month, day and hour are. */

import { filledIn } from "../roles/axis.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { hasCommentMark, marginOf, type Row } from "../table/rows.ts";
import { isAnswer, isEntry } from "../table/values.ts";

export interface Stack {
  /** The rows of headings, from the top. */
  readonly levels: readonly Row[];
  /** The row with the headings of the names: the last level, or one of its own below it. */
  readonly last: Row;
  readonly body: readonly Row[];
  /** The number of empty columns to the left of the grid. */
  readonly margin: number;
}

export function findStack({ sample }: Sheet, { first, below }: Top): Stack {
  const margin = marginOf([first, ...below]);
  const hasNoName = (row: Row): boolean => row.cells[margin] === "" && !hasCommentMark(row);
  const rest = (row: Row): readonly string[] => row.cells.slice(margin + 1);

  /** A row of values that has lost its name is an error, and must not pass for headings. */
  function continues(levels: readonly Row[], [row, ...body]: readonly Row[]): boolean {
    const cells = rest(row).filter((cell) => cell !== "");
    const values = new Set(body.flatMap(rest));
    if (body.length === 0 || cells.length === 0 || cells.every((cell) => values.has(cell)))
      return false;
    const labels = filledIn(rest(row).map((_, at) => levels.map((level) => rest(level)[at] ?? "")));
    const isGrouped =
      new Set(labels.filter((label) => label.length > 0).map(String)).size < cells.length;
    const isText = !cells.some((cell) => isEntry(cell) || isAnswer(cell) || values.has(cell));
    if (hasNoName(row)) return isGrouped || (isText && hasNoName(first));
    const isOverNumbers = [...values].every(isEntry);
    return (
      isText &&
      cells.length === rest(row).length &&
      ((isGrouped && (isOverNumbers || hasNoName(first))) || (isOverNumbers && isIndexRow(body[0])))
    );
  }
  // pandas gives the name of its index a row of its own.
  const isIndexRow = (row: Row): boolean =>
    row.cells.length === margin + 1 && row.width === first.width;

  const levels = [first];
  let body = below;
  for (; body.length > 0 && continues(levels, body); body = body.slice(1)) levels.push(body[0]);
  const hasIndexRow = levels.length > 1 && !levels.some(hasNoName) && isIndexRow(body[0]);
  const last = hasIndexRow ? body[0] : levels[levels.length - 1];

  // Over one row of headings a lone cell is a title; over a stack it is the month.
  const titles = sample.filter(({ line }) => line < first.line);
  const above = titles.slice(titles.findLastIndex((row) => !hasNoName(row)) + 1);
  const isLevel =
    levels.length > 1 || above.some((row) => rest(row).filter((cell) => cell !== "").length > 1);
  return {
    levels: [...(isLevel ? above : []), ...levels],
    last,
    body: body.slice(hasIndexRow ? 1 : 0),
    margin,
  };
}
