/** The cheap means, which settle nearly every question: a congruence, two extremes and a search. */
import type { Proof } from "@exact-matching/core";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Extreme, Sign } from "@exact-matching/matching/internal/extremes";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { Bounds } from "../bounds/bounds.ts";
import type { Instance } from "../subproblem/instance.ts";
import { found, OUT_OF_WORK, type Outcome, REFUTED } from "../subproblem/outcome.ts";
import type { Context } from "../subproblem/subproblem.ts";
import { Search } from "./search.ts";

/** In the outer eighths of the range a search is unlikely to arrive without an extreme to start from. */
const MARGIN = 8;

/** The weights that lie within `slack` of an extreme. */
export interface Vicinity {
  readonly extreme: Extreme;
  /** The arcs' reduced costs at that extreme. */
  costs(): Int32Array;
  readonly slack: number;
}

/** A weight this near to an extreme is next to it. */
const NEAR = 8;

/** Another means for a weight next to an extreme. If it gives an outcome, no search is made. */
export type Shortcut = (vicinity: Vicinity) => Task<Outcome | undefined>;

export class BoundedSearch {
  /** With the ceiling that the bounds give. */
  readonly instance: Instance;
  private readonly context: Context;
  private readonly bounds: Bounds;
  private readonly search: Search;

  constructor(context: Context, instance: Instance) {
    this.context = context;
    this.bounds = new Bounds(context, instance);
    this.instance = { ...instance, ceiling: this.bounds.ceiling };
    this.search = new Search(context, instance);
  }

  get possible(): CountSet {
    return this.bounds.possible;
  }

  get reached(): CountSet {
    return this.search.reached;
  }

  /** The modulus of the congruence, or 1. */
  get step(): number {
    return this.bounds.step;
  }

  /** What is known of a weight, with no further work. */
  recall(target: number): Outcome {
    const matching = this.search.get(target);
    if (matching) return found(matching);
    return contains(this.possible, target) ? OUT_OF_WORK : REFUTED;
  }

  /** Does no more than it must: a weight in the middle needs neither extreme, and most need one. */
  *find(target: number, shortcut?: Shortcut): Task<Outcome> {
    const { search, bounds } = this;
    const pass = this.instance.network.head.length;
    const isOpen = (): boolean => this.recall(target).status === "out-of-work";
    const maySearch = (): boolean => this.context.combinatorial && isOpen();

    const margin = (bounds.ceiling - bounds.floor) / MARGIN;
    const isCentral = target >= bounds.floor + margin && target <= bounds.ceiling - margin;
    if (maySearch() && isCentral && !bounds.known(1) && !bounds.known(-1)) {
      yield* search.approach(search.nearest(target, 0), target, pass);
    }
    const first = this.firstSide(target);
    for (const sign of [first, -first as Sign]) {
      if (!isOpen()) break;
      const extreme = yield* this.extreme(sign);
      if (!maySearch()) continue;
      const slack = Math.abs(target - extreme.weight);
      if (shortcut && slack <= NEAR) {
        const outcome = yield* shortcut(this.around(extreme, slack));
        if (outcome) return outcome;
      }
      const guide = bounds.reducedCosts(bounds.nearer(target));
      yield* search.approach(search.nearest(target, -sign), target, 4 * pass, guide);
    }
    return this.recall(target);
  }

  /**
   * Searches afresh from the extremes until `deadline`. Where the target needs a rare arc, short
   * cycles miss it, but the long ones on the way from an extreme take it by chance.
   */
  *retry(target: number, deadline: number): Task<Outcome> {
    const { context, search, instance } = this;
    while (context.work.spent < deadline && !search.get(target)) {
      const { weight } = yield* this.extreme(context.random(2) === 0 ? 1 : -1);
      yield* search.approach(weight, target, instance.network.head.length);
    }
    return this.recall(target);
  }

  *extreme(sign: Sign): Task<Extreme> {
    const known = this.bounds.known(sign);
    if (known) return known;
    const extreme = yield* this.bounds.find(sign);
    this.search.keep(extreme.matching, extreme.weight, true);
    return extreme;
  }

  /** Takes a matching that other means found, as a place to start from. */
  keep(matching: ArcMatching, weight: number): void {
    this.search.keep(matching, weight);
  }

  /** The weight of a matching, and many that cycles lead to from it. */
  neighbours(matching: ArcMatching, weight: number): CountSet {
    return this.search.neighbours(matching, weight, this.instance.ceiling);
  }

  /** The heaviest matching at hand within `limit`. */
  bestWithin(limit: number): ArcMatching | undefined {
    return this.search.get(this.search.nearest(limit, -1));
  }

  /**
   * A vicinity of the nearer extreme that holds `target`; one extreme must be known. If the target
   * is missing, its neighbours are asked for next, so it reaches on towards a matching at hand.
   */
  vicinity(target: number): Vicinity {
    const extreme = this.bounds.nearer(target);
    const needed = Math.abs(target - extreme.weight);
    const atHand = this.search.nearest(target, extreme.sign) ?? target;
    const beyond = Math.abs(atHand - extreme.weight) - 1;
    const slack = Math.max(needed, Math.min(beyond, 2 * needed));
    return this.around(extreme, slack);
  }

  proofs(): Proof[] {
    return this.bounds.proofs();
  }

  private around(extreme: Extreme, slack: number): Vicinity {
    return { extreme, slack, costs: () => this.bounds.reducedCosts(extreme) };
  }

  /**
   * The extreme that lies beyond the target, as seen from the nearest matching. If that matching is
   * close by, it may be the extreme itself, and the target's own end of the range is the better guess.
   */
  private firstSide(target: number): Sign {
    const { floor, ceiling } = this.bounds;
    const nearest = this.search.nearest(target, 0) ?? 0;
    if (Math.abs(nearest - target) > NEAR) return nearest > target ? 1 : -1;
    return target - floor <= ceiling - target ? 1 : -1;
  }
}
