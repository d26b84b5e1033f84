/** Matrices of numbers without labels, as NumPy, R and MATLAB write them. Rows and columns count from 1. */
import { InputError } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Roles, range } from "../roles/roles.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { isOrdinaryHeading } from "../table/headings.ts";
import { hasCommentMark, marginOf, type Row, usualWidth } from "../table/rows.ts";
import { isEntry, isNumeral, isWhole } from "../table/values.ts";
import { fold, shortened } from "../text/fold.ts";

/** Whether the sheet is a matrix and not a list. Throws if it could be either. */
export function isMatrix({ options, isColored }: Sheet, { first, below }: Top): boolean {
  const rows = [first, ...below];
  if ((options.left ?? options.right ?? options.color) !== undefined) return false;
  const isNumeric = ({ cells }: Row): boolean => cells.every(isEntry);
  if (below.length === 0 || !below.every(isNumeric)) return false;
  if (!isNumeric(first)) {
    // Under headings, a first column of fractions holds no names.
    const hasFractions =
      first.cells[0] !== "" &&
      below.some(({ cells }) => /^-?\d+\.\d/.test(cells[0]) && !isNumeral(cells[0]));
    return (
      (hasFractions && !first.cells.some(isOrdinaryHeading)) ||
      (hasDefaultHeadings(first) && (first.width > 3 || !hasNumberedPairs(below)))
    );
  }
  if (hasNumberedAxes(first, below)) return false;
  const width = usualWidth(rows);
  if (isColored && width <= 3) return false;
  if (!hasNumberedPairs(rows)) return true;
  if (rows.some((row) => row.width !== width) || (width <= 3 && rows.length !== width))
    return false;
  if (width > 3 && (rows.length <= width || isBinary(rows))) return true;
  throw new InputError(
    `cannot tell a matrix with ${width} columns from a list of numbered pairs; give --format matrix or --format edge-list`,
    first.line,
  );
}

/** For a list without a header, which a small matrix can pass for. */
export function warnOfMatrix({ options }: Sheet, rows: readonly Row[]): string[] {
  if (options.format !== undefined || (options.left ?? options.right) !== undefined) return [];
  // One cell in twenty may be a slip.
  const cells = rows.flatMap((row) => row.cells);
  if (rows.length < 2 || cells.filter(isEntry).length < 0.95 * cells.length) return [];
  const width = usualWidth(rows);
  if (rows.length > width && !isBinary(rows) && hasNumberedPairs(rows)) return [];
  return [
    `Each row was read as a pair of numbered names. If the file is a matrix with ${counted(width, "column")}, give --format matrix; --format edge-list confirms the list.`,
  ];
}

/** Labels are used if the first row or the first column has text. */
export function proposeMatrix(sheet: Sheet, top: Top): Roles {
  const { first, below } = top;
  const hasHeader = sheet.options.header ?? isHeader(top);
  const body = hasHeader ? below : [first, ...below];
  const margin = sheet.delimiter === undefined ? marginOf([first, ...below]) : 0;
  const hasNames =
    body.length > 0 &&
    body.every(({ cells }) => !isEntry(cells[margin])) &&
    body.some(({ cells }) => cells.slice(margin + 1).every(isEntry));
  const from = margin + (hasNames || (hasHeader && first.cells[margin] === "") ? 1 : 0);
  // Between spaces, an empty last cell is only a space at the end of the line.
  let width = hasHeader || sheet.delimiter === " " ? first.cells.length : first.width;
  // A lower triangle widens from row to row.
  if (sheet.options.padRows && !hasHeader) {
    for (const row of sheet.rows)
      if (!hasCommentMark(row)) width = Math.max(width, row.cells.length);
  }
  const header = hasHeader ? first : undefined;
  const [stated, partners = range(from, width).filter((at) => !stated?.includes(at))] = (
    ["left", "options"] as const
  ).map((flag) => {
    const choice = sheet.options[flag];
    return choice === undefined ? undefined : locateColumns(flag, choice, header, { width });
  });
  const left = (stated ?? (from > margin ? [margin] : [])).filter((at) => !partners.includes(at));
  const labels = partners.map((at, place) =>
    [header ? (header.cells[at] ?? "") : String(place + 1)].filter((label) => label !== ""),
  );
  return {
    format: "matrix",
    header,
    topLine: first.line,
    sample: body,
    width,
    left,
    partners,
    labels,
  };
}

function isHeader({ first, below }: Top): boolean {
  const rest = first.cells.slice(1);
  if (!rest.every(isEntry)) return below.every(({ cells }) => cells.slice(1).every(isEntry));
  // pandas heads the columns 0, 1, 2, and so begins a matrix of distances along a line.
  if (first.cells.length < 3 || !first.cells.every((cell, at) => cell === String(at))) return false;
  if (
    below.length + 1 === first.cells.length &&
    below.every(({ cells }, at) => cells[at + 1] === "0")
  )
    return false;
  if (below.some(({ cells }) => cells.some((cell) => cell.includes(".")))) return true;
  throw new InputError(
    "cannot tell whether 0, 1, 2, … are headings or a row of the matrix; give --header or --no-header",
    first.line,
  );
}

/** V1, V2, … from R, Var1, … from MATLAB, and Column1, … from Excel. */
function hasDefaultHeadings({ cells }: Row): boolean {
  const stem = cells[0].slice(0, -1);
  return (
    /^(?:V|X|Var|Column)$/.test(stem) && cells.every((cell, at) => cell === `${stem}${at + 1}`)
  );
}

/** An empty corner, with different numbers along the top and down the side, is a grid's. */
function hasNumberedAxes(first: Row, below: readonly Row[]): boolean {
  const axes = [first.cells.slice(1), below.map(({ cells }) => cells[0])];
  const isAxis = (names: string[]): boolean =>
    names.every(isWhole) && new Set(names).size === names.length;
  return first.cells[0] === "" && axes.every(isAxis);
}

/** Whether most rows begin with two whole numbers. */
function hasNumberedPairs(rows: readonly Row[]): boolean {
  const isPair = ({ cells: [left, right = "0"] }: Row): boolean =>
    isNumeral(left) && isNumeral(right);
  return rows.filter(isPair).length > 0.75 * rows.length;
}

function isBinary(rows: readonly Row[]): boolean {
  return rows.every(({ cells }) => cells.every((cell) => /^[01]$/.test(fold(shortened(cell)))));
}
