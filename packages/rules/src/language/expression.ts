/** `let` and its expressions as typed objects. docs/lists.md gives the same language as text. */
import type { ColumnReference, Predicate } from "./condition.ts";

/** Adds a column, for the rules after it. */
export interface LetRule {
  readonly let: string;
  readonly be: Expression;
}

export type Expression =
  | number
  /** Digits that a double cannot hold. */
  | { readonly decimal: string }
  | ColumnReference
  | Operation
  | Comparing
  | Choice;

/** A sign joins all of `of`, from the left. `-` with one operand negates it. */
export interface Operation {
  readonly op: "+" | "-" | "*" | "/" | "abs" | "min" | "max" | "round" | "sqrt";
  readonly of: readonly Expression[];
}

/** How far apart, or how alike, the two ends of a pair are in these columns. */
export interface Comparing {
  readonly op: "distance" | "km" | "mahalanobis" | "shared";
  readonly columns: readonly string[];
}

export interface Choice {
  readonly if: Predicate;
  readonly yes: Expression;
  readonly no: Expression;
}

/** Of the numbers, columns and calls in one expression. */
export const MOST_PARTS = 1000;

const MANY = Number.POSITIVE_INFINITY;

interface Signature {
  readonly least: number;
  readonly most: number;
  readonly example: string;
}

export const OPERATIONS: Readonly<Record<"abs" | "min" | "max" | "round" | "sqrt", Signature>> = {
  abs: { least: 1, most: 1, example: "abs(x)" },
  min: { least: 2, most: MANY, example: "min(x, y, …)" },
  max: { least: 2, most: MANY, example: "max(x, y, …)" },
  round: { least: 1, most: 2, example: "round(x) or round(x, 2)" },
  sqrt: { least: 1, most: 1, example: "sqrt(x)" },
};

export const COMPARINGS: Readonly<Record<Comparing["op"], Signature>> = {
  distance: { least: 1, most: MANY, example: "distance(x, y, …)" },
  km: { least: 2, most: 2, example: "km(lat, lon)" },
  mahalanobis: { least: 1, most: MANY, example: "mahalanobis(age, race, …)" },
  shared: { least: 1, most: 2, example: "shared(interests, skills)" },
};

/** The expression and all within it, in the order of its text. */
export function partsOf(expression: Expression): Expression[] {
  if (typeof expression === "number") return [expression];
  if ("if" in expression) return [expression, ...[expression.yes, expression.no].flatMap(partsOf)];
  return "of" in expression ? [expression, ...expression.of.flatMap(partsOf)] : [expression];
}
