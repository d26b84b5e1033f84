/** Grids, polls and the grids of forms: the headings are the options. */
import { filledIn, type Label } from "../roles/axis.ts";
import { describeColumns, type Roles, range } from "../roles/roles.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import {
  foldHeading,
  isOrdinaryHeading,
  isRemarkHeading,
  REMARK_HEADING,
} from "../table/headings.ts";
import { cellsAt, type Row } from "../table/rows.ts";
import { isAnswer, isEntry } from "../table/values.ts";
import { findOwners, leadingColumns } from "./owners.ts";
import { findStack, type Stack } from "./stack.ts";

/** `start` is the first column of values, if that is known. */
export function proposeGrid(sheet: Sheet, top: Top, start?: number): Roles {
  const { options } = sheet;
  const stack = findStack(sheet, top);
  const { levels, last, body, margin } = stack;
  const widest = Math.max(...levels.map(({ cells }) => cells.length));
  const stated = statedOptions(sheet, last, Math.max(widest, last.width));
  const from =
    stated?.reduce((least, at) => Math.min(least, at)) ?? start ?? firstValueColumn(sheet, stack);
  const width = (stated ?? []).reduce((most, at) => Math.max(most, at + 1), Math.max(from, widest));
  const labels = filledIn(range(from, width).map((at) => cellsAt(levels, at)));
  // The heading of a column without a role may stand on any row of the stack.
  const headingsAt = (at: number): string[] => cellsAt([...levels, last], at);
  const cells = range(0, width).map(
    (at) => headingsAt(at).find(isRemarkHeading) ?? last.cells[at] ?? "",
  );
  const header = { ...last, cells };
  const remarks = range(from, width).filter((at) => isRemark(cells[at], at, from, body));
  const partners = stated ?? range(from, width).filter((at) => !remarks.includes(at));
  const roles = {
    format: "grid",
    header,
    topLine: levels[0].line,
    sample: body,
    width,
    partners,
    labels: partners.map((at) => labels[at - from]),
  } as const;
  // Several columns of labels make one name, as a day and an hour do. A form has just one that counts.
  const isForm = options.left !== undefined || leadingColumns(last, body, margin) > 1;
  const isAsProposed = !stated || from === firstValueColumn(sheet, stack);
  const novel = stated ? [] : remarks.filter((at) => !REMARK_HEADING.test(foldHeading(cells[at])));
  return {
    ...roles,
    left: isForm || !isAsProposed ? findOwners(sheet, roles) : range(margin, from),
    corrections: [
      novel.length > 0 && `${describeColumns(roles, novel)} is no longer read as an option.`,
    ],
  };
}

/** A form's answers under "Question [Monday]", if that is what the sheet has. */
export function proposeQuestions(sheet: Sheet, { first, below }: Top): Roles | undefined {
  const questions = first.cells.map(questionIn);
  const partners =
    statedOptions(sheet, first, first.width) ??
    range(0, first.cells.length).filter((at) => questions[at]);
  const asked = partners.flatMap((at) => questions[at]?.[0] ?? []);
  // "Cost [EUR]" and "Time [min]" are no such questions.
  if (
    partners[0] === 0 ||
    new Set(asked).size === asked.length ||
    sheet.options.right !== undefined
  )
    return undefined;
  const isOne = new Set(asked).size === 1;
  const labelOf = (at: number): Label =>
    questions[at]?.slice(isOne ? 1 : 0) ?? (first.cells[at] ? [first.cells[at]] : []);
  const roles = {
    format: "grid",
    header: first,
    topLine: first.line,
    sample: below,
    width: partners.reduce((most, at) => Math.max(most, at + 1), first.cells.length),
    partners,
    labels: partners.map(labelOf),
  } as const;
  const nested = partners.filter((at) => /\].*\]$/.test(first.cells[at] ?? ""));
  return {
    ...roles,
    left: findOwners(sheet, roles),
    corrections: [
      nested.length > 0 && `${describeColumns(roles, nested)} are now read as options.`,
    ],
  };
}

function statedOptions({ options }: Sheet, header: Row, width: number): number[] | undefined {
  return options.options === undefined
    ? undefined
    : locateColumns("options", options.options, header, { width });
}

/** The question and the option of a heading that ends in brackets, which may hold further brackets. */
function questionIn(heading: string): Label | undefined {
  if (!heading.endsWith("]")) return undefined;
  for (let at = heading.length - 2, depth = 1; at >= 0; at--) {
    depth += heading[at] === "]" ? 1 : heading[at] === "[" ? -1 : 0;
    if (depth === 0)
      return at < heading.length - 2
        ? [heading.slice(0, at).trim(), heading.slice(at + 1, -1)]
        : undefined;
  }
  return undefined;
}

/** "Anything else?" is an option only if its cells are those of the first one. */
function isRemark(heading: string, at: number, from: number, body: readonly Row[]): boolean {
  if (REMARK_HEADING.test(foldHeading(heading))) return true;
  const isProse = (cell: string): boolean =>
    !isEntry(cell) && !isAnswer(cell) && !cellsAt(body, from).includes(cell);
  const cells = cellsAt(body, at).filter((cell) => cell !== "");
  return at > from && isRemarkHeading(heading) && (cells.length === 0 || cells.some(isProse));
}

/** The columns before it are labels: of a form, without a heading, or of text beside numbers and answers. */
function firstValueColumn({ options }: Sheet, { levels, last, body, margin }: Stack): number {
  const chosen =
    options.left === undefined
      ? 0
      : Math.max(...locateColumns("left", options.left, last, last)) + 1;
  const width = levels[levels.length - 1].cells.length;
  const holdsText = (at: number): boolean =>
    cellsAt(body, at).filter((cell) => !isEntry(cell) && !isAnswer(cell)).length > body.length / 2;
  const isUnheaded = (at: number): boolean => cellsAt(levels, at).every((cell) => cell === "");
  const hasValues = range(margin + 1, width).some(
    (at) => !holdsText(at) && cellsAt(body, at).some((cell) => cell !== ""),
  );
  const isLabel = (at: number): boolean =>
    isUnheaded(at)
      ? cellsAt(body, at).some((cell) => cell !== "")
      : hasValues && holdsText(at) && isOrdinaryHeading(last.cells[at] ?? "");
  let from = Math.max(chosen, margin + leadingColumns(last, body, margin));
  while (from < width - 1 && isLabel(from)) from++;
  return from;
}
