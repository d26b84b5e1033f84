import { type SearchOptions, tradeoff as sweep } from "@exact-matching/assign";
import type { Tradeoff } from "@exact-matching/core";
import { holdGoal, type Rule } from "@exact-matching/rules";
import { buildProblem, type Pairs, type ProblemOptions } from "./problem.ts";

export interface TradeoffOptions extends ProblemOptions, SearchOptions {}

/** Every best trade-off between the rules' two goals. With a point's `rule` added, `assign` gives its pairs. */
export async function tradeoff(
  pairs: Pairs,
  rules: readonly (string | Rule)[],
  options: TradeoffOptions = {},
): Promise<Tradeoff & { readonly notes: readonly string[] }> {
  const { problem, notes } = buildProblem(pairs, rules, options);
  return { ...(await sweep(problem, { ...options, holdGoal })), notes };
}
