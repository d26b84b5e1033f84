/**
 * A perfect matching M that changes in place, one alternating cycle at a time. The searches see
 * G_M with its matched edges contracted and its direction reversed: an arc leads from its left
 * vertex to the left vertex whose partner it would take.
 */
import { type ArcMatching, type Network, ownersOf, weightOf } from "./network.ts";

/** An alternating cycle by its unmatched arcs, in order: each takes the next one's partner. */
export type Exchange = readonly number[];

export class Walk {
  readonly network: Network;
  readonly matching: ArcMatching;
  /** The left vertex that each right vertex is matched to. */
  readonly owner: Int32Array;
  private total: number;

  constructor(network: Network, start: ArcMatching, weight: number = weightOf(network, start)) {
    this.network = network;
    this.matching = start.slice();
    this.owner = ownersOf(network, start);
    this.total = weight;
  }

  get weight(): number {
    return this.total;
  }

  /** Matches an arc. The matching is perfect again once a whole cycle has been taken. */
  take(arc: number): void {
    const { tail, head, weight } = this.network;
    this.total += weight[arc] - weight[this.matching[tail[arc]]];
    this.matching[tail[arc]] = arc;
    this.owner[head[arc]] = tail[arc];
  }

  /** M ← M Δ C */
  flip(cycle: Exchange): void {
    for (const arc of cycle) this.take(arc);
  }

  /** w_M(C) */
  gain(cycle: Exchange): number {
    const { tail, weight } = this.network;
    let sum = 0;
    for (const arc of cycle) sum += weight[arc] - weight[this.matching[tail[arc]]];
    return sum;
  }

  /** All the arcs of a cycle, in the direction of G_M. */
  oriented(cycle: Exchange): number[] {
    const arcs: number[] = [];
    for (let at = cycle.length - 1; at >= 0; at--) {
      arcs.push(cycle[at], this.matching[this.network.tail[cycle[at]]]);
    }
    return arcs;
  }

  /** The cycles of M Δ M'. They are disjoint, so any of them may be flipped. */
  cyclesTo(other: ArcMatching): Exchange[] {
    const { matching, owner } = this;
    const { head } = this.network;
    const seen = new Uint8Array(matching.length);
    const cycles: Exchange[] = [];
    for (let first = 0; first < matching.length; first++) {
      if (seen[first] || matching[first] === other[first]) continue;
      const cycle: number[] = [];
      for (let vertex = first; !seen[vertex]; vertex = owner[head[other[vertex]]]) {
        seen[vertex] = 1;
        cycle.push(other[vertex]);
      }
      cycles.push(cycle);
    }
    return cycles;
  }
}
