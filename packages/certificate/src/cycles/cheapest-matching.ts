/**
 * The cheapest perfect matching for costs of 0 and 1, by the Hungarian method: one shortest
 * augmenting path at a time, O(m log m) each. The potentials prove the result.
 */

import type { Graph, Matching } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { pace } from "../pace.ts";
import { shortestPaths } from "./digraph.ts";

/** The two ends of an edge add up to at most its cost, and to exactly that if it is matched. */
export interface PrimalDual {
  readonly matching: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
}

export interface Cheapest extends PrimalDual {
  /** The cheapest perfect matching that contains `edge`, which must lie in some. */
  through(edge: number): PrimalDual;
}

/** `known` is any perfect matching. Its edges of cost 0 are the start. */
export function* cheapestMatching(
  graph: Graph,
  cost: Readonly<Uint8Array>,
  known: Matching,
): Task<Cheapest> {
  const size = graph.leftCount;
  const edgesAtLeft = Array.from({ length: size }, (): number[] => []);
  graph.left.forEach((vertex, edge) => void edgesAtLeft[vertex].push(edge));
  const search = shortestPaths(size + 1);

  /**
   * Matches the left vertex `free`, and returns the steps taken. The search runs over the right
   * vertices, but for `closed`.
   */
  function augment(state: PrimalDual, mates: Int32Array, free: number, closed: number): number {
    const { matching, left, right } = state;
    const root = size;
    const mateOf = (vertex: number): number => (vertex === root ? free : mates[vertex]);
    const { settled, distance, via, steps } = search(root, (vertex, relax) => {
      const mate = mateOf(vertex);
      if (mate < 0) return true;
      for (const edge of edgesAtLeft[mate]) {
        const next = graph.right[edge];
        if (next !== closed) relax(next, cost[edge] - left[mate] - right[next], edge);
      }
      return false;
    });

    const end = settled[settled.length - 1];
    for (const vertex of settled.slice(0, -1)) {
      const shift = distance[end] - distance[vertex];
      left[mateOf(vertex)] += shift;
      if (vertex !== root) right[vertex] -= shift;
    }
    for (let vertex = end; vertex !== root; ) {
      const mate = graph.left[via[vertex]];
      const released = mate === free ? root : graph.right[matching[mate]];
      matching[mate] = via[vertex];
      mates[vertex] = mate;
      vertex = released;
    }
    return steps;
  }

  const best: PrimalDual = {
    matching: known.map((edge) => (cost[edge] ? -1 : edge)),
    left: new Int32Array(size),
    right: new Int32Array(size),
  };
  const bestMates = new Int32Array(size).fill(-1);
  for (const edge of best.matching) if (edge >= 0) bestMates[graph.right[edge]] = graph.left[edge];
  const isDue = pace();
  for (let vertex = 0; vertex < size; vertex++) {
    if (best.matching[vertex] < 0 && isDue(augment(best, bestMates, vertex, -1))) yield;
  }

  function through(edge: number): PrimalDual {
    const [from, to] = [graph.left[edge], graph.right[edge]];
    const state = {
      matching: best.matching.slice(),
      left: best.left.slice(),
      right: best.right.slice(),
    };
    const displaced = bestMates[to];
    if (displaced !== from) {
      const mates = bestMates.slice();
      mates[graph.right[best.matching[from]]] = -1;
      augment(state, mates, displaced, to);
    }
    state.matching[from] = edge;
    state.left[from] = cost[edge] - state.right[to];
    return state;
  }

  return { ...best, through };
}
