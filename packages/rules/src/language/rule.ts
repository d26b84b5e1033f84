/** Rules as typed objects. docs/rules.md gives the same language as text. */
import type { ColumnReference, Condition } from "./condition.ts";

/** A number, a column that is constant within each group, or digits that a double cannot hold. */
export type Bound = number | ColumnReference | { readonly decimal: string };

/** Its amount is `exactly`, `none`, `all`, or one or both of `atLeast` and `atMost`. */
export interface LimitRule {
  readonly each?: string | readonly string[];
  /** The column to add up. Without it, pairs are counted. */
  readonly total?: string;
  readonly exactly?: Bound;
  readonly atLeast?: Bound;
  readonly atMost?: Bound;
  readonly none?: true;
  readonly all?: true;
  readonly where?: Condition;
}

export interface GoalRule {
  readonly goal: "minimize" | "maximize";
  /** The column to add up. Without it, pairs are counted. */
  readonly total?: string;
  readonly where?: Condition;
}

export type Rule = LimitRule | GoalRule;

export function isGoal(rule: Rule): rule is GoalRule {
  return "goal" in rule && rule.goal !== undefined;
}

export function groupColumns({ each = [] }: LimitRule): readonly string[] {
  return typeof each === "string" ? [each] : each;
}
