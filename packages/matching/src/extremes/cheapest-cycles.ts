/**
 * The paper's M^e, the best perfect matching through an edge e. It differs from an extreme matching
 * by the cheapest alternating cycle through e in reduced costs, so one shortest-path search serves
 * every edge at a right vertex and no new matching is computed. A search does not enter a vertex
 * that it could not afford to leave, which in a dense graph spares it a pass over all the arcs.
 */
import { Frontier } from "../network/frontier.ts";
import { type ArcMatching, type Network, ownersOf } from "../network/network.ts";
import { type Extreme, FAR, reducedCosts } from "./primal-dual.ts";

export class CheapestCycles {
  private readonly network: Network;
  private readonly matching: ArcMatching;
  private readonly cost: Int32Array;
  private readonly owner: Int32Array;
  /** The least that it costs each left vertex to take another partner. */
  private readonly exit: Int32Array;
  private readonly frontier: Frontier;
  private readonly distance: Int32Array;
  /** The arc by which each left vertex's partner was taken from it. */
  private readonly via: Int32Array;
  /** The search that last reached each left vertex. */
  private readonly seenIn: Int32Array;
  private searches: number = 0;

  constructor(
    network: Network,
    extreme: Extreme,
    cost: Int32Array = reducedCosts(network, extreme),
  ) {
    const size = network.leftCount;
    this.network = network;
    this.matching = extreme.matching;
    this.cost = cost;
    this.owner = ownersOf(network, extreme.matching);
    this.exit = cheapestExits(network, extreme.matching, cost);
    this.frontier = new Frontier(size);
    this.distance = new Int32Array(size);
    this.via = new Int32Array(size);
    this.seenIn = new Int32Array(size);
  }

  /**
   * Reports each arc into `right` that a perfect matching within `slack` of the extreme uses, with
   * the least such distance from the extreme. The matched arc is reported too, at distance 0.
   * Returns the number of arcs scanned. If that is over `allowance`, the search was cut short.
   */
  search(
    right: number,
    slack: number,
    report: (arc: number, distance: number) => void,
    allowance: number = Infinity,
  ): number {
    const { cost, owner, exit, frontier, distance, via, seenIn } = this;
    const { start, head } = this.network;
    const search = ++this.searches;
    const root = owner[right];
    let scanned = 0;
    frontier.clear();
    seenIn[root] = search;
    distance[root] = 0;
    for (let vertex = root; vertex >= 0 && scanned <= allowance; vertex = frontier.take()) {
      const reached = distance[vertex];
      if (reached < frontier.distance) continue;
      scanned += start[vertex + 1] - start[vertex];
      for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
        const length = reached + cost[arc];
        if (length > slack) continue;
        const next = owner[head[arc]];
        if (next === root) {
          report(arc, length);
        } else if (seenIn[next] !== search || length < distance[next]) {
          if (length + exit[next] > slack) continue;
          seenIn[next] = search;
          distance[next] = length;
          via[next] = arc;
          frontier.add(next, length);
        }
      }
    }
    return scanned;
  }

  /** M^e for an arc that the latest search has reported. */
  through(arc: number): ArcMatching {
    const { tail, head } = this.network;
    const root = this.owner[head[arc]];
    const matching = this.matching.slice();
    for (let step = arc; ; step = this.via[tail[step]]) {
      matching[tail[step]] = step;
      if (tail[step] === root) return matching;
    }
  }
}

function cheapestExits(
  { start, head }: Network,
  matching: ArcMatching,
  cost: Int32Array,
): Int32Array {
  const exit = new Int32Array(matching.length);
  for (let vertex = 0; vertex < exit.length; vertex++) {
    const partner = head[matching[vertex]];
    let least = FAR;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end && least > 0; arc++) {
      if (cost[arc] < least && head[arc] !== partner) least = cost[arc];
    }
    exit[vertex] = least;
  }
  return exit;
}
