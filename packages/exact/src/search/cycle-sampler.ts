/**
 * The short steps of the search. Two trees grow from one matched pair, one along the arcs and one
 * against them, and never share a vertex. Every arc from the first to the second then closes a
 * simple alternating cycle of known weight. In a random graph the trees meet after about √n steps.
 */

import type { Walk } from "@exact-matching/matching/internal/network";
import {
  Frontier,
  type Incoming,
  incomingArcs,
  type Network,
} from "@exact-matching/matching/internal/network";

/** How many cycles to look at from one root. */
const SAMPLE = 48;

export interface Sample {
  /** How far the best cycle leaves the walk from its target, if any was seen. */
  readonly shortfall: number | undefined;
  /** Arcs scanned. */
  readonly scanned: number;
}

export class CycleSampler {
  private readonly incoming: Incoming;
  private readonly ahead: Frontier;
  private readonly behind: Frontier;
  /** `stamp` on the vertices of the forward tree and `-stamp` on those of the backward one. */
  private readonly tree: Int32Array;
  /** The weight gained on the way from the root, or on the way back to it. */
  private readonly gain: Int32Array;
  /** The arc between a vertex and its parent. */
  private readonly via: Int32Array;
  private stamp: number = 0;
  private root: number = 0;
  private wanted: number = 0;
  private seen: number = 0;
  private scanned: number = 0;
  private shortfall: number = 0;
  private bestArc: number = -1;

  constructor(network: Network) {
    const size = network.leftCount;
    this.incoming = incomingArcs(network);
    this.ahead = new Frontier(size);
    this.behind = new Frontier(size);
    this.tree = new Int32Array(size);
    this.gain = new Int32Array(size);
    this.via = new Int32Array(size);
  }

  /**
   * Looks for a cycle through `root` that changes the weight by `wanted`, or else by as nearly that
   * as it can without passing it. Near an extreme almost every cycle leads far away from it;
   * there the reduced costs in `guide` make the trees follow tight arcs.
   */
  sample(walk: Walk, root: number, wanted: number, guide: Int32Array | undefined): Sample {
    const { ahead, behind } = this;
    this.stamp++;
    this.root = root;
    this.wanted = wanted;
    this.seen = this.scanned = this.gain[root] = 0;
    this.shortfall = 0x3fffffff;
    this.bestArc = -1;
    ahead.clear();
    behind.clear();
    for (let front = root, back = root; front >= 0 && back >= 0; ) {
      this.growAhead(walk, front, guide);
      this.growBehind(walk, back, guide);
      if (this.shortfall === 0 || this.seen >= SAMPLE) break;
      front = ahead.take();
      back = behind.take();
    }
    return { shortfall: this.bestArc >= 0 ? this.shortfall : undefined, scanned: this.scanned };
  }

  /** Flips the best cycle of the latest sample. */
  flip(walk: Walk): void {
    const { tail, head } = walk.network;
    const { via, root, bestArc } = this;
    for (let arc = bestArc; ; ) {
      const displaced = walk.owner[head[arc]];
      walk.take(arc);
      if (displaced === root) break;
      arc = via[displaced];
    }
    for (let vertex = tail[bestArc]; vertex !== root; vertex = tail[via[vertex]]) {
      walk.take(via[vertex]);
    }
  }

  private growAhead(walk: Walk, vertex: number, guide: Int32Array | undefined): void {
    const { start, head, weight } = walk.network;
    const { tree, gain, stamp, ahead } = this;
    const matched = walk.matching[vertex];
    this.scanned += start[vertex + 1] - start[vertex];
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      if (arc === matched) continue;
      const next = walk.owner[head[arc]];
      const sum = gain[vertex] + weight[arc] - weight[matched];
      if (next === this.root || tree[next] === -stamp) {
        this.consider(arc, sum + gain[next]);
      } else if (tree[next] !== stamp) {
        tree[next] = stamp;
        gain[next] = sum;
        this.via[next] = arc;
        ahead.add(next, ahead.distance + (guide ? guide[arc] : 0));
      }
    }
  }

  private growBehind(walk: Walk, vertex: number, guide: Int32Array | undefined): void {
    const { tail, head, weight } = walk.network;
    const { start, arcs } = this.incoming;
    const { tree, gain, stamp, behind } = this;
    const right = head[walk.matching[vertex]];
    this.scanned += start[right + 1] - start[right];
    for (let at = start[right], end = start[right + 1]; at < end; at++) {
      const arc = arcs[at];
      const next = tail[arc];
      if (next === vertex) continue;
      const sum = gain[vertex] + weight[arc] - weight[walk.matching[next]];
      if (next === this.root || tree[next] === stamp) {
        this.consider(arc, sum + gain[next]);
      } else if (tree[next] !== -stamp) {
        tree[next] = -stamp;
        gain[next] = sum;
        this.via[next] = arc;
        behind.add(next, behind.distance + (guide ? guide[arc] : 0));
      }
    }
  }

  private consider(arc: number, gain: number): void {
    this.seen++;
    const shortfall = this.wanted > 0 ? this.wanted - gain : gain - this.wanted;
    if (shortfall < 0 || shortfall >= this.shortfall) return;
    this.shortfall = shortfall;
    this.bestArc = arc;
  }
}
