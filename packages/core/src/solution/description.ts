/** What every assignment repeats of its problem, and what its gap means. */
import { inUnits, type Problem } from "../problem/problem.ts";
import type { Assignment } from "../problem/result.ts";

type Description = Pick<Assignment, "pool" | "rules" | "assumed" | "empty" | "rounded">;

export function describeProblem(problem: Problem): Description {
  const { pool, rules, assumed, empty, limits, goals } = problem;
  const rounded = [...limits, ...goals]
    .filter((measure) => measure.rounded)
    .map((measure) => ({ rule: rules[measure.rule], unit: inUnits(measure, 1) }));
  return {
    pool,
    rules: [...rules],
    assumed: assumed.map((rule) => rules[rule]),
    ...(empty !== undefined && { empty }),
    ...(rounded.length > 0 && { rounded }),
  };
}

/** The most units by which a bound may lie from `value` for a gap of `percent`. */
export function gapAllowance(value: number, percent: number): number {
  return Math.floor((Math.abs(value) * percent) / 100);
}

export function isWithinGap(value: number, bound: number, percent: number): boolean {
  return Math.abs(value - bound) <= gapAllowance(value, percent);
}
