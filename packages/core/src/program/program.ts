/**
 * A problem as variables and rows, which is all that solvers and proofs know. The pairs are the first
 * variables, and helpers follow. A set of pairs keeps the problem's limits just if some use of the
 * helpers keeps these rows. A problem that has only sums is its own program.
 */
import { between, Draft, type Price, termsOf } from "../bridges/draft.ts";
import { isWorst, pricesFor } from "../bridges/goal.ts";
import { isPlain, requireLimit } from "../bridges/limit.ts";
import { requireNoWorse } from "../bridges/worst.ts";
import type { Goal, Problem } from "../problem/problem.ts";

/**
 * Its limits and goals are plain sums. A list of terms without `pair` has one for each pair, and none
 * for the helpers. A goal that is not in play has no coefficients.
 */
export interface Program extends Problem {
  readonly helperCount?: number;
}

/** By goal: a value that it must reach or better, in its units. */
export type Caps = readonly (number | undefined)[];

/** The first `goalCount` goals are in play, apart from those for which no sum stands. */
export function programOf(problem: Problem, goalCount: number = 0, caps: Caps = []): Program {
  const { limits, goals, pairCount } = problem;
  const isOwn = limits.every(isPlain) && !goals.slice(0, goalCount).some(({ wish }) => wish);
  if (isOwn && caps.every((cap) => cap === undefined)) return problem;

  const draft = new Draft(problem);
  for (const limit of limits) requireLimit(draft, limit);
  const prices = goals.map((goal, number) =>
    number < goalCount || caps[number] !== undefined ? addGoal(draft, goal, caps[number]) : [],
  );
  return {
    ...problem,
    helperCount: draft.variableCount - pairCount,
    limits: draft.limits,
    goals: goals.map(({ wish: _, ...goal }, number) => {
      if (number >= goalCount || isWorst(goals[number]))
        return { ...goal, coefficient: new Float64Array(0) };
      if (goal.coefficient.length === draft.variableCount) return goal;
      const coefficient = new Float64Array(draft.variableCount);
      coefficient.set(goal.coefficient);
      for (const [helper, price] of prices[number]) coefficient[helper] = price;
      return { ...goal, coefficient };
    }),
  };
}

/** Of these values of the first goals, those that only a cap can hold. The others' own rows do. */
export function capsAt({ goals }: Problem, values: readonly number[]): Caps {
  return values.map((value, number) => (isWorst(goals[number]) ? value : undefined));
}

export function variableCount({ pairCount, helperCount = 0 }: Program): number {
  return pairCount + helperCount;
}

function addGoal(draft: Draft, goal: Goal, cap: number | undefined): Price[] {
  const { maximize, coefficient } = goal;
  if (isWorst(goal)) {
    if (cap !== undefined) requireNoWorse(draft, goal.wish, maximize, cap);
    return [];
  }
  const prices = goal.wish ? pricesFor(draft, goal.wish, maximize) : [];
  if (cap === undefined) return prices;
  const terms = goal.wish
    ? termsOf(prices.map(([helper, price]) => [helper, 0, price]))
    : { row: new Int32Array(coefficient.length), coefficient };
  draft.demand(goal, {
    terms: [terms],
    ...(maximize ? between(1, cap, Infinity) : between(1, -Infinity, cap)),
  });
  return prices;
}
