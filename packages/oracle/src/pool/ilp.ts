/**
 * The integer program of program.ts for a pool, where both ends of an edge count at their vertex.
 * The size of a maximum matching comes from a program too, so no solver's blossoms are trusted.
 */
import type { Edge, Graph, Pool } from "@exact-matching/core";
import { matchedEdges } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import { checkPoolQuestion, namedEdges } from "@exact-matching/core/internal/pool";
import { runGlpk } from "../glpk.ts";
import type { IlpOptions } from "../ilp.ts";
import { type Constraint, type IntegerProgram, matchingOfSolution } from "../program.ts";

/** "optimal" and "infeasible" rest on GLPK's word. Every matching has been checked. */
export type PoolIlpResult =
  | { readonly status: "optimal"; readonly matching: readonly Edge[]; readonly red: number }
  | { readonly status: "infeasible" }
  /** The search ended early, with the best allowed matching so far if there is one. */
  | { readonly status: "unknown"; readonly matching?: readonly Edge[]; readonly red?: number };

/** The allowed matching with the most red edges up to `k`, by branch and bound on glpk.js. */
export async function solvePoolIlp(
  pool: Pool,
  k: number,
  options: IlpOptions = {},
): Promise<PoolIlpResult> {
  const { exact, cover } = checkPoolQuestion("solvePoolIlp", pool, k, options);
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  const graph = asColumns(pool);
  const edges = Array.from(pool.left.keys());
  const incident = pool.names.map((): number[] => []);
  for (const ends of [pool.left, pool.right]) {
    for (const edge of edges) incident[ends[edge]].push(edge);
  }
  const atVertices = (equal: boolean): Constraint[] =>
    incident.map((atVertex) => ({ edges: atVertex, bound: 1, equal }));

  let pairs = cover === "perfect" ? pool.vertexCount / 2 : 0;
  if (cover === "maximum" && edges.length > 0) {
    const limit = { edges, bound: pool.vertexCount >> 1, equal: false };
    const program = { graph, objective: edges, constraints: [...atVertices(false), limit] };
    const outcome = await runGlpk(program, deadline);
    if (outcome.status !== "optimal") return { status: "unknown" };
    pairs = matchedEdges(matchingOfSolution(program, outcome.valueAt)).length;
  }
  if (!Number.isInteger(pairs) || pairs > edges.length || (exact && k > pairs)) {
    return { status: "infeasible" };
  }
  // A pool without edges has a program without columns, on which GLPK aborts.
  if (pairs === 0) return { status: "optimal", matching: [], red: 0 };

  const objective = edges.filter((edge) => pool.red[edge]);
  const program: IntegerProgram = {
    graph,
    objective,
    constraints: [
      ...atVertices(2 * pairs === pool.vertexCount),
      { edges, bound: pairs, equal: true },
      { edges: objective, bound: Math.min(k, pairs + 1), equal: exact },
    ],
  };
  const outcome = await runGlpk(program, deadline);
  if (outcome.status === "infeasible") return { status: "infeasible" };
  if (outcome.status === "undecided") return { status: "unknown" };
  const chosen = matchedEdges(matchingOfSolution(program, outcome.valueAt));
  const red = chosen.reduce((sum, edge) => sum + pool.red[edge], 0);
  // A matching that reaches the limit is optimal even if GLPK had no time left to notice.
  const proved = outcome.status === "optimal" || red === k;
  return { status: proved ? "optimal" : "unknown", matching: namedEdges(pool, chosen), red };
}

/** A program has a column for each edge of a graph. A pool's matching is one of this graph too. */
function asColumns({ vertexCount, left, right, red }: Pool): Graph {
  return adoptGraph({ leftCount: vertexCount, rightCount: vertexCount, left, right, red });
}
