/** Where the names and the choices of rankings stand. */
import { InputError } from "@exact-matching/core";
import { locateColumn } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { foldHeading, isOrdinaryHeading } from "../table/headings.ts";
import { hasCommentMark, marginOf, type Row } from "../table/rows.ts";
import { choiceColumns } from "./choice-headings.ts";
import { tooManyCells } from "./list-rows.ts";
import { optionsIn, statedSeparator } from "./listed-options.ts";
import { findOwners, type Owners } from "./owners.ts";

export interface Plan extends Owners {
  readonly header?: Row;
  readonly firstLine: number;
  /** A row's choices. Those of rank r are at r - 1, and an empty text stands for none. */
  choicesOf(row: Row): readonly string[];
}

export function planRanking(sheet: Sheet, top: Top): Plan {
  const { options, sample } = sheet;
  const separator = statedSeparator(options);
  const choices =
    options.header === false ? new Map<number, number>() : choiceColumns(top.first.cells);
  if (choices.size > 0 && separator === undefined) {
    const header = top.first;
    const answers = [...choices.values()];
    const others = [...header.cells.keys()].filter((at) => !answers.includes(at));
    const ranks = [...Array(Math.max(...choices.keys())).keys()];
    return {
      ...findOwners(sheet, header, top.below, others, Math.min(...answers)),
      header,
      firstLine: header.line + 1,
      choicesOf(row) {
        if (row.cells.length > header.width) throw tooManyCells(sheet, row, header.width);
        return ranks.map((at) => row.cells[choices.get(at + 1) ?? -1] ?? "");
      },
    };
  }
  // A chooser without choices is a row of one cell, so here no such row is a title.
  const [first, ...below] = sample.filter((row) => !hasCommentMark(row));
  if (!first) throw new InputError("the file has only comments");
  const isHeader = ({ cells }: Row): boolean =>
    cells.some(isOrdinaryHeading) ||
    /^(?:choice|preference|ranking)s?$/.test(foldHeading(cells.at(-1) ?? ""));
  const header = (options.header ?? isHeader(first)) ? first : undefined;
  const firstLine = header ? header.line + 1 : first.line;
  if (header && separator !== undefined) {
    const answer =
      options.right === undefined
        ? header.cells.length - 1
        : locateColumn("right", options.right, header, header);
    const others = [...header.cells.keys()].filter((at) => at !== answer);
    const choicesOf = ({ cells }: Row): string[] => optionsIn(cells[answer] ?? "", separator);
    return { ...findOwners(sheet, header, below, others, answer), header, firstLine, choicesOf };
  }
  const name =
    options.left === undefined
      ? marginOf([first, ...below])
      : locateColumn("left", options.left, header, first);
  return {
    names: [name],
    leftHeading: header?.cells[name] || "left",
    carried: [],
    header,
    firstLine,
    choicesOf: ({ cells }) =>
      cells.slice(name + 1).flatMap((cell) => (separator ? optionsIn(cell, separator) : cell)),
  };
}
