/** What a goal of any kind is worth on a set of pairs, and the sum of variables that stands for it. */
import type { Goal, GoalWish, Selection } from "../problem/problem.ts";
import { pricedSteps, sumOfSquares } from "./balance.ts";
import { distinctIn, distinctSums } from "./distinct.ts";
import type { Draft, Price } from "./draft.ts";
import { pricedMisses, totalMiss } from "./prefer.ts";
import { exact } from "./sum.ts";
import { worstIn } from "./worst.ts";

export function goalValue({ coefficient, wish, maximize }: Goal, selection: Selection): number {
  switch (wish?.kind) {
    case undefined:
      return selection.reduce((sum, pair) => exact(sum + coefficient[pair]), 0);
    case "balance":
      return sumOfSquares(wish.over, selection);
    case "prefer":
      return totalMiss(wish.over, selection);
    case "distinct":
      return distinctIn(wish.over, selection)[0];
    default:
      return worstIn(wish as GoalWish, maximize, selection);
  }
}

/** Whether no sum stands for the goal. */
export function isWorst(goal: Goal): goal is Goal & { readonly wish: GoalWish } {
  return goal.wish?.kind === "worst pair" || goal.wish?.kind === "worst group";
}

/** The best that the helpers can make of this sum, beside any pairs, is the wish's value on those pairs. */
export function pricesFor(draft: Draft, { kind, over }: GoalWish, maximize: boolean): Price[] {
  if (kind === "balance") return pricedSteps(draft, over);
  if (kind === "prefer") return pricedMisses(draft, over);
  const [{ pair: helpers = [] }] = distinctSums(draft, over, {
    up: maximize,
    down: !maximize,
  }).terms;
  return Array.from(helpers, (helper) => [helper, 1]);
}
