/**
 * Tells title, header and first row apart where no column of colours helps. A row is a header on
 * evidence, and data on evidence; without either the user is asked.
 */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import {
  chosenHeadings,
  foldHeading,
  isNameHeading,
  isOrdinaryHeading,
  usualEnds,
} from "../table/headings.ts";
import {
  cellsAt,
  filled,
  hasCommentMark,
  type Row,
  uncommented,
  usualWidth,
} from "../table/rows.ts";
import { isEntry, isNumber } from "../table/values.ts";
import type { Sheet } from "./sheet.ts";

export interface Top {
  readonly titles: readonly Row[];
  /** The header if there is one, and else the first row of data. */
  readonly first: Row;
  /** Undefined if the file leaves it open. */
  readonly isHeader: boolean | undefined;
  /** The rest of the sample, without comments. */
  readonly below: readonly Row[];
}

/** How many rows of several cells may be titles. */
const MOST_TITLES = 10;

export function findTop(sheet: Sheet): Top {
  const { sample, options } = sheet;
  const rows = sample.filter((row) => !hasCommentMark(row));
  const wide = rows.filter((row) => filled(row) > 1);
  // A matrix may begin with a row that has one entry, but a line with only its size is a title.
  const isEntries = (row: Row): boolean =>
    row.cells.every(isEntry) && (row.width > 1 || options.padRows === true);
  const plain =
    (wide[0] && isEntries(wide[0]) ? rows.find(isEntries) : wide[0]) ?? rows[0] ?? sample[0];
  const topAt = (row: Row): Top => {
    const below = rows.filter(({ line }) => line > row.line);
    const first = withCorner(sheet, row, below);
    const titles = sample.filter(({ line }) => line < row.line);
    return { titles, first, isHeader: options.header ?? judge(sheet, first, below), below };
  };
  if (options.header === false || wide.length === 0 || plain.line < wide[0].line)
    return topAt(plain);

  // NumPy writes the header as a comment.
  const width = usualWidth(wide);
  const comment = sample.findLast((row) => row.line < plain.line && hasCommentMark(row));
  const bare = comment && uncommented(comment, sheet.delimiter);
  if (bare?.width === width && hasHeadings(sheet, bare) && !hasHeadings(sheet, plain))
    return topAt(bare);

  // A title may have several cells, but not as many as the header below it.
  const candidates = wide.slice(0, MOST_TITLES);
  const named = candidates.find((row) => isNamed(sheet, row));
  if (named || hasHeadings(sheet, plain)) return topAt(named ?? plain);
  const isGroups = filled(plain) < width && wide.length > 1 && hasHeadings(sheet, wide[1]);
  const later = topAt(
    isGroups ? wide[1] : (candidates.find((row) => row.cells.length >= width) ?? plain),
  );
  return judge(sheet, later.first, later.below) ? later : topAt(plain);
}

/** The header, or undefined if there is none. Throws if the file leaves that open. */
export function headerOf({ first, isHeader }: Top): Row | undefined {
  if (isHeader !== undefined) return isHeader ? first : undefined;
  throw new InputError(
    `cannot tell whether ${quoteAll(first.cells, 5)} is a header or data; give --header or --no-header`,
    first.line,
  );
}

/** R writes no heading over its row names. */
function withCorner({ delimiter }: Sheet, written: Row, below: readonly Row[]): Row {
  // A space at the end of a line is no cell.
  const trimmed = (row: Row): Row =>
    delimiter === " " ? { ...row, width: row.cells.length } : row;
  const row = trimmed(written);
  // Row names differ. Rows that are too long for another reason, such as a decimal comma, are an error.
  const areNames = new Set(cellsAt(below, 0)).size === below.length;
  return areNames && lacksCorner(row, below.map(trimmed))
    ? { ...row, cells: ["", ...row.cells], width: row.width + 1 }
    : written;
}

export function lacksCorner(header: Row, below: readonly Row[]): boolean {
  return (
    header.cells[0] !== "" &&
    below.every((row) => row.width === header.width + 1) &&
    below.some((row) => row.cells.length > header.width)
  );
}

/** Whether a row has the headings that the options name, or else the usual ones. */
export function isNamed({ options }: Sheet, { cells }: Row): boolean {
  const chosen = chosenHeadings(options);
  if (chosen.length === 0) return usualEnds(cells) !== undefined;
  const headings = cells.map(foldHeading);
  return chosen.every(
    (heading) =>
      headings.includes(heading) || heading.split(/ ?, ?/).every((part) => headings.includes(part)),
  );
}

function hasHeadings(sheet: Sheet, row: Row): boolean {
  return isNamed(sheet, row) || row.cells.filter(isOrdinaryHeading).length >= 2;
}

function judge(sheet: Sheet, row: Row, rest: readonly Row[]): boolean | undefined {
  const below = rest.filter(({ cells }) => cells.join() !== row.cells.join());
  const columns = row.cells
    .map((cell, at) => ({ cell, others: below.flatMap(({ cells }) => cells[at] || []) }))
    .filter(({ cell }) => cell !== "");
  const isValue = (cell: string): boolean => isEntry(cell) || /^(?:red|blue)$/i.test(cell);
  const holdsValues = (others: string[]): boolean =>
    2 * others.filter(isValue).length > others.length;
  const hasDigit = (cell: string): boolean => /\d/.test(cell);

  if (isNamed(sheet, row) || hasNumberedHeadings(row, below)) return true;
  // pandas numbers the columns that have no names.
  const isCounting = columns.length > 1 && columns.every(({ cell }, at) => cell === String(at));
  if (isCounting && columns.some(({ others }) => !others.every(isValue))) return true;
  // A heading may be a value too, as "conflict" is over a column that marks conflicts.
  const once = columns.filter(({ cell, others }) => !others.includes(cell));
  if (once.filter(({ cell }) => isOrdinaryHeading(cell)).length >= 2) return true;
  const recurs = once.length < columns.length;
  if (recurs || columns.some(({ cell, others }) => isValue(cell) && holdsValues(others)))
    return false;
  if (columns.some(({ cell, others }) => isOrdinaryHeading(cell) || holdsValues(others)))
    return true;
  if (columns.some(({ cell }) => isNumber(cell)) || columns.every(({ cell }) => hasDigit(cell)))
    return false;
  const standsOut = ({ cell, others }: (typeof columns)[number]): boolean =>
    !hasDigit(cell) && others.length > 1 && others.every(hasDigit);
  return columns.some(standsOut) || row.cells.some(isNameHeading) || undefined;
}

/** "Person 1" and "Person 2" are headings, unless the rows below go on with "Person 3". */
export function hasNumberedHeadings({ cells }: Row, below: readonly Row[]): boolean {
  const partsOf = (cell: string): string[] =>
    /^(\p{L}{4,}) ?(\d+|(?<= )[a-z])$/u.exec(foldHeading(cell))?.slice(1) ?? [];
  const numbered = cells.map(partsOf).filter(([stem]) => stem);
  const [stem] = numbered[0] ?? [];
  const marks = numbered.flatMap(([other, mark]) => (other === stem ? mark : [])).sort();
  if (!["1,2", "a,b"].includes(String(marks))) return false;
  const rows = below.filter((row) => row.cells.join() !== cells.join());
  return (
    rows.length > 0 && !rows.some((row) => row.cells.some((cell) => partsOf(cell)[0] === stem))
  );
}

/** Whether the header has been given a corner that the file lacks. */
export function hasRowNames({ sample }: Sheet, first: Row): boolean {
  return sample.some(({ line, cells }) => line === first.line && cells.length < first.cells.length);
}
