/** The two things that are assumed. Once they are stated, nothing more is. */
import { groupColumns, isGoal, type LimitRule, type Rule } from "../language/rule.ts";
import type { Scope } from "../scope.ts";
import type { Field } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";
import { isSide, keysOf } from "./groups.ts";

export interface Statement extends Scope {
  readonly rule: Rule;
}

/** The names that a rule limits one by one and without a condition, if it does. */
export function limitedSide(statement: Statement): Field | undefined {
  const { rule } = statement;
  if (isGoal(rule) || rule.where) return undefined;
  const keys = keysOf(statement, groupColumns(rule));
  return isSide(keys) ? keys[0][0] : undefined;
}

export function assumedRules({ schema }: Sheet, stated: readonly Statement[]): Rule[] {
  const own = stated.filter(limitedSide);
  const limited = new Set(own.map(limitedSide));
  const assumed: Rule[] = (schema.pool ? [schema.left] : [schema.left, schema.right])
    .filter((side) => !limited.has(side))
    .map((side) => ({ each: schema.pool ? "name" : schema.nameOf(side), atMost: 1 }));

  const hasMinimum = own.some(({ rule }) => !isGoal(rule) && statesMinimum(rule));
  const counts = stated.some(({ rule }) => isGoal(rule) && rule.total === undefined && !rule.where);
  return hasMinimum || counts ? assumed : [...assumed, { goal: "maximize" }];
}

function statesMinimum({ exactly, atLeast, all }: LimitRule): boolean {
  return (exactly ?? atLeast ?? all) !== undefined;
}
