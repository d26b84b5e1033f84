/**
 * |R(M^e)| for every edge at once. It is the fewest red edges of any perfect matching, plus the
 * cheapest alternating cycle through e in reduced costs: one shortest-path search a junction.
 */

import { type Graph, type Matching, orient, redCount } from "@exact-matching/core";
import { checkPerfect } from "@exact-matching/core/internal/graph";
import type { Task } from "@exact-matching/core/internal/task";
import { pace } from "../pace.ts";
import { contract } from "./chains.ts";
import { cheapestMatching } from "./cheapest-matching.ts";
import { arcsAt, shortestPaths } from "./digraph.ts";

/**
 * By edge number, and -1 for an edge in no perfect matching with at most `limit` red edges.
 * `matching` is any perfect matching.
 */
export function* forcedRedCounts(
  graph: Graph,
  matching: Matching,
  limit: number = graph.leftCount,
): Task<Int32Array> {
  checkPerfect("forcedRedCounts", graph, matching);
  const fewest = yield* cheapestMatching(graph, graph.red, matching);
  const minimum = redCount(graph, fewest.matching);
  const reducedCost = (edge: number): number =>
    graph.red[edge] - fewest.left[graph.left[edge]] - fewest.right[graph.right[edge]];

  const { junctionCount, chains } = yield* contract(orient(graph, fewest.matching));
  const priced = chains.map(({ tail, head, edges }) => {
    return { tail, head, edges, cost: edges.reduce((sum, edge) => sum + reducedCost(edge), 0) };
  });
  priced.sort((one, other) => one.cost - other.cost);
  yield;
  const leaving = arcsAt(junctionCount, priced, "tail");
  const search = shortestPaths(junctionCount, limit - minimum);

  const counts = new Int32Array(graph.edgeCount).fill(-1);
  const isDue = pace();
  for (const [junction, entering] of arcsAt(junctionCount, priced, "head").entries()) {
    const awaited = new Set(entering.map((chain) => chain.tail));
    const { distance, steps } = search(junction, (vertex, relax) => {
      for (const chain of leaving[vertex]) if (!relax(chain.head, chain.cost, -1)) break;
      return awaited.delete(vertex) && awaited.size === 0;
    });
    for (const { tail, cost, edges } of entering) {
      const count = minimum + distance[tail] + cost;
      if (count <= limit) for (const edge of edges) counts[edge] = count;
    }
    if (isDue(steps)) yield;
  }
  if (minimum <= limit) for (const edge of fewest.matching) counts[edge] = minimum;
  return counts;
}
