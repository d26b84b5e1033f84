/**
 * Visits every alternating cycle from few roots. Once a search has dealt with the cycles through a
 * root, the root is peeled off, and so is each pair that is left on no cycle. Vertices joined by
 * cycles that cost the search nothing share one root. A ring, however long, takes one search.
 */

import type { Task } from "@exact-matching/core/internal/task";
import { type Blocks, findBlocks } from "@exact-matching/matching/internal/blocks";
import {
  type ArcMatching,
  fromOrigin,
  type Incoming,
  incomingArcs,
  type Network,
  subnetwork,
  type Work,
} from "@exact-matching/matching/internal/network";

const DELETED = -1;

/** About how many scans of the arcs it takes to set a peeling up. */
const SET_UP = 8;

/** Charges for a peeling in advance, so that a caller who cannot afford it stops here. */
export function* beginPeeling(network: Network, work: Work, phase: string): Task<void> {
  work.charge(SET_UP * network.head.length);
  yield phase;
}

export class Peeling {
  /** Each vertex's block while it remains. Only arcs inside a block lie on cycles (Claim 7). */
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly incoming: Incoming;
  private readonly network: Network;
  private readonly matching: ArcMatching;
  private readonly owner: Int32Array;
  private readonly leftDegree: Int32Array;
  private readonly rightDegree: Int32Array;
  /** The strongly connected components of the free arcs. */
  private readonly hubs: Blocks;

  /** The caller may flip cycles of remaining vertices if it keeps `matched` up to date. */
  constructor(
    network: Network,
    matched: { readonly matching: ArcMatching; readonly owner: Int32Array },
    isFree: (arc: number) => boolean,
  ) {
    const { leftCount: size, tail, head } = network;
    const { matching, owner } = matched;
    const blocks = findBlocks(network, matching);
    const free = subnetwork(network, (arc) => matching[tail[arc]] === arc || isFree(arc));
    this.network = network;
    this.matching = matching;
    this.owner = owner;
    this.left = blocks.left.slice();
    this.right = blocks.right.slice();
    this.incoming = incomingArcs(network);
    this.hubs = findBlocks(free, fromOrigin(free, matching));
    this.leftDegree = new Int32Array(size);
    this.rightDegree = new Int32Array(size);
    for (let arc = 0; arc < head.length; arc++) {
      if (blocks.left[tail[arc]] !== blocks.right[head[arc]]) continue;
      this.leftDegree[tail[arc]]++;
      this.rightDegree[head[arc]]++;
    }
  }

  /**
   * Left vertices to search from, until none that `matters` is left. Each one's hub is deleted when
   * the next is asked for. A block's first hub is always taken: later searches need not cross it.
   */
  *roots(matters: (vertex: number) => boolean): Generator<number, void, void> {
    const { hubs, leftDegree, rightDegree, matching } = this;
    const first = new Int32Array(hubs.count).fill(-1);
    const next = new Int32Array(matching.length);
    const branching = new Float64Array(hubs.count);
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const hub = hubs.left[vertex];
      next[vertex] = first[hub];
      first[hub] = vertex;
      branching[hub] += leftDegree[vertex] + rightDegree[this.network.head[matching[vertex]]] - 2;
    }
    // The busiest hubs go first. Ties are scattered, so that a long strip is cut and not nibbled.
    const rank = branching.map((arcs, hub) => arcs + ((hub * Math.SQRT2) % 1));
    const order = first.map((_, hub) => hub).filter((hub) => branching[hub] > 0);
    const entered = new Uint8Array(matching.length);
    for (const hub of order.sort((one, two) => rank[two] - rank[one])) {
      const block = this.left[first[hub]];
      if (block === DELETED) continue;
      let wanted = !entered[block];
      for (let vertex = first[hub]; vertex >= 0 && !wanted; vertex = next[vertex]) {
        wanted = matters(vertex);
      }
      if (!wanted) continue;
      entered[block] = 1;
      yield first[hub];
      for (let vertex = first[hub]; vertex >= 0; vertex = next[vertex]) this.delete(vertex);
    }
  }

  private delete(first: number): void {
    const { left, right, incoming, leftDegree, rightDegree } = this;
    const { start, tail, head } = this.network;
    const doomed = [first];
    for (const vertex of doomed) {
      const block = left[vertex];
      if (block === DELETED) continue;
      const partner = head[this.matching[vertex]];
      left[vertex] = right[partner] = DELETED;
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        const other = head[arc];
        if (right[other] === block && --rightDegree[other] === 1) doomed.push(this.owner[other]);
      }
      for (let at = incoming.start[partner]; at < incoming.start[partner + 1]; at++) {
        const other = tail[incoming.arcs[at]];
        if (left[other] === block && --leftDegree[other] === 1) doomed.push(other);
      }
    }
  }
}
