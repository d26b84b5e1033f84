/** Rankings: a row for each chooser, with a column for each choice, a list in one cell, or a list of any length. */
import { InputError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { describeColumns, otherColumns, type Roles, range } from "../roles/roles.ts";
import { statedSeparator } from "../sheet/delimiter.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { headerOf, isNamed, type Top } from "../sheet/top.ts";
import { choiceColumns, ranksIn } from "../table/choice-headings.ts";
import { foldHeading, isOrdinaryHeading, isRemarkHeading, usualEnds } from "../table/headings.ts";
import { holdsLists, separatorOf } from "../table/items.ts";
import { cellsAt, hasCommentMark, marginOf, type Row } from "../table/rows.ts";
import { findOwners, leadingColumns } from "./owners.ts";
import { shownChoices } from "./shown-choices.ts";

export function isRanking({ options }: Sheet, top: Top): boolean {
  const { first } = top;
  if (options.header === false || options.right !== undefined || usualEnds(first.cells))
    return false;
  return (
    choiceColumns(first.cells).size > 1 ||
    (options.split !== "none" && shownChoices(top) !== undefined)
  );
}

export function proposeRanking(sheet: Sheet, top: Top): Roles {
  const { options } = sheet;
  const separator = statedSeparator(options);
  // A chooser without choices is a row of one cell, so without a header no such row is a title.
  const rows = sheet.sample.filter((row) => !hasCommentMark(row));
  if (rows.length === 0) throw new InputError("the file has only comments");
  const ranked = [...choiceColumns(top.first.cells)].sort(([a], [b]) => a - b).map(([, at]) => at);
  const isHeaded = ranked.length > (separator === undefined ? 0 : 1);
  const shown = options.header === false ? undefined : isHeaded ? ranked : shownChoices(top);
  const header = shown ? top.first : findHeader(sheet, top, rows[0]);
  const sample = rows.filter(({ line }) => line > (header?.line ?? 0));

  const stated = statedChoices(sheet, header);
  const last = header && separator ? [header.cells.length - 1] : undefined;
  const partners = stated ?? shown ?? last ?? restOfRow(sheet, header, sample);
  const cells = cellsAt(sample, partners[0]);
  const isList = stated || (shown && !isHeaded) || holdsLists(cells, separatorOf(cells));
  const isOpen = partners.length === 1 && options.split === undefined;
  const split = isOpen && isList ? separatorOf(cells) : separator;
  const headings = partners.map((at) => header?.cells[at] ?? "");
  const roles = {
    format: "ranking",
    header,
    topLine: (header ?? sample[0]).line,
    sample,
    width: partners.reduce(
      (most, at) => Math.max(most, at + 1),
      header?.width ?? longestRow(sheet),
    ),
    partners,
    ranks: partners.length > 1 || split === undefined ? ranksIn(headings) : undefined,
    split,
  } as const;
  const left = findOwners(sheet, roles);

  const isOdd =
    !header &&
    options.header === undefined &&
    recurs(sample[0], sample.slice(1), partners) === false;
  const doubt = `Line ${roles.topLine} was read as a person, though nobody else chose ${quote(sample[0]?.cells[partners[0]])}. If it is a header, give --header; --no-header confirms the person.`;
  const skipsAny =
    header && (header !== rows[0] || (!separator && otherColumns({ ...roles, left }).length > 0));
  const isCorrected =
    !stated && (split !== separator || (shown ? !isHeaded || separator : skipsAny));
  const correction = `The choices are now read from ${describeColumns(roles, partners)}.`;
  return {
    ...roles,
    left,
    warnings: [isOdd && doubt],
    corrections: [isCorrected ? correction : false],
  };
}

/** With `--split`, `--right` may name the one column that lists the choices. */
function statedChoices(sheet: Sheet, header: Row | undefined): number[] | undefined {
  const { options } = sheet;
  const choice = options.choices ?? (header && statedSeparator(options) && options.right);
  if (choice === undefined) return undefined;
  const width = Math.max(longestRow(sheet), header?.width ?? 0);
  return locateColumns(options.choices === undefined ? "right" : "choices", choice, header, {
    width,
  });
}

/** All that follows the name, but for remarks. */
function restOfRow(sheet: Sheet, header: Row | undefined, sample: readonly Row[]): number[] {
  const { left } = sheet.options;
  const margin = marginOf(header ? [header, ...sample] : sample);
  const names = left === undefined ? [] : locateColumns("left", left, header, header ?? sample[0]);
  const leading = header ? leadingColumns(header, sample, margin) : 1;
  const from = Math.max(margin + leading, ...names.map((at) => at + 1));
  return range(from, longestRow(sheet)).filter((at) => !isRemarkHeading(header?.cells[at] ?? ""));
}

function findHeader(sheet: Sheet, top: Top, first: Row): Row | undefined {
  const { header, choices } = sheet.options;
  if (header === false) return undefined;
  const headingsIn = (row: Row): number =>
    row.cells.filter(isOrdinaryHeading).length +
    (isNamed(sheet, row) ? row.width : 0) +
    (/^(?:choice|preference|ranking)s?$/.test(foldHeading(row.cells.at(-1) ?? "")) ? 1 : 0);
  // "student,choices" above rows of three cells has not lost its corner.
  const likeliest = top.first.line === first.line ? first : top.first;
  const isLater =
    headingsIn(likeliest) > headingsIn(first) && (top.isHeader || headingsIn(first) > 0);
  const found = isLater ? likeliest : [first].find(headingsIn);
  if (found || choices === undefined) return found ?? (header ? first : undefined);
  if (header) return likeliest;
  const columns = locateColumns("choices", choices, likeliest, { width: longestRow(sheet) });
  const isData = recurs(likeliest, top.below, columns);
  return (isData === undefined ? headerOf(top) : !isData) ? likeliest : undefined;
}

/** Whether others chose what this row has. Undefined if they chose too few things twice to tell. */
function recurs(row: Row, below: readonly Row[], columns: readonly number[]): boolean | undefined {
  const choicesOf = ({ cells }: Row): string[] =>
    columns
      .flatMap((at) => cells[at]?.split(/\s*[,;|[\]]\s*/) ?? [])
      .filter((choice) => choice !== "");
  const [own, others] = [choicesOf(row), below.flatMap(choicesOf)];
  const known = new Set(others);
  if (own.some((choice) => known.has(choice))) return true;
  return own.length > 0 && 2 * known.size <= others.length ? false : undefined;
}

function longestRow({ rows }: Sheet): number {
  let longest = 0;
  for (const row of rows) if (!hasCommentMark(row)) longest = Math.max(longest, row.cells.length);
  return longest;
}
