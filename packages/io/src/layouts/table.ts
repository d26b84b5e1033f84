/** Tables that have no pairs: one that is joined to them, or a list of people. */
import { quoteAll } from "@exact-matching/core/internal/text";
import { headingAt, type Roles, usedColumns } from "../roles/roles.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { findTop } from "../sheet/top.ts";
import {
  describesPerson,
  isBookkeeping,
  isNameHeading,
  isOrdinaryHeading,
  isPartOfName,
} from "../table/headings.ts";
import { cellsAt, hasCommentMark, type Row, usualWidth } from "../table/rows.ts";
import { isEntry, isNumeral } from "../table/values.ts";

/** A table for a join always has a header. */
export function proposeTable(sheet: Sheet): Roles {
  const { first, below, titles } = findTop(sheet);
  // A title or a row of groups may be as wide as a narrow table, but the header below has more headings.
  const [second, ...rest] = below;
  const isSetOff =
    second?.line > first.line + 1 || first.cells.some((cell) => /^20\d\d(?:\D|$)/.test(cell));
  const isTitle =
    rest.length > 0 &&
    headingsIn(second) > Math.max(headingsIn(first), isSetOff ? 0 : 1) &&
    !second.cells.some(isEntry);
  // R and pandas leave the corner empty, and over one column that leaves a single cell.
  const lone = titles.findLast(
    ({ cells, line }) =>
      line === first.line - 1 && cells[0] === "" && cells.length === 2 && first.width === 2,
  );
  const [header, sample] = lone
    ? [lone, [first, ...below]]
    : isTitle
      ? [second, rest]
      : [first, below];
  return {
    format: "edge-list",
    header,
    topLine: header.line,
    sample,
    width: header.width,
    corrections: isTitle ? [`Line ${first.line} is now read as a title.`] : [],
    left: [],
    partners: [],
  };
}

/** A list of people may be nothing but their names. */
export function proposePeople(sheet: Sheet): Roles {
  const { options } = sheet;
  const table = proposeTable(sheet);
  const { first, isHeader } = findTop(sheet);
  const verdict =
    options.header ?? (table.topLine !== first.line || headingsIn(first) > 0 || isHeader);
  const sample = sheet.sample.filter((row) => row.line >= first.line && !hasCommentMark(row));
  const roles =
    verdict === false
      ? { ...table, header: undefined, topLine: first.line, sample, width: usualWidth(sample) }
      : table;
  const doubt = `${quoteAll(first.cells, 5)} was read as a header. If it is the first of the list, give --no-header; --header confirms it.`;
  return {
    ...roles,
    left:
      options.left === undefined
        ? findNames(roles)
        : locateColumns("left", options.left, roles.header, roles),
    warnings: verdict === undefined ? [doubt] : [],
  };
}

/** The columns without a heading in which R or pandas numbered the rows, or repeated their names. */
export function indexColumns(roles: Roles): number[] {
  const used = usedColumns(roles);
  const headed = used.find((at) => headingAt(roles, at)) ?? 0;
  return used.filter(
    (at) =>
      at < headed &&
      roles.sample.every(({ cells }) => isNumeral(cells[at] ?? "") || cells[at] === cells[at + 1]),
  );
}

function findNames(roles: Roles): number[] {
  const index = indexColumns(roles);
  const isAside = (at: number): boolean =>
    headingAt(roles, at) ? isBookkeeping(headingAt(roles, at)) : index.includes(at);
  const proper = usedColumns(roles).filter((at) => !isAside(at));
  const firstTwo = proper.slice(0, 2);
  if (firstTwo.length === 2 && firstTwo.every((at) => isPartOfName(headingAt(roles, at))))
    return firstTwo;
  // R's numbers of the rows may be all that tells the units of a study apart.
  const isNamed = new Set(cellsAt(roles.sample, proper[0])).size > roles.sample.length / 2;
  return [(isNamed ? proper[0] : index[0]) ?? proper[0] ?? 0];
}

function headingsIn({ cells }: Row): number {
  return cells.filter(
    (cell) => isOrdinaryHeading(cell) || isNameHeading(cell) || describesPerson(cell),
  ).length;
}
