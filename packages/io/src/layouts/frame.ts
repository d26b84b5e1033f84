import { locateColumn } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { foldHeading, isOrdinaryHeading, REMARK_HEADING } from "../table/headings.ts";
import { cellsAt } from "../table/rows.ts";
import { isAnswer, isEntry } from "../table/values.ts";
import { filledIn } from "./axis.ts";
import type { Frame } from "./grid.ts";
import { findOwners, leadingColumns } from "./owners.ts";
import { findStack, type Stack } from "./stack.ts";

/** Google Forms heads each row of a question's grid like this. */
const QUESTION = /^([^[]*\S)?\s*\[([^\]]+)\]$/;

export function findFrame(sheet: Sheet, top: Top): Frame {
  const stack = findStack(sheet, top);
  const { levels, last, body, margin } = stack;
  const from = firstValueColumn(sheet, stack);
  const width = Math.max(from, ...levels.map(({ cells }) => cells.length));
  const labels = filledIn(range(from, width).map((at) => cellsAt(levels, at)));
  const remarkHeading = (at: number): string | undefined =>
    cellsAt([...levels, last], at).find((cell) => REMARK_HEADING.test(foldHeading(cell)));
  const leading = range(margin, from);
  // Several columns of labels make one name, as a day and an hour do. A form has just one that counts.
  const isForm = sheet.options.left !== undefined || leadingColumns(last, body, margin) > 1;
  const owners = isForm
    ? findOwners(sheet, last, body, leading, from)
    : {
        names: leading,
        leftHeading: (leading.length === 1 && last.cells[margin]) || "left",
        carried: [],
      };
  const remarks = range(from, width).flatMap((at) => {
    const heading = remarkHeading(at);
    return heading === undefined ? [] : [{ heading, from: at }];
  });
  return {
    ...owners,
    carried: [...owners.carried, ...remarks],
    headerLines: [levels[0].line, last.line],
    from,
    headings: labels.map((label, at) => (remarkHeading(from + at) ? undefined : label)),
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

/** The columns before it are labels: of a form, without a heading, or of text beside numbers and answers. */
function firstValueColumn({ options }: Sheet, { levels, last, body, margin }: Stack): number {
  const chosen =
    options.left === undefined ? 0 : locateColumn("left", options.left, last, last) + 1;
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

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, at) => from + at);
}
