/** The layout of a table of pairs whose names are known already. */
import type { FileOptions } from "../options.ts";
import { range } from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { findTop } from "../sheet/top.ts";
import { usualEnds } from "../table/headings.ts";
import { cellsAt, marginOf } from "../table/rows.ts";
import { outline } from "../table/spelling.ts";
import { isAnswer, isEntry } from "../table/values.ts";
import { isRanking } from "./ranking.ts";

/** None if the names show nothing that the headings do not. */
export function optionsByNames(sheet: Sheet, names: readonly string[]): FileOptions {
  const top = findTop(sheet);
  const { first, below } = top;
  if (usualEnds(first.cells) || isRanking(sheet, top)) return {};
  const known = new Set(names.map(outline));
  const isName = (cell: string = ""): boolean => cell !== "" && known.has(outline(cell));
  const markIn = (cell: string): string | undefined =>
    isName(cell)
      ? undefined
      : [";", ","].find((mark) => cell.split(mark).some((part) => isName(part.trim())));
  const margin = marginOf([first, ...below]);
  const columns = range(margin, Math.max(first.width, below[0]?.width ?? 0));
  const counts = columns.map(
    (at) => cellsAt([first, ...below], at).filter((cell) => isName(cell) || markIn(cell)).length,
  );

  const headed = columns.slice(1).filter((at) => isName(first.cells[at]));
  const holdsValues = (at: number): boolean =>
    cellsAt(below, at).every((cell) => !isName(cell) || isEntry(cell) || isAnswer(cell));
  const isNumbers = first.cells.every(isEntry) && first.cells[margin] !== "";
  if (
    headed.length > 0 &&
    !isName(first.cells[margin]) &&
    !isNumbers &&
    headed.every(holdsValues)
  ) {
    return { format: "grid" };
  }
  // Where the names are numbers, a value may be one too, so the first columns that mostly hold names count.
  const most = Math.max(...counts);
  const [left, right] = columns.filter((_, at) => counts[at] > 0 && 2 * counts[at] >= most);
  if (right === undefined || (isNumbers && columns.length > 3)) return {};
  const ends = [left, right].sort(
    (a, b) => Number(cellsAt(below, a).some(markIn)) - Number(cellsAt(below, b).some(markIn)),
  );
  return {
    header: !isName(first.cells[left]) && !isName(first.cells[right]),
    left: formatColumns([ends[0]]),
    right: formatColumns([ends[1]]),
    split:
      cellsAt([first, ...below], ends[1])
        .map(markIn)
        .find((mark) => mark) ?? "none",
  };
}
