/** A combinatorial algorithm that keeps some of a model's rows, at any costs, with whole uses. */
import type { Task } from "@exact-matching/core/internal/task";

/** Uses and multipliers by position. The rows that a kernel does not keep have no multiplier. */
export interface Vertex {
  readonly use: Float64Array;
  readonly multipliers: Float64Array;
}

export type KernelOutcome =
  | ({ readonly status: "optimal" } & Vertex)
  /** With weight 0, these multipliers show that the kept rows have no solution. */
  | { readonly status: "infeasible"; readonly multipliers: Float64Array }
  | { readonly status: "overflow" };

export interface Kernel {
  keeps(row: number): boolean;
  /** Costs and multipliers are whole. `start` may be anything; the nearer, the quicker. */
  solve(cost: Float64Array, start: Vertex): Task<KernelOutcome>;
}
