/**
 * The paper's M^e, the best perfect matching through an edge e. It differs from an extreme matching
 * by the cheapest alternating cycle through e in reduced costs, so one shortest-path search serves
 * every edge at a right vertex and no new matching is computed.
 */
import { Frontier } from "../network/frontier.ts";
import { type ArcMatching, type Network, ownersOf } from "../network/network.ts";
import { type Extreme, reducedCosts } from "./primal-dual.ts";

export class CheapestCycles {
  private readonly network: Network;
  private readonly matching: ArcMatching;
  private readonly cost: Int32Array;
  private readonly owner: Int32Array;
  private readonly frontier: Frontier;
  private readonly distance: Int32Array;
  /** The arc by which each left vertex's partner was taken from it. */
  private readonly via: Int32Array;
  /** The search that last reached each left vertex. */
  private readonly seenIn: Int32Array;
  private searches: number = 0;

  constructor(network: Network, extreme: Extreme) {
    const size = network.leftCount;
    this.network = network;
    this.matching = extreme.matching;
    this.cost = reducedCosts(network, extreme);
    this.owner = ownersOf(network, extreme.matching);
    this.frontier = new Frontier(size);
    this.distance = new Int32Array(size);
    this.via = new Int32Array(size);
    this.seenIn = new Int32Array(size);
  }

  /**
   * Reports each arc into `right` that a perfect matching within `slack` of the extreme uses, with
   * the least such distance from the extreme. The matched arc is reported too, at distance 0.
   * Returns the number of arcs scanned.
   */
  search(right: number, slack: number, report: (arc: number, distance: number) => void): number {
    const { cost, owner, frontier, distance, via, seenIn } = this;
    const { start, head } = this.network;
    const search = ++this.searches;
    const root = owner[right];
    let scanned = 0;
    frontier.clear();
    seenIn[root] = search;
    distance[root] = 0;
    for (let vertex = root; vertex >= 0; vertex = frontier.take()) {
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
