/**
 * |R(M^e)| for every edge e at once. It is the minimum plus the cheapest alternating cycle through e
 * in reduced costs, and the cheapest such cycle through a given root is a shortest path to e and a
 * shortest path back. So two searches from each root of a peeling replace a matching for each edge.
 */
import type { Task } from "@exact-matching/core/internal/task";
import {
  CheapestCycles,
  type Extreme,
  reducedCosts,
} from "@exact-matching/matching/internal/extremes";
import type { Work } from "@exact-matching/matching/internal/network";
import {
  type ArcMatching,
  Frontier,
  type Network,
  ownersOf,
} from "@exact-matching/matching/internal/network";
import { Peeling } from "../cycles/peeling.ts";

/** Stands for an arc that no perfect matching within the limit uses. */
export const BEYOND = 0x3fffffff;

/**
 * By arc: the fewest red edges of a perfect matching through it, or `BEYOND` if that is over
 * `limit`. A count of at most `floor` is of no interest, and may be overstated up to `floor`.
 */
export function* forcedCounts(
  network: Network,
  lightest: Extreme,
  { floor, limit }: { readonly floor: number; readonly limit: number },
  work: Work,
): Task<Int32Array> {
  const { leftCount: size, start, tail, head } = network;
  const { matching, weight: least } = lightest;
  const owner = ownersOf(network, matching);
  const cost = reducedCosts(network, lightest);
  const peeling = new Peeling(network, { matching, owner }, (arc) => cost[arc] === 0);
  const { left, right, incoming } = peeling;
  const slack = Math.min(limit, size) - least;
  const [outward, homeward] = [new Distances(size), new Distances(size)];
  const counts = new Int32Array(head.length).fill(BEYOND);
  for (const arc of matching) counts[arc] = least;

  function scanOutward(vertex: number, distance: number): void {
    work.charge(start[vertex + 1] - start[vertex]);
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      if (right[head[arc]] !== left[vertex] || distance + cost[arc] > slack) continue;
      outward.reach(owner[head[arc]], distance + cost[arc]);
    }
  }

  function scanHomeward(vertex: number, distance: number): void {
    const partner = head[matching[vertex]];
    work.charge(incoming.start[partner + 1] - incoming.start[partner]);
    for (let at = incoming.start[partner]; at < incoming.start[partner + 1]; at++) {
      const arc = incoming.arcs[at];
      const around = outward.to[tail[arc]] + cost[arc] + distance;
      if (around > slack) continue;
      counts[arc] = Math.min(counts[arc], least + around);
      homeward.reach(tail[arc], distance + cost[arc]);
    }
  }

  function hasOpenArc(vertex: number): boolean {
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      if (counts[arc] > floor && cost[arc] <= slack && right[head[arc]] === left[vertex])
        return true;
    }
    return false;
  }

  for (const root of peeling.roots(hasOpenArc)) {
    outward.search(root, scanOutward);
    homeward.search(root, scanHomeward);
    if (work.due()) yield;
  }
  return counts;
}

/** M^e, for an arc whose count is `red`. */
export function forcedMatching(
  network: Network,
  lightest: Extreme,
  arc: number,
  red: number,
): ArcMatching {
  const cycles = new CheapestCycles(network, lightest);
  cycles.search(network.head[arc], red - lightest.weight, () => {});
  return cycles.through(arc);
}

/** Dijkstra's algorithm. A search costs what it reaches, not the size of the graph. */
class Distances {
  readonly to: Int32Array;
  private readonly frontier: Frontier;
  private readonly settled: number[] = [];

  constructor(size: number) {
    this.to = new Int32Array(size).fill(BEYOND);
    this.frontier = new Frontier(size);
  }

  /** Calls `scan` once for each vertex reached, the nearest first. It may `reach` others. */
  search(root: number, scan: (vertex: number, distance: number) => void): void {
    const { to, frontier, settled } = this;
    for (const vertex of settled.splice(0)) to[vertex] = BEYOND;
    frontier.clear();
    to[root] = 0;
    for (let vertex = root; vertex >= 0; vertex = frontier.take()) {
      if (to[vertex] < frontier.distance) continue;
      settled.push(vertex);
      scan(vertex, to[vertex]);
    }
  }

  reach(vertex: number, distance: number): void {
    if (distance >= this.to[vertex]) return;
    this.to[vertex] = distance;
    this.frontier.add(vertex, distance);
  }
}
