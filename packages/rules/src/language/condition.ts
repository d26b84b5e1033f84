/** Conditions as typed objects. */

export interface ColumnReference {
  readonly column: string;
}

/** A string is always text. A `word` was typed bare, so the table decides whether it is a heading. */
export type Value = string | number | { readonly word: string };

export const comparisons = ["=", "!=", "<", "<=", ">", ">="] as const;
export type Comparison = (typeof comparisons)[number];

export type Test =
  | { readonly column: string; readonly is: Comparison; readonly value: Value | ColumnReference }
  | { readonly column: string; readonly is: "in" | "not in"; readonly values: readonly Value[] };

/** Holds where all its tests do. */
export type Condition = readonly Test[];

/** Whether a cell that lists items has this one, or all that another column lists. */
export interface ItemTest {
  readonly column: string;
  readonly is: "contains" | "not contains";
  readonly value: Value | ColumnReference;
}

export interface EmptyTest {
  readonly column: string;
  readonly is: "empty" | "not empty";
}

/** Holds where any of its predicates does. */
export interface Alternatives {
  readonly or: readonly Predicate[];
}

export type Clause = Test | ItemTest | EmptyTest | Alternatives;

/** All that can follow `where`. It holds where all its clauses do, so a `Condition` is one. */
export type Predicate = readonly Clause[];

export function isCondition(predicate: Predicate): predicate is Condition {
  return predicate.every((clause) => "is" in clause && !/contains|empty/.test(clause.is));
}

export function isColumn(value: Value | ColumnReference): value is ColumnReference {
  return typeof value === "object" && "column" in value;
}

export function textOf(value: Value): string {
  return typeof value === "object" ? value.word : String(value);
}

/** The headings that a predicate names, with the bare words that may be headings. */
export function headingsOf(predicate: Predicate): string[] {
  return predicate.flatMap((clause) => {
    if ("or" in clause) return clause.or.flatMap(headingsOf);
    if (!("value" in clause) || typeof clause.value !== "object") return [clause.column];
    return [clause.column, isColumn(clause.value) ? clause.value.column : clause.value.word];
  });
}
