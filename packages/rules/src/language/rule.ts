/** Rules as typed objects. docs/rules.md gives the same language as text. */
import type { ColumnReference, Condition, Predicate } from "./condition.ts";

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

/** A limit or goal on a sum of pairs. */
export type Rule = LimitRule | GoalRule;

/** A column whose values are groups, or every run of so many consecutive values of one. */
export type Key = string | { readonly running: number; readonly column: string };

/** It has at most one of `total`, `mean` and `distinct`. */
export interface WideLimit extends Omit<LimitRule, "each" | "where"> {
  /** Makes it a goal: to miss the limit by as little as possible. */
  readonly prefer?: true;
  readonly each?: Key | readonly Key[];
  readonly mean?: string;
  readonly distinct?: string;
  /** The measure may also be 0. */
  readonly orNone?: true;
  readonly where?: Predicate;
}

/** It has at most one of `total`, `distinct` and `column`. */
export interface WideGoal {
  readonly goal: "minimize" | "maximize" | "balance";
  /** `minimize largest` or `maximize smallest`: of a `column`, or of a count or total `per` group. */
  readonly worst?: true;
  readonly total?: string;
  readonly distinct?: string;
  readonly column?: string;
  readonly per?: Key | readonly Key[];
  readonly where?: Predicate;
}

export interface LotteryRule {
  readonly lottery: string | number;
  readonly where?: undefined;
}

/** Any limit or goal. */
export type Wish = WideLimit | WideGoal | LotteryRule;

export function isLottery(rule: Wish): rule is LotteryRule {
  return "lottery" in rule && rule.lottery !== undefined;
}

export function isGoal(rule: Wish): rule is WideGoal {
  return "goal" in rule && rule.goal !== undefined;
}

/** With or without `prefer`. */
export function isLimit(rule: Wish): rule is WideLimit {
  return !isGoal(rule) && !isLottery(rule);
}

/** Those of `each` or `per`. */
export function keysIn(rule: Wish): readonly Key[] {
  const keys = (isGoal(rule) ? rule.per : isLimit(rule) ? rule.each : undefined) ?? [];
  return typeof keys === "string" || (typeof keys === "object" && "running" in keys)
    ? [keys]
    : keys;
}

const SUM_FIELDS = [
  "each",
  "total",
  "exactly",
  "atLeast",
  "atMost",
  "none",
  "all",
  "goal",
  "where",
];

/** Whether it limits or optimises a plain sum of pairs. */
export function isSum(rule: Wish): boolean {
  return Object.keys(rule).every((field) => SUM_FIELDS.includes(field));
}
