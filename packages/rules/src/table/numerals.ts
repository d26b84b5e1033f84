/** Numbers as people type them in cells, with either decimal mark and with thousands marks. */
import type { Column } from "@exact-matching/core";
import { PLAIN_NUMBER } from "../decimal.ts";

/** The cell is a number, but which one depends on a decimal mark that nothing settles. */
export const DOUBTFUL = "doubtful";

const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([, '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

function withMark(cell: string, mark: "." | ","): string | undefined {
  const text = cell.trim().replace(/^−/, "-");
  if (/^[+-]?(?:inf|infinity|∞)$/i.test(text)) return text[0] === "-" ? "-Infinity" : "Infinity";
  const thousands = GROUPED[mark].exec(text)?.[1];
  const digits = thousands ? text.replaceAll(thousands, "") : text;
  if (digits.includes(mark === "." ? "," : ".")) return undefined;
  const plain = digits.replace(",", ".");
  return PLAIN_NUMBER.test(plain) ? plain : undefined;
}

/** Whether a cell is empty, or says that it is as R, pandas or Stata do. */
export function isAbsent(cell: string): boolean {
  return /^(?:|NA|N\/A|NaN|nan|NULL|null|\.)$/.test(cell);
}

export interface Numerals {
  /** Whether a comma is taken for the decimal mark. */
  readonly comma: boolean;
  /** A cell as `Number` reads it, or `DOUBTFUL`. Undefined if it is no number. */
  plain(cell: string): string | undefined;
}

/** Unless the file says which mark is decimal, a cell that makes sense with only one of them does. */
export function numeralsOf(column: Column): Numerals {
  const stated = column.kind === "text" ? column.decimalMark : ".";
  const shown = new Set<"." | ",">(stated === "." || stated === "," ? [stated] : []);
  if (column.kind === "text" && shown.size === 0) {
    for (const cell of column.texts) {
      if (!cell.includes(",") && (shown.has(".") || !cell.includes("."))) continue;
      const [point, comma] = [withMark(cell, "."), withMark(cell, ",")];
      if ((point === undefined) !== (comma === undefined)) shown.add(point ? "." : ",");
    }
  }
  const [mark] = shown;
  const pointIsSafe = !shown.has(",") && (stated !== "unknown" || shown.has("."));
  return {
    comma: shown.size === 1 && mark === ",",
    plain(cell) {
      if (pointIsSafe && PLAIN_NUMBER.test(cell)) return cell;
      if (shown.size === 1) return withMark(cell, mark);
      const [point, comma] = [withMark(cell, "."), withMark(cell, ",")];
      return point === comma || (pointIsSafe && !cell.includes(",")) ? point : DOUBTFUL;
    },
  };
}
