/** Signs that a first row is a header, whatever its words and their language. */

import { isHeadingWord } from "../table/headings.ts";
import type { Row } from "../table/rows.ts";
import { fold } from "../text/fold.ts";

const OTHER_COLORS = /^(?:green|yellow|orange|purple|pink|brown|black|white|gr[ae]y)$/;
const ANSWERS = /^(?:yes|no|y|n|x|maybe|none|null|nan|n\/?a|tb[acd]|unknown|conflict)$/;

/** Whether a cell names some other colour, or is a mistyped red or blue. */
export function resemblesColor(cell: string = ""): boolean {
  const word = fold(cell);
  if (isHeadingWord(word)) return false;
  return OTHER_COLORS.test(word) || isSlip(word, "red") || isSlip(word, "blue");
}

/** Whether a row has no digit, above a column of names that all have one. */
export function standsOut(row: Row, below: readonly Row[], color: number): boolean {
  if (below.length < 2 || row.cells.some(hasDigit)) return false;
  return row.cells.some((_, at) => at !== color && below.every(({ cells }) => hasDigit(cells[at])));
}

/** Whether names recur below a row, while its own have no digit and appear nowhere else. */
export function standsApart(row: Row, below: readonly Row[], color: number): boolean {
  let recurs = false;
  for (const [at, cell] of row.cells.entries()) {
    if (at === color || cell === "") continue;
    const names = column(below, at).filter((name) => name !== "");
    if (hasDigit(cell) || names.includes(fold(cell))) return false;
    recurs ||= new Set(names).size < names.length;
  }
  return recurs;
}

/** Whether a row's colour cell is a word that is no answer, and is unlike every value below it. */
export function isOddOneOut(row: Row, below: readonly Row[], color: number): boolean {
  const word = fold(row.cells[color] ?? "");
  if (!/\p{L}/u.test(word) || ANSWERS.test(word)) return false;
  // A heading such as "Red?" asks what the 1 and 0 below it answer.
  const isQuestion = word.endsWith("?");
  if (resemblesColor(word) && !isQuestion) return false;
  const values = new Set(column(below, color));
  return ![...values].some((value) => /\p{L}/u.test(value) && isSlip(word, value));
}

/** Whether a word is another with letters swapped, or with one wrong, added or left out. */
function isSlip(word: string, other: string): boolean {
  const lacking = (from: string, text: string): number =>
    [...from].filter((letter) => !text.includes(letter)).length;
  return (
    Math.abs(word.length - other.length) <= 1 &&
    lacking(word, other) <= 1 &&
    lacking(other, word) <= 1
  );
}

function column(rows: readonly Row[], at: number): string[] {
  return rows.map(({ cells }) => fold(cells[at] ?? ""));
}

function hasDigit(cell: string = ""): boolean {
  return /\d/.test(cell);
}
