/**
 * A perfect matching M that changes one alternating cycle at a time. The searches see G_M with its
 * matched edges contracted and its direction reversed: an arc leads from its left vertex to the
 * left vertex whose partner it would take.
 */
import type { TraceStep } from "@exact-matching/core";
import {
  type ArcMatching,
  type Network,
  ownersOf,
  weightOf,
} from "@exact-matching/matching/internal/network";

/** An alternating cycle by its unmatched arcs, in order: each takes the next one's partner. */
export type Exchange = readonly number[];

/** Receives a trace whose edge numbers are arcs of the network. */
export type Tracer = (step: TraceStep) => void;

export class Position {
  /** With weight 1 for red and 0 for blue. */
  readonly network: Network;
  readonly assignment: ArcMatching;
  readonly owner: Int32Array;
  readonly trace: Tracer | undefined;
  /** |R(M)| */
  red: number;

  constructor(network: Network, start: ArcMatching, trace?: Tracer) {
    this.network = network;
    this.assignment = start.slice();
    this.owner = ownersOf(network, start);
    this.trace = trace;
    this.red = weightOf(network, start);
    trace?.({ kind: "start", matching: start, red: this.red });
  }

  /** w_M(C) */
  gain(cycle: Exchange): number {
    const { tail, weight } = this.network;
    return cycle.reduce((sum, arc) => sum + weight[arc] - weight[this.assignment[tail[arc]]], 0);
  }

  /** All the arcs of a cycle, in the direction of G_M. */
  oriented(cycle: Exchange): number[] {
    const arcs: number[] = [];
    for (let at = cycle.length - 1; at >= 0; at--) {
      arcs.push(cycle[at], this.assignment[this.network.tail[cycle[at]]]);
    }
    return arcs;
  }

  /** M ← M Δ C */
  flip(cycle: Exchange): void {
    const traced = this.trace && this.oriented(cycle);
    this.take(cycle);
    if (traced) this.trace?.({ kind: "cycle", cycle: traced, red: this.red });
  }

  /** M ← M^F, the matching with the fewest red edges through the arcs F. */
  jump(forced: readonly number[], matching: ArcMatching): void {
    this.take(matching);
    this.trace?.({ kind: "forced", edges: forced, red: this.red, taken: matching });
  }

  /** The cycles of M Δ M'. */
  cyclesTo(other: ArcMatching): Exchange[] {
    const { assignment, owner } = this;
    const { head } = this.network;
    const seen = new Uint8Array(assignment.length);
    const cycles: Exchange[] = [];
    for (let first = 0; first < assignment.length; first++) {
      if (seen[first] || assignment[first] === other[first]) continue;
      const cycle: number[] = [];
      for (let vertex = first; !seen[vertex]; vertex = owner[head[other[vertex]]]) {
        seen[vertex] = 1;
        cycle.push(other[vertex]);
      }
      cycles.push(cycle);
    }
    return cycles;
  }

  /**
   * Flips the positive cycles of M Δ M' that keep M within `limit`, the largest first. Returns the
   * positive cycles that remain, each of which would pass the limit.
   */
  approach(other: ArcMatching, limit: number): Exchange[] {
    const positive = this.cyclesTo(other)
      .map((cycle) => ({ cycle, gain: this.gain(cycle) }))
      .filter(({ gain }) => gain > 0)
      .sort((one, two) => two.gain - one.gain);
    const tooLarge: Exchange[] = [];
    for (const { cycle, gain } of positive) {
      if (this.red + gain <= limit) this.flip(cycle);
      else tooLarge.push(cycle);
    }
    return tooLarge;
  }

  private take(arcs: Iterable<number>): void {
    const { tail, head, weight } = this.network;
    for (const arc of arcs) {
      this.red += weight[arc] - weight[this.assignment[tail[arc]]];
      this.assignment[tail[arc]] = arc;
      this.owner[head[arc]] = tail[arc];
    }
  }
}
