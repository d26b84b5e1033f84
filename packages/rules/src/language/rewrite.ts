/** Rules made from other rules, for trade-offs and for advice on a conflict. */
import { ArgumentError } from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import { formatRule } from "./format.ts";
import { excerpt } from "./mistake.ts";
import { parseRule } from "./parse.ts";
import { isGoal } from "./rule.ts";

/** The limit that keeps `goal` at `value` or better. Its row has the goal's coefficients and unit. */
export function holdGoal(goal: string, value: number): string {
  const rule = parseRule(goal);
  if (!isGoal(rule)) throw new ArgumentError(`holdGoal: ${excerpt(goal)} is not a goal`);
  const amount = rule.goal === "minimize" ? { atMost: value } : { atLeast: value };
  return formatRule({ total: rule.total, ...amount, where: rule.where });
}

/** `limit` with one or both bounds replaced. A bound that is not given stays. */
export function withBounds(
  limit: string,
  bounds: { readonly atLeast?: number; readonly atMost?: number },
): string {
  checkObject("withBounds", "the bounds", bounds);
  const rule = parseRule(limit);
  if (isGoal(rule)) throw new ArgumentError(`withBounds: ${excerpt(limit)} is not a limit`);
  // A count cannot be below 0, so only a total needs to keep the other half of `none`.
  const exactly = rule.none && rule.total !== undefined ? 0 : rule.exactly;
  const atLeast = bounds.atLeast ?? rule.atLeast ?? exactly;
  const atMost = bounds.atMost ?? rule.atMost ?? exactly;
  const amount = atLeast === atMost ? { exactly: atMost } : { atLeast, atMost };
  return formatRule({ each: rule.each, total: rule.total, ...amount, where: rule.where });
}
