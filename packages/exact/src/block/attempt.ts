/** The cheap means, which settle nearly every question: a congruence, two extremes and a search. */
import { contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Extreme, Sign } from "@exact-matching/matching/internal/extremes";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { Bounds } from "../bounds/bounds.ts";
import { Search } from "../search/search.ts";
import type { Instance } from "../tree/instance.ts";
import type { Context } from "../tree/subproblem.ts";

/** In the outer eighths of the range a search is unlikely to arrive without an extreme to start from. */
const MARGIN = 8;

export class Attempt {
  readonly instance: Instance;
  readonly bounds: Bounds;
  readonly search: Search;
  private readonly context: Context;

  constructor(context: Context, instance: Instance) {
    this.context = context;
    this.bounds = new Bounds(context, instance);
    this.instance = { ...instance, ceiling: this.bounds.ceiling };
    this.search = new Search(context, instance);
  }

  /** Does no more than it must: a weight in the middle needs neither extreme, and most need one. */
  *find(target: number): Task<ArcMatching | undefined> {
    const { search, bounds } = this;
    const effort = this.instance.network.head.length;
    const isOpen = (): boolean => !search.get(target) && contains(bounds.possible, target);
    const maySearch = (): boolean => this.context.combinatorial && isOpen();

    const margin = (bounds.ceiling - bounds.floor) / MARGIN;
    const isCentral = target >= bounds.floor + margin && target <= bounds.ceiling - margin;
    if (maySearch() && isCentral && !bounds.known(1) && !bounds.known(-1)) {
      yield* search.approach(search.nearest(target, 0), target, effort);
    }
    // First the extreme that lies beyond the target, as seen from the nearest matching.
    const signs: Sign[] = (search.nearest(target, 0) ?? 0) > target ? [1, -1] : [-1, 1];
    for (const sign of signs) {
      if (isOpen()) yield* this.extreme(sign);
      if (!maySearch()) continue;
      const guide = bounds.reducedCosts(bounds.nearer(target));
      yield* search.approach(search.nearest(target, -sign), target, 4 * effort, guide);
    }
    return search.get(target);
  }

  /**
   * Searches afresh from the extremes until `deadline`. Where the target needs a rare arc, short
   * cycles miss it, but the long ones on the way from an extreme take it by chance.
   */
  *retry(target: number, deadline: number): Task<ArcMatching | undefined> {
    const { context, search, instance } = this;
    while (context.work < deadline && !search.get(target)) {
      const { weight } = yield* this.extreme(context.random(2) === 0 ? 1 : -1);
      yield* search.approach(weight, target, instance.network.head.length);
    }
    return search.get(target);
  }

  *extreme(sign: Sign): Task<Extreme> {
    const known = this.bounds.known(sign);
    if (known) return known;
    const found = yield* this.bounds.find(sign);
    this.search.keep(found.assignment, found.weight, true);
    return found;
  }
}
