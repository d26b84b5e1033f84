/** Finds a grid's headings from the shape of the sheet, whatever its cells hold. */
import { InputError } from "@exact-matching/core";
import {
  isBookkeeping,
  isOrdinaryHeading,
  isTotalsHeading,
  usualEnds,
} from "../../table/headings.ts";
import { hasCommentMark, indent, type Row } from "../../table/rows.ts";
import type { Sheet } from "../../table/sheet.ts";
import type { Top } from "../../table/top.ts";
import { isEntry, isWhole } from "../../table/values.ts";
import { findOwners } from "../form/owners.ts";
import { filledIn } from "./axis.ts";
import type { Frame } from "./grid.ts";

/** Google Forms heads each row of a question's grid like this. */
const QUESTION = /^(.*\S)?\s*\[([^\]]+)\]$/s;

/** Whether the sheet is a grid and not a list. Throws if it could be either. */
export function isGrid(sheet: Sheet, top: Top): boolean {
  const { first, below } = top;
  const { options } = sheet;
  if (options.header === false || options.right !== undefined || below.length === 0) return false;
  const margin = marginOf([first, ...below]);
  const [corner, ...headings] = first.cells.slice(margin);
  if (usualEnds(first.cells) || headings.length === 0) return false;
  const rows = below.map(({ cells }) => cells.slice(margin));
  const firsts = rows.map(([name]) => name);
  const ordinary = headings.filter(
    (cell) => isOrdinaryHeading(cell) && !isTotalsHeading(cell),
  ).length;
  // A list from R or pandas has an empty corner too, over its index.
  const isIndexed =
    headings.length > 1 && (ordinary > 1 || (ordinary > 0 && firsts.every(isWhole)));
  if (corner === "") return !isIndexed || headings[0] === "";
  if (options.left !== undefined || isBookkeeping(corner) || headings.length < 2) return false;
  if (findStack(sheet, top).length > 1) return true;

  const seconds = rows.map(([, second = ""]) => second);
  if (!seconds.every((cell) => isEntry(cell) || isAnswer(cell)) || ordinary > 0) return false;
  // Without a header, "Ann,3,5" is no grid; under "Reviewer,101,102" the numbers are names.
  if (!top.isHeader && !isOrdinaryHeading(corner)) return false;
  if (!seconds.every(isWhole)) return true;
  // A list comes back to a name with another partner. A grid does so only for one more seat.
  if (new Set(rows.map(String)).size > new Set(firsts).size) return false;
  if (headings.length > 2 && new Set(seconds).size > 1) return true;
  throw new InputError(
    "cannot tell a grid from a list of pairs; give --format grid or --format edge-list",
    first.line,
  );
}

export function findFrame(sheet: Sheet, top: Top): Frame {
  const stack = findStack(sheet, top);
  const last = stack[stack.length - 1];
  const body = top.below.filter(({ line }) => line > last.line);
  const margin = marginOf([...stack, ...body]);
  const width = Math.max(...stack.map(({ cells }) => cells.length));
  // pandas gives the index a row of its own under stacked headings.
  const levels =
    stack.length > 2 && last.cells.length < stack[0].cells.length && stack[0].cells[margin] !== ""
      ? stack.slice(0, -1)
      : stack;
  const from = firstValueColumn(levels, body, margin);
  const names = [...Array(from - margin).keys()].map((at) => margin + at);
  const labels = [...Array(Math.max(0, width - from)).keys()].map((at) =>
    levels.map(({ cells }) => cells[from + at] ?? ""),
  );
  return {
    headerLines: [stack[0].line, last.line],
    names,
    leftHeading:
      (names.length === 1 && (levels.length === 1 || levels !== stack) && last.cells[margin]) ||
      "left",
    carried: [],
    from,
    headings: filledIn(labels),
  };
}

/** The frame of a form's answers under "Question [Monday]", if that is what the sheet has. */
export function questionFrame(sheet: Sheet, { first, below }: Top): Frame | undefined {
  const questions = first.cells.map((cell) => QUESTION.exec(cell) ?? undefined);
  const asked = questions.flatMap((question) => (question ? [question[1] ?? ""] : []));
  // "Cost [EUR]" and "Time [min]" are no such questions.
  const from = questions.findIndex((question) => question !== undefined);
  if (from < 1 || new Set(asked).size === asked.length || sheet.options.right !== undefined)
    return undefined;
  const others = [...first.cells.keys()].filter((at) => !questions[at]);
  const isOne = new Set(asked).size === 1;
  return {
    headerLines: [first.line, first.line],
    ...findOwners(sheet, first, below, others, from),
    from,
    headings: questions
      .slice(from)
      .map((question) => question && (isOne ? [question[2]] : [question[1] ?? "", question[2]])),
  };
}

/** The rows of headings, from the top. */
function findStack({ sample }: Sheet, { first, below }: Top): Row[] {
  const margin = marginOf([first, ...below]);
  const hasNoName = (row: Row): boolean => row.cells[margin] === "" && !hasCommentMark(row);
  if (hasNoName(first)) {
    // A poll's month may be a lone cell over its days.
    const above = sample.filter(({ line }) => line < first.line);
    const start = above.findLastIndex((row) => !hasNoName(row)) + 1;
    const end = below.findIndex((row) => !hasNoName(row));
    const under = below.slice(0, Math.max(0, end));
    const body = below.slice(under.length);
    // A row of values that has lost its name is an error, and no heading.
    const values = new Set(body.flatMap(({ cells }) => cells.slice(margin + 1)));
    const isHeadings = ({ cells }: Row): boolean =>
      cells.some((cell) => cell !== "" && !values.has(cell));
    const isNumeric = ({ cells }: Row): boolean => cells.every(isEntry);
    const span = Math.max(0, ...under.map(({ cells }) => cells.length)) - indent(first);
    const isGrouped = new Set(first.cells.filter((cell) => cell !== "")).size < span;
    const isStacked = under.every(isHeadings) && (isGrouped || !under.some(isNumeric));
    return [...above.slice(start), first, ...(isStacked ? under : [])];
  }
  // pandas names each level in the corner, above a row with only the name of the index.
  const lone = below.findIndex(
    (row) => row.cells.length === margin + 1 && row.width === first.width,
  );
  const levels = [first, ...below.slice(0, Math.max(0, lone))];
  const isText = ({ cells }: Row): boolean =>
    cells.length === first.cells.length && !cells.slice(margin + 1).some(isEntry);
  const isNumeric = ({ cells }: Row): boolean => cells.slice(margin + 1).every(isEntry);
  const isStacked =
    levels.length > 1 && levels.every(isText) && below.slice(lone + 1).every(isNumeric);
  return isStacked ? [...levels, below[lone]] : [first];
}

/** Names may take several columns: those without a heading above them, or of text beside numbers. */
function firstValueColumn(levels: readonly Row[], body: readonly Row[], margin: number): number {
  const holds = (at: number, test: (cell: string) => boolean): boolean =>
    body.some(({ cells }) => cells[at] && test(cells[at]));
  const isUnheaded = (at: number): boolean => levels.every(({ cells }) => cells[at] === "");
  const width = levels[levels.length - 1].cells.length;
  let from = margin + 1;
  while (from < width - 1 && isUnheaded(from) && holds(from, () => true)) from++;
  let numbers = width;
  while (numbers > from && !holds(numbers - 1, (cell) => !isEntry(cell))) numbers--;
  const isNamed = (at: number): boolean => isOrdinaryHeading(levels[levels.length - 1].cells[at]);
  while (from < numbers && numbers < width && isNamed(from)) from++;
  return from;
}

function isAnswer(cell: string): boolean {
  return /^(?:yes|no|maybe|y|n|x|ok|\(ok\)|if need be|red|blue|conflict|[-?✓✔])$/i.test(cell);
}

function marginOf(rows: readonly Row[]): number {
  return Math.min(...rows.map(indent));
}
