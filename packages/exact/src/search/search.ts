/**
 * Local search for a perfect matching of a given weight: sweeps cover the distance, and sampled
 * cycles close the gap. It proves nothing when it fails, but it seldom fails where matchings are
 * plentiful, and then the solver needs neither extreme.
 */
import {
  addRun,
  type CountSet,
  fromFlags,
  singleton,
} from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import {
  type ArcMatching,
  type Network,
  Walk,
  weightOf,
} from "@exact-matching/matching/internal/network";
import type { Instance } from "../subproblem/instance.ts";
import type { Context } from "../subproblem/subproblem.ts";
import { CycleSampler } from "./cycle-sampler.ts";
import { sweep } from "./sweep.ts";

/** A sweep needs about n / gap steps to find a cycle that fits, so it leaves small gaps alone. */
const SMALL_GAP = 8;
/** Samples without progress before the walk gives up ground to get somewhere new. */
const PATIENCE = 16;
/** Steps between two chances to stop the run. */
const STRETCH = 20_000;

export class Search {
  /** The weights of the matchings that were ever kept. */
  reached: CountSet = 0n;
  private readonly context: Context;
  private readonly network: Network;
  /** Recent matchings by weight, as places to start from. */
  private readonly pool: Map<number, ArcMatching> = new Map();
  private readonly pinned: Set<number> = new Set();
  private sampler: CycleSampler | undefined;

  constructor(context: Context, { network, matching }: Instance) {
    this.context = context;
    this.network = network;
    this.keep(matching, weightOf(network, matching));
  }

  /** Adds a matching to the pool. Unless it is pinned, it may later make room for others. */
  keep(matching: ArcMatching, weight: number, pin: boolean = false): void {
    const { pool, pinned } = this;
    if (pool.size >= 8 + Math.min(256, 2 ** 22 / matching.length)) {
      pool.delete([...pool.keys()].filter((old) => !pinned.has(old))[0]);
    }
    if (pin) pinned.add(weight);
    pool.set(weight, matching);
    this.reached |= singleton(weight);
  }

  get(weight: number | undefined): ArcMatching | undefined {
    return weight === undefined ? undefined : this.pool.get(weight);
  }

  /** The pooled weight nearest to `target`: at or below it (-1), at or above it (1), or either (0). */
  nearest(target: number, side: number): number | undefined {
    let best: number | undefined;
    for (const weight of this.pool.keys()) {
      if (side * (weight - target) < 0) continue;
      if (best === undefined || Math.abs(weight - target) < Math.abs(best - target)) best = weight;
    }
    return best;
  }

  /**
   * Walks from a pooled weight towards `target`, never passing it, and keeps the nearest matching
   * that it meets. `allowance` is the work to spend on sampling.
   */
  *approach(
    from: number | undefined,
    target: number,
    allowance: number,
    guide?: Int32Array,
  ): Task<void> {
    const origin = this.get(from);
    if (from === undefined || !origin) return;
    yield "searching";
    const walk = new Walk(this.network, origin, from);
    const other = this.get(this.nearest(target, Math.sign(target - from)));
    if (other) borrowCycles(walk, other, target);
    this.context.work.charge(2 * origin.length);
    yield* this.stride(walk, target);
    if (walk.weight !== target) yield* this.close(walk, target, allowance, guide);
    if (!this.pool.has(walk.weight)) this.keep(walk.matching, walk.weight);
  }

  /** The weight of a matching, and many that cycles lead to from it. */
  neighbours(matching: ArcMatching, weight: number, ceiling: number): CountSet {
    const { context, network } = this;
    const flags = new Uint8Array(ceiling + 1);
    let sums = 0n;
    for (const direction of [1, -1]) {
      const walk = new Walk(network, matching, weight);
      const first = context.random(network.leftCount);
      // Where cycles are long, one deep path closes cycles of nearly every weight.
      context.work.charge(
        sweep(walk, direction, first, (gain) => {
          flags[weight + direction * gain] = 1;
          return "leave";
        }),
      );
      // Where they are short there are many disjoint ones, and any of them can be flipped together.
      const copies = new Map<number, number>();
      context.work.charge(
        sweep(walk, direction, first, (gain) => {
          copies.set(gain, (copies.get(gain) ?? 0) + 1);
          return "flip";
        }),
      );
      let subsets = singleton(Math.min(weight, walk.weight));
      for (const [step, count] of copies)
        subsets = addRun(subsets, { from: 0, to: step * count, step });
      sums |= subsets;
    }
    context.work.charge(ceiling);
    return sums | fromFlags(flags);
  }

  /** Sweeps for as long as each pass covers a quarter of the way. */
  private *stride(walk: Walk, target: number): Task<void> {
    const { context } = this;
    const direction = Math.sign(target - walk.weight);
    let gap = Math.abs(target - walk.weight);
    for (let before = Infinity; gap > SMALL_GAP && 4 * gap <= 3 * before; ) {
      before = gap;
      context.work.charge(
        sweep(walk, direction, context.random(walk.owner.length), (gain) => {
          if (gain > gap) return "leave";
          gap -= gain;
          return gap > SMALL_GAP ? "flip" : "flip and stop";
        }),
      );
      yield;
    }
  }

  private *close(walk: Walk, target: number, allowance: number, guide?: Int32Array): Task<void> {
    const { context, network } = this;
    this.sampler ??= new CycleSampler(network);
    const { sampler } = this;
    const distance = Math.abs(target - walk.weight);
    let least = Infinity;
    let idle = 0;
    for (let spent = 0, turn = 0; walk.weight !== target && spent < allowance; turn++) {
      const wanted = target - walk.weight;
      const gap = Math.abs(wanted);
      const root = context.random(network.leftCount);
      const { shortfall, scanned } = sampler.sample(
        walk,
        root,
        wanted,
        turn % 2 === 0 ? guide : undefined,
      );
      if (shortfall !== undefined) {
        idle = shortfall < gap ? 0 : idle + 1;
        const retreat = shortfall > gap && idle > PATIENCE;
        if (retreat && gap < least) {
          least = gap;
          this.keep(walk.matching.slice(), walk.weight);
        }
        if (retreat) idle = 0;
        if (retreat || shortfall <= gap) sampler.flip(walk);
      }
      const steps = scanned + 8;
      context.work.charge(steps);
      spent += steps;
      if (spent % STRETCH >= steps) continue;
      // At this pace the allowance would not cover half of the way.
      if (gap > SMALL_GAP && 2 * allowance * (distance - gap) < spent * distance) return;
      yield;
    }
  }
}

/** Flips those cycles of the difference with `other` that bring the walk nearer to `target`. */
function borrowCycles(walk: Walk, other: ArcMatching, target: number): void {
  for (const cycle of walk.cyclesTo(other)) {
    const gain = walk.gain(cycle);
    const wanted = target - walk.weight;
    if (gain * wanted > 0 && Math.abs(gain) <= Math.abs(wanted)) walk.flip(cycle);
  }
}
