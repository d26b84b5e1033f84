/** The rules with one of a conflict's repairs made. */
import type { Repair } from "@exact-matching/core";
import { parseRule, withBounds } from "@exact-matching/engine/internal/language";

const MOST_PAIRS = "maximize count";

/** Undefined if the limits come from a column, which only the user's own file can change. */
export function repaired(
  rules: readonly string[],
  repair: Repair,
): { rule: string; rules: string[] } | undefined {
  const { side, atLeast, atMost } = repair;
  if ((side !== "upper" && atLeast === undefined) || (side !== "lower" && atMost === undefined)) {
    return undefined;
  }
  const rule = withBounds(repair.rule, repair);
  const isStated = rules.some((own) => own.trim() === repair.rule);
  const changed = isStated
    ? rules.map((own) => (own.trim() === repair.rule ? rule : own))
    : [...rules, rule];
  // Once nobody needs a pair, the cheapest assignment would be the empty one.
  const { total, where } = parseRule(rule);
  const mayEmpty = atLeast === 0 && total === undefined && where === undefined;
  return {
    rule,
    rules: mayEmpty ? [MOST_PAIRS, ...changed.filter((own) => own !== MOST_PAIRS)] : changed,
  };
}
