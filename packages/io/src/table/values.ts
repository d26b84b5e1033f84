/** What a cell looks like. This only tells layouts apart; the rules decide what a number is worth. */

import { fold, shortened } from "../text/fold.ts";

/** With either decimal mark, thousands marks, an exponent, or the sign of a currency or a percentage. */
const NUMBER =
  /^[$€£]? ?[+\-−]?(?:\d+(?:[.,'’\s]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?\s?[%€]?$/i;

/** How R, pandas, NumPy, databases and spreadsheets write a missing value. */
export const MISSING = /^(?:|NA|N\/A|#N\/A|<NA>|NaN|NULL)$/i;

/** In a grid or a matrix, these are no pair. */
export const NO_PAIR = new RegExp(`${MISSING.source}|^[+-]?(?:inf|infinity|∞)$`, "i");

export function isNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

export function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

/** Whether a cell could stand in a matrix of numbers or truth values. */
export function isEntry(cell: string): boolean {
  return isNumber(cell) || NO_PAIR.test(cell) || /^(?:true|false)$/i.test(cell);
}

/** What people put in a poll. */
export function isAnswer(cell: string): boolean {
  return /^(?:yes|no|maybe|y|n|x|ok|\(ok\)|if ?need ?be|(?:un|not )?available|red|blue|conflict|[-?✓✔])$/i.test(
    cell,
  );
}

/** Whether a cell could be a name that is a number, which NumPy and pandas may write as 1.0. */
export function isNumeral(cell: string): boolean {
  return isWhole(fold(shortened(cell)));
}

/** What Microsoft Forms writes for the address of whoever did not sign in. */
export function isAnonymous(cell: string): boolean {
  return /^(?:anonym(?:ous|e)?|anoniem|an[oó]nimo)$/i.test(cell);
}

/** What a spreadsheet shows in place of a formula's result. */
export function isFailedFormula(cell: string): boolean {
  return cell[0] === "#" && /^#(?:N\/A|[A-Z/0]+[!?]|UNCALCULATED)$/.test(cell);
}
