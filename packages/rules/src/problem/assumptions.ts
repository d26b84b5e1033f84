/** The two things that are assumed. Once they are stated, nothing more is. */
import { isGoal, isLimit, isSum, keysIn, type Rule, type Wish } from "../language/rule.ts";
import type { Scope } from "../scope.ts";
import type { Field } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";
import { isSide, keysOf } from "./groups.ts";

export interface Statement extends Scope {
  readonly rule: Wish;
}

/** The names that a rule is about one by one and without a condition, if it is. */
export function limitedSide(statement: Statement): Field | undefined {
  const columns = keysIn(statement.rule);
  if (statement.rule.where || !columns.every((key) => typeof key === "string")) return undefined;
  const keys = keysOf(statement, columns);
  return isSide(keys) ? keys[0][0] : undefined;
}

export function assumedRules({ schema }: Sheet, stated: readonly Statement[]): Rule[] {
  const own = stated.filter(limitedSide);
  const limited = new Set(own.map(limitedSide));
  const assumed: Rule[] = (schema.pool ? [schema.left] : [schema.left, schema.right])
    .filter((side) => !limited.has(side))
    .map((side) => ({ each: schema.pool ? "name" : schema.nameOf(side), atMost: 1 }));

  const hasMinimum = own.some(({ rule }) => statesMinimum(rule));
  const counts = stated.some(
    ({ rule }) => isGoal(rule) && isSum(rule) && rule.total === undefined && !rule.where,
  );
  return hasMinimum || counts ? assumed : [...assumed, { goal: "maximize" }];
}

/** A mean and a `none or` hold without any pair, so they ask for none. */
function statesMinimum(rule: Wish): boolean {
  if (!isLimit(rule) || rule.orNone || (rule.mean !== undefined && !rule.all)) return false;
  return (rule.exactly ?? rule.atLeast ?? rule.all) !== undefined;
}
