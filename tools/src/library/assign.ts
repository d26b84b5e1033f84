import { type OptimizeOptions, optimize } from "@exact-matching/assign";
import type { Assignment } from "@exact-matching/core";
import type { Rule } from "@exact-matching/rules";
import { buildProblem, type Pairs, type ProblemOptions } from "./problem.ts";

export interface AssignOptions extends ProblemOptions, OptimizeOptions {}

/** A result, and two remarks on it that are no part of its proof. */
export type AssignResult = Assignment & {
  /** What was taken in a way that may not have been meant, such as a value that matches no cell. */
  readonly notes: readonly string[];
  /** Where each of `pairs` stands in the input, from 0. Empty without a solution. */
  readonly positions: readonly number[];
};

/** The best choice of pairs under the rules, with a proof. */
export async function assign(
  pairs: Pairs,
  rules: readonly (string | Rule)[] = [],
  options: AssignOptions = {},
): Promise<AssignResult> {
  const { problem, notes, positionsOf } = buildProblem(pairs, rules, options);
  const result = await optimize(problem, options);
  return { ...result, notes, positions: positionsOf(result.pairs ?? []) };
}
