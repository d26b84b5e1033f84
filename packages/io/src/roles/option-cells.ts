/** The pairs of a grid: a heading is the right name, and the cell is the value. */
import { InputError } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import { type Sheet, withDecimalMark } from "../sheet/sheet.ts";
import { pick, pruned } from "../table/column.ts";
import { isTotalsHeading } from "../table/headings.ts";
import { NO_PAIR } from "../table/values.ts";
import { type Answers, axisOf, type Label } from "./axis.ts";
import type { Body } from "./body.ts";
import { type Roles, range } from "./roles.ts";

const TOTALS = "Totals before a column of remarks are no longer read as an option.";

export function readOptions(
  sheet: Sheet,
  roles: Roles,
  body: Body,
  rowLabels: readonly Label[],
): Answers {
  const { palette, isColored } = sheet;
  const { block, from, count } = body;
  const { labels = [] } = roles;
  const offsets = roles.partners.map((column) => column - from);
  const notes: string[] = [];

  /** How many of the labels count. The last may head totals, unless its cells are all colours. */
  function countOf(what: string, all: readonly Label[], lastCells: () => number[]): number {
    const name = all.at(-1)?.find(isTotalsHeading);
    if (name === undefined || all.length < 2) return all.length;
    const texts = lastCells().map((cell) => cellText(block, cell));
    if (isColored && texts.every((text) => text === "" || palette.read(text))) return all.length;
    notes.push(`Skipped the last ${what}, ${quote(name)}, as totals.`);
    return all.length - 1;
  }
  const rowCount = countOf("row", rowLabels, () =>
    offsets.map((at) => (body.rowCount - 1) * count + at),
  );
  const width = countOf("column", labels, () =>
    range(0, body.rowCount).map((row) => row * count + offsets[labels.length - 1]),
  );

  const isBlankAPair = isColored && (palette.read("") ?? "skip") !== "skip";
  const isPair = (text: string): boolean =>
    text === "" ? isBlankAPair : !NO_PAIR.test(text) || palette.read(text) !== undefined;
  const pairCodes = block.kind === "text" ? block.texts.map(isPair) : [];
  const named = labels.slice(0, width).filter((label) => label.length > 0);
  const [cells, rows, partners] = [0, 1, 2].map(() => new Int32Array(rowCount * named.length));
  let [pairs, marked] = [0, 0];
  for (let row = 0; row < rowCount; row++) {
    for (let at = 0, partner = 0; at < width; at++) {
      const cell = row * count + offsets[at];
      const hasName = labels[at].length > 0;
      const holdsPair =
        block.kind === "text" ? pairCodes[block.codes[cell]] : !Number.isNaN(block.numbers[cell]);
      if (holdsPair && hasName) {
        cells[pairs] = cell;
        rows[pairs] = row;
        partners[pairs++] = partner;
      } else if (cellText(block, cell) !== "") {
        if (holdsPair) {
          const fault = `column ${roles.partners[at] + 1} has ${quote(cellText(block, cell))} but no name`;
          throw new InputError(fault, lineOf(body, row));
        }
        marked++;
      }
      if (hasName) partner++;
    }
  }
  if (marked > 0)
    notes.push(`Read ${counted(marked, "cell")} with Inf, NaN, NA or the like as no pair.`);
  return {
    rowCount,
    right: axisOf("right", "right", named, sheet.options),
    rows: rows.subarray(0, pairs),
    partners: partners.subarray(0, pairs),
    values: withDecimalMark(sheet, [pruned(pick(block, cells.subarray(0, pairs)))])[0],
    notes,
    corrections: [width < labels.length && from + count < roles.width && TOTALS],
  };
}
