import type { Graph, Result, RunOptions } from "@exact-matching/core";
import { conclude } from "@exact-matching/core/internal/conclusion";
import { checkQuestion, checkWhole } from "@exact-matching/core/internal/question";
import { seededRandom } from "@exact-matching/core/internal/task";
import { findingsOf, runMethod } from "@exact-matching/matching/internal/method";
import { Descent } from "./descent.ts";
import type { Tactics } from "./tree/subproblem.ts";
import { ALL_TACTICS, createContext } from "./tree/tree.ts";

export interface SolveOptions extends RunOptions {
  /** Accept only a matching with exactly `k` red edges. */
  readonly exact?: boolean;
  /** The same seed gives the same answer. The default is 0. */
  readonly seed?: number;
}

/** The matching with the most red edges within `k`, and a certificate for whatever is claimed. */
export function solve(graph: Graph, k: number, options: SolveOptions = {}): Promise<Result> {
  return solveWith(ALL_TACTICS, graph, k, options);
}

export async function solveWith(
  tactics: Tactics,
  graph: Graph,
  k: number,
  options: SolveOptions,
): Promise<Result> {
  const question = checkQuestion("solve", graph, k, options);
  const { seed = 0 } = options;
  checkWhole("solve", "seed", seed);
  const context = createContext(seededRandom(seed), tactics);
  const run = await runMethod(question, options, (form) => new Descent(form, question, context));
  return conclude(question, "auto", findingsOf(run));
}
