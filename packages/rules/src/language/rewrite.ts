/** Rules made from other rules, for trade-offs and for advice on a conflict. */
import { ArgumentError } from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import { formatRule } from "./format.ts";
import { excerpt } from "./mistake.ts";
import { parseWish } from "./parse.ts";
import { isGoal, isLimit, type WideLimit, type Wish } from "./rule.ts";

/** The limit that keeps `goal` at `value` or better. Its row has the goal's coefficients and unit. */
export function holdGoal(goal: string, value: number): string {
  const limit = limitHolding(parseWish(goal), value);
  if (!limit)
    throw new ArgumentError(`holdGoal: ${excerpt(goal)} is not a goal that a limit can hold`);
  return formatRule(limit);
}

/** Undefined for `balance` and `lottery`, and for a `prefer` that is missed: no limit says that. */
export function limitHolding(goal: Wish, value: number): WideLimit | undefined {
  if (isLimit(goal)) return goal.prefer && value === 0 ? { ...goal, prefer: undefined } : undefined;
  if (!isGoal(goal) || goal.goal === "balance") return undefined;
  const { total, distinct, column, per, where } = goal;
  const isLeast = goal.goal === "minimize";
  if (column === undefined)
    return {
      each: per,
      total,
      distinct,
      ...(isLeast ? { atMost: value } : { atLeast: value }),
      where,
    };
  return { none: true, where: [...(where ?? []), { column, is: isLeast ? ">" : "<", value }] };
}

/** `limit` with one or both bounds replaced. A bound that is not given stays. */
export function withBounds(
  limit: string,
  bounds: { readonly atLeast?: number; readonly atMost?: number },
): string {
  checkObject("withBounds", "the bounds", bounds);
  const rule = parseWish(limit);
  if (!isLimit(rule)) throw new ArgumentError(`withBounds: ${excerpt(limit)} is not a limit`);
  return formatRule(bounded(rule, bounds));
}

export function bounded(
  rule: WideLimit,
  bounds: { readonly atLeast?: number; readonly atMost?: number },
): WideLimit {
  const { exactly: stated, atLeast: least, atMost: most, none, all, ...rest } = rule;
  // A count cannot be below 0, so only a total or a mean needs to keep the other half of `none`.
  const exactly = none && (rule.total ?? rule.mean) !== undefined ? 0 : stated;
  const atLeast = bounds.atLeast ?? least ?? exactly;
  const atMost = bounds.atMost ?? most ?? exactly;
  // `all` counts pairs, whatever measure it names.
  const counted = all && { total: undefined, mean: undefined, distinct: undefined };
  return {
    ...rest,
    ...counted,
    ...(atLeast === atMost ? { exactly: atMost } : { atLeast, atMost }),
  };
}
