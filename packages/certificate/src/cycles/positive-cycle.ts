/**
 * Proposition 5, for the checker: a cycle of G_M with w_M(C) > 0 and |E+(C)| <= budget.
 *
 * The paper's table has an entry for every two vertices and every budget. Here one junction at a
 * time is searched and then deleted, along with all that lies on no cycle without it. A search
 * costs O(budget · m log m) at worst, and a graph of long cycles and paths needs few of them.
 */

import { type Cycle, type Graph, type Matching, orient, weigh } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { pace } from "../pace.ts";
import { type Chain, contract } from "./chains.ts";
import { arcsAt, onCycles } from "./digraph.ts";
import { Heap } from "./heap.ts";
import { untangle } from "./walks.ts";

interface WeighedChain extends Chain {
  readonly weight: number;
  readonly positive: number;
  readonly negative: number;
}

/** A walk from the source of a search to `end`. */
interface PartialWalk {
  readonly end: number;
  readonly weight: number;
  readonly positive: number;
  readonly edges: readonly number[];
  /** The walk up to `edges`, which are its last chain. */
  readonly before?: PartialWalk;
}

/** A positive cycle with at most `budget` positive edges. Undefined only if there is none. */
export function* findPositiveCycle(
  graph: Graph,
  matching: Matching,
  budget: number,
): Task<Cycle | undefined> {
  const oriented = orient(graph, matching);
  const { junctionCount, chains } = yield* contract(oriented);
  // No simple cycle has more positive edges than there are vertices on a side.
  const most = Math.min(budget, graph.leftCount);
  const usable = chains
    .map(({ tail, head, edges }): WeighedChain => {
      const { weight, positive, negative } = weigh(graph, matching, edges);
      return { tail, head, edges, weight, positive, negative };
    })
    .filter(({ positive, negative }) => fits(positive, negative, most));

  yield;
  let leaving = arcsAt(junctionCount, usable, "tail");
  let steps = Infinity;
  for (let source = 0; source < junctionCount; source++) {
    // Finding what is left on a cycle takes a pass over the graph, so the searches must earn it.
    if (steps > usable.length) {
      leaving = arcsAt(junctionCount, onCycles(junctionCount, leaving.flat()), "tail");
      steps = 0;
      yield;
    }
    if (!leaving[source].some(({ weight }) => weight > 0)) continue;
    const search = yield* positiveClosedWalk(leaving, source, most);
    if (search.walk) {
      // The walk's cycles share its weight and its positive edges, so one of them will do.
      const { cycles } = untangle(oriented, edgesOf(search.walk));
      return cycles.find((cycle) => weigh(graph, matching, cycle).weight > 0);
    }
    steps += search.steps;
    leaving[source] = [];
  }
  return undefined;
}

/** Whether a positive closed walk within the budget can have this many edges of each sign. */
function fits(positive: number, negative: number, budget: number): boolean {
  return positive <= budget && negative < budget;
}

/**
 * Takes walks in order of their positive edges, the heavier first among equals. A walk is worth
 * extending only if it is heavier than every earlier one to the same junction.
 */
function* positiveClosedWalk(
  leaving: readonly WeighedChain[][],
  source: number,
  budget: number,
): Task<{ readonly walk?: PartialWalk; readonly steps: number }> {
  const isDue = pace();
  let steps = 0;
  const heaviest = new Map<number, number>();
  const isOutdone = (end: number, weight: number): boolean =>
    weight <= (heaviest.get(end) ?? -Infinity);
  const queue = new Heap<PartialWalk>();
  queue.push(0, { end: source, weight: 0, positive: 0, edges: [] });
  for (let walk = queue.pop(); walk; walk = queue.pop()) {
    if (isOutdone(walk.end, walk.weight)) continue;
    heaviest.set(walk.end, walk.weight);
    if (walk.end === source && walk.weight > 0) return { walk, steps };
    steps += leaving[walk.end].length;
    if (isDue(leaving[walk.end].length)) yield;
    for (const chain of leaving[walk.end]) {
      const { head: end, edges } = chain;
      const weight = walk.weight + chain.weight;
      const positive = walk.positive + chain.positive;
      const negative = positive - weight;
      if (!fits(positive, negative, budget) || isOutdone(end, weight)) continue;
      queue.push(positive * budget + negative, { end, weight, positive, edges, before: walk });
    }
  }
  return { steps };
}

function edgesOf(walk: PartialWalk): number[] {
  const chains: (readonly number[])[] = [];
  for (let part: PartialWalk | undefined = walk; part; part = part.before) chains.push(part.edges);
  return chains.reverse().flat();
}
