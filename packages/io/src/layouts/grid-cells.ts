/** Which cells of a grid are pairs. The cells are numbered row after row. */
import type { Column } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Sheet } from "../sheet/sheet.ts";
import { rowsWhere } from "../table/column.ts";
import { isTotalsHeading } from "../table/headings.ts";
import type { Label } from "./axis.ts";

/** Leaves out the rows and columns that have no label, and throws at a value under an empty one. */
export function pairsAmong(
  values: Column,
  rows: readonly (Label | undefined)[],
  columns: readonly (Label | undefined)[],
  isPair: (text: string) => boolean,
  nameless: (cell: number) => Error,
): { positions: Int32Array; notes: string[] } {
  const width = columns.length;
  const pairCodes = values.kind === "text" ? values.texts.map(isPair) : [];
  let marked = 0;
  const positions = rowsWhere(rows.length * width, (cell) => {
    const label = columns[cell % width];
    if (label === undefined || rows[Math.floor(cell / width)] === undefined) return false;
    const holdsPair =
      values.kind === "text" ? pairCodes[values.codes[cell]] : !Number.isNaN(values.numbers[cell]);
    if (holdsPair && label.length > 0) return true;
    if (cellText(values, cell) === "") return false;
    if (holdsPair) throw nameless(cell);
    marked++;
    return false;
  });
  const note = `Read ${counted(marked, "cell")} with Inf, NaN, NA or the like as no pair.`;
  return { positions, notes: marked > 0 ? [note] : [] };
}

/** The row and the column of each of these cells. */
export function spread(cells: Int32Array, width: number): [Int32Array, Int32Array] {
  const [rows, columns] = [new Int32Array(cells.length), new Int32Array(cells.length)];
  for (let at = 0; at < cells.length; at++) {
    rows[at] = cells[at] / width;
    columns[at] = cells[at] % width;
  }
  return [rows, columns];
}

/** Takes the label from a last row or column of totals, unless its cells are all colours. */
export function dropTotals(
  { palette, isColored }: Sheet,
  values: Column,
  rows: (Label | undefined)[],
  columns: (Label | undefined)[],
): { notes: string[]; warnings: string[] } {
  const [notes, warnings]: string[][] = [[], []];
  const [height, width] = [rows.length, columns.length];
  const ends = [
    { what: "row", labels: rows, cells: columns.map((_, at) => (height - 1) * width + at) },
    { what: "column", labels: columns, cells: rows.map((_, at) => at * width + width - 1) },
  ];
  for (const { what, labels, cells } of ends) {
    const name = labels.at(-1)?.find(isTotalsHeading);
    if (name === undefined || labels.length < 2) continue;
    const texts = cells.map((cell) => cellText(values, cell));
    if (isColored && texts.every((text) => text === "" || palette.read(text))) {
      warnings.push(
        `The last ${what}, ${quote(name)}, was read as a name. If it holds totals, delete it.`,
      );
    } else {
      labels[labels.length - 1] = undefined;
      notes.push(`Skipped the last ${what}, ${quote(name)}, as totals.`);
    }
  }
  return { notes, warnings };
}
