/**
 * What the engine asks of an integer-programming solver, whose word it never takes. glpk.js is
 * GPL-3.0, so the engine cannot import the oracle: the command lends it.
 */
import type { Cover, Edge, Graph, Matching, Pool, Problem, StopReason } from "@exact-matching/core";
import type { Selection } from "@exact-matching/core/internal/problem";

/** "unknown" may come with the best matching so far. */
export type MatchingClaim<Pairs> =
  | { readonly status: "optimal"; readonly matching: Pairs; readonly red: number }
  | { readonly status: "infeasible" }
  | { readonly status: "unknown"; readonly matching?: Pairs; readonly red?: number };

interface Asked {
  readonly exact: boolean;
  readonly cover: Cover;
  readonly timeLimit?: number;
}

export interface Oracle {
  solveIlp(graph: Graph, k: number, options: Asked): Promise<MatchingClaim<Matching>>;
  solvePoolIlp(pool: Pool, k: number, options: Asked): Promise<MatchingClaim<readonly Edge[]>>;
  solveProblemIlp(
    problem: Problem,
    options: { readonly gap?: number; readonly timeLimit?: number },
  ): Promise<{ readonly status: string; readonly selection: Selection | null }>;
}

export interface OracleRun<Claim> {
  /** Absent if the solver had to be ended. */
  readonly claim?: Claim;
  /** The reason to give if the question is left open. */
  readonly stopped?: StopReason;
  /** What is left of the time limit. */
  readonly remaining: number;
}

/** Makes one call. Its lender stops it and follows it. */
export type AskOracle = <Name extends keyof Oracle>(
  solver: Name,
  ...args: Parameters<Oracle[Name]>
) => Promise<OracleRun<Awaited<ReturnType<Oracle[Name]>>>>;
