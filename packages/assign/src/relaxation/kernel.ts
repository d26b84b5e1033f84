/** A combinatorial algorithm that keeps some of a model's rows, at any costs, with whole uses. */
import type { Task } from "@exact-matching/core/internal/task";
import type { Duals } from "../model/duals.ts";

/** The rows that a kernel does not keep have no multiplier. */
export type RowDuals = Pick<Duals, "multipliers" | "oddSets">;

export interface Vertex extends RowDuals {
  /** By position. */
  readonly use: Float64Array;
}

export type KernelOutcome =
  | ({ readonly status: "optimal" } & Vertex)
  /** With weight 0, these multipliers show that the kept rows have no solution. */
  | ({ readonly status: "infeasible" } & RowDuals)
  | { readonly status: "overflow" };

export interface Kernel {
  keeps(row: number): boolean;
  /** Costs are whole, and so are multipliers, or halves in a pool. `start` may be anything; the nearer, the quicker. */
  solve(cost: Float64Array, start: Vertex): Task<KernelOutcome>;
}
