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
import { fromOrigin, networkOf } from "@exact-matching/matching/internal/network";
import { Effort } from "../climb/effort.ts";
import { type Exchange, Position } from "../climb/position.ts";
import { BudgetedWalks } from "./budgeted-walks.ts";
import { Peeling } from "./peeling.ts";

/** A positive cycle of G_M with at most `budget` positive edges, for a perfect matching M. */
export function positiveCycle(graph: Graph, matching: Matching, budget: number): Cycle | undefined {
  checkPerfect("positiveCycle", graph, matching);
  checkWhole("positiveCycle", "the budget", budget);
  const network = networkOf(graph);
  const position = new Position(network, fromOrigin(network, matching));
  const cycle = findPositiveCycle(position, budget);
  return cycle && position.oriented(cycle).map((arc) => network.origin[arc]);
}

export function findPositiveCycle(position: Position, budget: number): Exchange | undefined {
  const { peeling, walks } = prepare(position, new Effort());
  for (const root of peeling.roots(() => true)) {
    const cycle = complete(walks.cycleFrom(root, budget));
    if (cycle) return cycle;
  }
  return undefined;
}

/**
 * Flips positive cycles with at most `limit` - |R(M)| positive edges, which cannot take M past the
 * limit, until there is none or M has `enough` red edges. `heaviest` has the most red edges.
 */
export function* exhaustCycles(
  position: Position,
  heaviest: Extreme,
  limit: number,
  effort: Effort,
  enough: number = limit,
): Task<void> {
  const { head, weight } = position.network;
  // No arc outweighs its ends' potentials, so a positive cycle drops a matched arc that is lighter.
  function fallsShort(vertex: number): boolean {
    const arc = position.assignment[vertex];
    return weight[arc] < heaviest.left[vertex] + heaviest.right[head[arc]];
  }
  // A flip may open cycles at roots already passed, so only a peeling without one is conclusive.
  for (let before = -1; before < position.red && position.red < enough; ) {
    yield* effort.beginPeeling(position.network, "searching for cycles");
    before = position.red;
    const { peeling, walks } = prepare(position, effort);
    for (const root of peeling.roots(fallsShort)) {
      while (position.red < enough) {
        const cycle = yield* walks.cycleFrom(root, limit - position.red);
        if (!cycle) break;
        position.flip(cycle);
        if (effort.due()) yield;
      }
    }
  }
  if (position.red < enough) position.trace?.({ kind: "stuck", budget: limit - position.red });
}

function prepare(position: Position, effort: Effort): { peeling: Peeling; walks: BudgetedWalks } {
  const { network, assignment } = position;
  const { tail, weight } = network;
  const allBlue = (arc: number): boolean => weight[arc] + weight[assignment[tail[arc]]] === 0;
  const peeling = new Peeling(network, position, allBlue);
  return { peeling, walks: new BudgetedWalks(position, peeling, effort) };
}
