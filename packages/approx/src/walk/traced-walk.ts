/** The paper's M: a walk on weights of 1 for red and 0 for blue, which reports each of its steps. */
import {
  type ArcMatching,
  type Exchange,
  type Network,
  Walk,
} from "@exact-matching/matching/internal/network";
import type { Tracer } from "./trace.ts";

export class TracedWalk extends Walk {
  readonly trace: Tracer | undefined;

  constructor(network: Network, start: ArcMatching, trace?: Tracer) {
    super(network, start);
    this.trace = trace;
    trace?.({ kind: "start", matching: start, red: this.red });
  }

  /** |R(M)| */
  get red(): number {
    return this.weight;
  }

  override flip(cycle: Exchange): void {
    const traced = this.trace && this.oriented(cycle);
    super.flip(cycle);
    if (traced) this.trace?.({ kind: "cycle", cycle: traced, red: this.red });
  }

  /** M ← M^F, the matching with the fewest red edges through the arcs F. */
  jump(forced: readonly number[], matching: ArcMatching): void {
    for (const arc of matching) this.take(arc);
    this.trace?.({ kind: "forced", edges: forced, red: this.red, taken: matching });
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
}
