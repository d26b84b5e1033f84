import type { Graph, Pool, PoolResult, Result, RunOptions } from "@exact-matching/core";
import { conclude } from "@exact-matching/core/internal/conclusion";
import { isPool } from "@exact-matching/core/internal/pool";
import { checkQuestion } from "@exact-matching/core/internal/question";
import { findingsOf, runMethod } from "@exact-matching/matching/internal/method";
import { Descent } from "./descent.ts";
import { solvePoolWith } from "./pool/solve.ts";
import { seededContext } from "./seed.ts";
import type { Tactics } from "./subproblem/subproblem.ts";
import { ALL_TACTICS } from "./tree/tree.ts";

export interface SolveOptions extends RunOptions {
  /** Accept only a matching with exactly `k` red edges. */
  readonly exact?: boolean;
  /** The same seed gives the same answer. The default is 0. */
  readonly seed?: number;
}

/** The matching with the most red edges within `k`, and a certificate for whatever is claimed. */
export function solve(graph: Graph, k: number, options?: SolveOptions): Promise<Result>;
export function solve(pool: Pool, k: number, options?: SolveOptions): Promise<PoolResult>;
export function solve(
  subject: Graph | Pool,
  k: number,
  options?: SolveOptions,
): Promise<Result | PoolResult>;
// Again, because a type that is derived from the function reads its last signature.
export function solve(graph: Graph, k: number, options?: SolveOptions): Promise<Result>;
export function solve(
  subject: Graph | Pool,
  k: number,
  options: SolveOptions = {},
): Promise<Result | PoolResult> {
  return isPool(subject)
    ? solvePoolWith(ALL_TACTICS, subject, k, options)
    : solveWith(ALL_TACTICS, subject, k, options);
}

export async function solveWith(
  tactics: Tactics,
  graph: Graph,
  k: number,
  options: SolveOptions,
): Promise<Result> {
  const question = checkQuestion("solve", graph, k, options);
  const context = seededContext("solve", tactics, options);
  const run = await runMethod(question, options, (form) => new Descent(form, question, context));
  return conclude(question, "auto", findingsOf(run));
}
