/** A program while its bridges add helpers and rows to it. */
import { LimitError } from "../errors.ts";
import {
  type Limit,
  type Measure,
  type Problem,
  problemLimits,
  type Terms,
} from "../problem/problem.ts";
import { quote } from "../text.ts";

/** For each group, a sum of variables, and a range that it has in every solution. */
export interface Sums {
  readonly terms: readonly Terms[];
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export type Bounds = Pick<Limit, "lower" | "upper">;
export type Rows = Sums & Bounds;

/** A helper's term in a group's sum. */
export type Term = readonly [variable: number, group: number, coefficient: number];
/** A helper's part in a goal. */
export type Price = readonly [variable: number, coefficient: number];

export class Draft {
  readonly problem: Problem;
  readonly limits: Limit[] = [];
  variableCount: number;

  constructor(problem: Problem) {
    this.problem = problem;
    this.variableCount = problem.pairCount;
  }

  /** The number of a new 0/1 variable. */
  helper(): number {
    if (this.variableCount === 2 * problemLimits.pairs) {
      throw new LimitError(`the rules need more than ${this.variableCount} pairs and helpers`);
    }
    return this.variableCount++;
  }

  demand(
    { rule, decimals, rounded }: Measure,
    { terms, lower, upper }: Pick<Rows, "terms"> & Bounds,
  ): void {
    if (!isIdle({ lower, upper }))
      this.limits.push({ rule, decimals, rounded, terms, lower, upper });
  }

  /** A row is only as true as the arithmetic that made it. */
  insistExact({ rule }: Measure, ...lists: readonly Float64Array[]): void {
    if (lists.every((list) => list.every((value) => Math.abs(value) <= 2 * problemLimits.sum)))
      return;
    throw new LimitError(
      `the numbers of ${quote(this.problem.rules[rule])} are too large to be kept exact; use a larger unit`,
    );
  }
}

export function isIdle({ lower, upper }: Bounds): boolean {
  return !lower.some(Number.isFinite) && !upper.some(Number.isFinite);
}

/** The same bounds for every group. */
export function between(groups: number, lower: number, upper: number): Bounds {
  return {
    lower: new Float64Array(groups).fill(lower),
    upper: new Float64Array(groups).fill(upper),
  };
}

/** The variables must ascend. */
export function termsOf(terms: readonly Term[]): Terms {
  return {
    pair: Int32Array.from(terms, ([variable]) => variable),
    row: Int32Array.from(terms, ([, group]) => group),
    coefficient: Float64Array.from(terms, ([, , coefficient]) => coefficient),
  };
}
