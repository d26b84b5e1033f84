/**
 * Proposition 5: a cycle C of G_M with w_M(C) > 0 and |E+(C)| <= budget, if there is one.
 * Deterministic and complete. The paper fills a table for all pairs of vertices; here one sparse
 * search runs from each root of a peeling.
 */
import type { Cycle, Graph, Matching } from "@exact-matching/core";
import { checkPerfect } from "@exact-matching/core/internal/graph";
import { checkWhole } from "@exact-matching/core/internal/question";
import { complete, type Task } from "@exact-matching/core/internal/task";
import type { Extreme } from "@exact-matching/matching/internal/extremes";
import {
  type Exchange,
  fromOrigin,
  networkOf,
  Walk,
  Work,
} from "@exact-matching/matching/internal/network";
import type { TracedWalk } from "../walk/traced-walk.ts";
import { BudgetedWalks } from "./budgeted-walks.ts";
import { beginPeeling, Peeling } from "./peeling.ts";

/** A positive cycle of G_M with at most `budget` positive edges, for a perfect matching M. */
export function positiveCycle(graph: Graph, matching: Matching, budget: number): Cycle | undefined {
  checkPerfect("positiveCycle", graph, matching);
  checkWhole("positiveCycle", "the budget", budget);
  const network = networkOf(graph);
  const walk = new Walk(network, fromOrigin(network, matching));
  const cycle = findPositiveCycle(walk, budget);
  return cycle && walk.oriented(cycle).map((arc) => network.origin[arc]);
}

export function findPositiveCycle(walk: Walk, budget: number): Exchange | undefined {
  const { peeling, search } = prepare(walk, new Work());
  for (const root of peeling.roots(() => true)) {
    const cycle = complete(search.cycleFrom(root, budget));
    if (cycle) return cycle;
  }
  return undefined;
}

/**
 * Flips positive cycles with at most `limit` - |R(M)| positive edges, which cannot take M past the
 * limit, until there is none or M has `enough` red edges. `heaviest` has the most red edges.
 */
export function* exhaustCycles(
  walk: TracedWalk,
  heaviest: Extreme,
  limit: number,
  work: Work,
  enough: number = limit,
): Task<void> {
  const { head, weight } = walk.network;
  // No arc outweighs its ends' potentials, so a positive cycle drops a matched arc that is lighter.
  function fallsShort(vertex: number): boolean {
    const arc = walk.matching[vertex];
    return weight[arc] < heaviest.left[vertex] + heaviest.right[head[arc]];
  }
  // A flip may open cycles at roots already passed, so only a peeling without one is conclusive.
  for (let before = -1; before < walk.red && walk.red < enough; ) {
    yield* beginPeeling(walk.network, work, "searching for cycles");
    before = walk.red;
    const { peeling, search } = prepare(walk, work);
    for (const root of peeling.roots(fallsShort)) {
      while (walk.red < enough) {
        const cycle = yield* search.cycleFrom(root, limit - walk.red);
        if (!cycle) break;
        walk.flip(cycle);
        if (work.due()) yield;
      }
    }
  }
  if (walk.red < enough) walk.trace?.({ kind: "stuck", budget: limit - walk.red });
}

function prepare(walk: Walk, work: Work): { peeling: Peeling; search: BudgetedWalks } {
  const { network, matching } = walk;
  const { tail, weight } = network;
  const allBlue = (arc: number): boolean => weight[arc] + weight[matching[tail[arc]]] === 0;
  const peeling = new Peeling(network, walk, allBlue);
  return { peeling, search: new BudgetedWalks(walk, peeling, work) };
}
