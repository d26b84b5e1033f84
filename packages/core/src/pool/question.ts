/** What a solver is asked about a pool, and how its pairs are named in the answer. */
import type { Edge } from "../graph/graph.ts";
import { checkAsked, type RunOptions } from "../options.ts";
import { checkPool, type Pool } from "./pool.ts";
import type { PoolCover } from "./result.ts";

/** A validated request to a solver. */
export interface PoolQuestion {
  readonly pool: Pool;
  readonly k: number;
  readonly exact: boolean;
  readonly cover: PoolCover;
}

export function checkPoolQuestion(
  call: string,
  pool: Pool,
  limit: number,
  options: RunOptions & { readonly exact?: boolean },
): PoolQuestion {
  checkPool(call, pool);
  const { k, exact, cover } = checkAsked(call, limit, options);
  return { pool, k, exact, cover: cover === "maximum" ? cover : "perfect" };
}

/** Edges by name, as results hold them. */
export function namedEdges({ names, left, right, red }: Pool, edges: Iterable<number>): Edge[] {
  return Array.from(edges, (edge) => ({
    left: names[left[edge]],
    right: names[right[edge]],
    color: red[edge] ? "red" : "blue",
  }));
}
