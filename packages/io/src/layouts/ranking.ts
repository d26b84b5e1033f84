/** Rankings: a row for each chooser, with a column for each choice, a list in one cell, or a list of any length. */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { describeColumns, type Roles, range } from "../roles/roles.ts";
import { statedSeparator } from "../sheet/delimiter.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { headerOf, isNamed, type Top } from "../sheet/top.ts";
import { choiceColumns, numberedChoices, ranksIn } from "../table/choice-headings.ts";
import { columnOf } from "../table/column.ts";
import {
  foldHeading,
  isOrdinaryHeading,
  isRemarkHeading,
  isTimestamp,
  usualEnds,
} from "../table/headings.ts";
import { holdsLists, itemsIn } from "../table/items.ts";
import { cellsAt, hasCommentMark, marginOf, type Row, SAMPLE_ROWS } from "../table/rows.ts";
import { isAnswer, isEntry } from "../table/values.ts";
import { findOwners, leadingColumns } from "./owners.ts";

const LIST_HEADING = /\b(?:rank(?:ed|ing)?|order)\b/i;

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
  const headed =
    options.header === false ? new Map<number, number>() : choiceColumns(top.first.cells);
  const isHeaded = headed.size > (separator === undefined ? 0 : 1);
  const shown = isHeaded || options.header === false ? undefined : shownChoices(top);
  // A chooser without choices is a row of one cell, so without a header no such row is a title.
  const rows = sheet.sample.filter((row) => !hasCommentMark(row));
  if (rows.length === 0) throw new InputError("the file has only comments");
  const header = isHeaded || shown ? top.first : findHeader(sheet, top, rows);
  const sample = rows.filter(({ line }) => line > (header?.line ?? 0));
  const margin = marginOf(header ? [header, ...sample] : sample);

  const flag = options.choices === undefined ? "right" : "choices";
  const choice = options.choices ?? (header && separator ? options.right : undefined);
  const proposed = isHeaded ? [...headed].sort(([a], [b]) => a - b).map(([, at]) => at) : shown;
  const isWhole = (proposed ?? (header && separator)) && choice === undefined;
  const longest = isWhole ? 0 : longestRow(sheet);
  const stated =
    choice === undefined
      ? undefined
      : locateColumns(flag, choice, header, { width: Math.max(longest, header?.width ?? 0) });
  const partners =
    stated ?? proposed ?? (header && separator ? [header.cells.length - 1] : restOfRow());
  function restOfRow(): number[] {
    const names =
      options.left === undefined
        ? []
        : locateColumns("left", options.left, header, header ?? sample[0]);
    const from = Math.max(
      margin + (header ? leadingColumns(header, sample, margin) : 1),
      ...names.map((at) => at + 1),
    );
    return range(from, Math.max(from, longest)).filter(
      (at) => !isRemarkHeading(header?.cells[at] ?? ""),
    );
  }

  const isList =
    partners.length === 1 && (stated ?? shown) !== undefined && options.split === undefined;
  const roles = {
    format: "ranking",
    header,
    topLine: (header ?? sample[0]).line,
    sample,
    width: partners.reduce((most, at) => Math.max(most, at + 1), header?.width ?? longest),
    partners,
    ranks:
      header && (partners.length > 1 || (!isList && !separator))
        ? ranksIn(partners.map((at) => header.cells[at] ?? ""))
        : undefined,
    split: isList ? separatorOf(cellsAt(sample, partners[0])) : separator,
  } as const;
  const left = findOwners(sheet, roles);
  const isOdd =
    !header &&
    options.header === undefined &&
    recurs(sample[0], sample.slice(1), partners) === false;
  const doubt = `Line ${roles.topLine} was read as a person, though nobody else chose ${quoteAll(cellsAt(sample.slice(0, 1), partners[0]))}. If it is a header, give --header; --no-header confirms the person.`;
  const isNovel = isHeaded
    ? separator !== undefined
    : shown ||
      (header && header !== rows[0]) ||
      (header && !separator && left[0] + 1 < partners[0]);
  return {
    ...roles,
    left,
    warnings: isOdd ? [doubt] : [],
    corrections:
      isNovel && options.choices === undefined
        ? [`The choices are now read from ${describeColumns(roles, partners)}.`]
        : [],
  };
}

function findHeader(sheet: Sheet, top: Top, [first]: readonly Row[]): Row | undefined {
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

function separatorOf(cells: readonly string[]): string {
  const marks = [";", "|", "\n", ",", ">"].filter((mark) =>
    cells.some((cell) => cell.includes(mark)),
  );
  return marks.find((mark) => holdsLists(cells, mark)) ?? marks[0] ?? ",";
}

/** Choices that no heading calls so: under "Project 1", "Project 2", or a whole order in one cell. */
function shownChoices({ first, below, isHeader }: Top): number[] | undefined {
  if (isHeader === false || below.length === 0) return undefined;
  const isForm = first.cells.slice(0, 2).some(isTimestamp);
  const margin = marginOf([first, ...below]);
  // A list of pairs comes back to its names.
  if (!isForm && new Set(cellsAt(below, margin)).size < 0.9 * below.length) return undefined;
  const areChoices = (lists: readonly (readonly string[])[]): boolean => {
    const all = lists.flat();
    const once = lists.filter((list) => new Set(list).size === list.length);
    return (
      lists.some((list) => list.length > 1) &&
      new Set(all).size < all.length &&
      once.length > 0.75 * lists.length
    );
  };
  const numbered = numberedChoices(first.cells, isForm);
  if (numbered[0] > margin) {
    const lists = below.map(({ cells }) => numbered.flatMap((at) => cells[at] || []));
    const isValue = (cell: string): boolean => isEntry(cell) || isAnswer(cell);
    if (areChoices(lists) && lists.flat().filter(isValue).length < lists.flat().length / 4)
      return numbered;
  }
  const lists = range(margin + 1, first.cells.length).filter((at) => {
    const cells = cellsAt(below, at).filter((cell) => cell !== "");
    const isBracketed =
      cells.every((cell) => /^\[.*\]$/.test(cell)) &&
      (below.length < SAMPLE_ROWS / 2 || /list|choice|pref/i.test(first.cells[at]));
    if (!isBracketed && !cells.some((cell) => /[;,]/.test(cell))) return false;
    const column = columnOf("", cells);
    const distinct = itemsIn(column, separatorOf(cells)).items;
    const items = Array.from(column.codes, (code) => distinct[code]);
    // Microsoft Forms gives every option in each answer to a ranking, and ends each with a semicolon.
    const isReordered =
      cells.every((cell) => cell.endsWith(";")) &&
      distinct.length > 1 &&
      items.every(({ length }) => length === new Set(items.flat()).size);
    return (isBracketed || isReordered || LIST_HEADING.test(first.cells[at])) && areChoices(items);
  });
  return lists.length === 1 ? lists : undefined;
}
