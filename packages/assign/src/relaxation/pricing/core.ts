/**
 * Nearly all pairs of a large model are irrelevant. Its core starts with a few cheap pairs for each
 * row. The core's duals then price all the others, and each row takes the best of those that would
 * help, until none would.
 */
import { type Bound, boundBy, type Duals } from "../../model/duals.ts";
import { gather, type Model, NO_ROW, pairNumber, positionIn } from "../../model/model.ts";
import { joined } from "../../model/positions.ts";
import { restrict } from "../../model/restriction.ts";
import type { Relaxed } from "../relaxed.ts";
import { cheapestByRow, fraction } from "./candidates.ts";

/** Each row brings this many pairs more than it needs. */
const SPARE = 6;
/** After every so many rounds, each row brings twice as many. */
const PATIENCE = 4;
/** The first rounds also drop pairs. Later ones only add, so pricing ends. */
const PRUNED_ROUNDS = 3;
/** Pricing ends when the pairs outside could lower the bound by less than this share of a unit. */
const NEGLIGIBLE = 1 / 64;

/** A new core costs a linear program much more than it costs a kernel. */
export function isWorthPricing(model: Model, isLinear: boolean): boolean {
  const spare = model.pairCount - (isLinear ? 6000 : 500);
  return spare > 2 * model.rows.length && spare > 2 * total(quotas(model));
}

export class Core {
  private readonly whole: Model;
  private readonly quota: Int32Array;
  private readonly reduced: Float64Array;
  /** Positions in the whole model, ascending. */
  private members: Int32Array = new Int32Array(0);
  /** The last duals that priced the cost. */
  private guide: Duals | undefined;
  private rounds: number = 0;

  /** `known` are the numbers of pairs that belong in it, such as those of a solution. */
  constructor(whole: Model, earlier: Relaxed | undefined, known: Int32Array | undefined) {
    this.whole = whole;
    this.quota = quotas(whole);
    this.reduced = new Float64Array(whole.pairCount);
    this.guide = earlier?.duals.weight ? earlier.duals : undefined;
    const key = this.guide ? this.price(this.guide).reduced : whole.cost;
    const kept = [...(known ?? []), ...pairsInUse(earlier)].map((pair) =>
      positionIn(whole.pairs, pair),
    );
    // The cheapest pairs often crowd round the same partners. Some at random leave a way out.
    const drawn = new Int32Array(this.guide ? 0 : total(this.quota) >> 3).map(
      (_, at) => 2 * fraction(at) * whole.pairCount,
    );
    this.add(
      cheapestByRow(whole, key, this.quota, Infinity),
      drawn,
      kept.filter((pair) => pair >= 0),
    );
  }

  model(): Model {
    return restrict(this.whole, this.members);
  }

  /** The bound on the whole model. The next call writes over its reduced costs. */
  price(duals: Duals): Bound {
    return boundBy(this.whole, duals, this.reduced);
  }

  /** Takes in pairs that the last bound shows to be missing, and spoils that bound. False if none are. */
  grow(bound: Bound): boolean {
    const { whole, members, quota } = this;
    const { reduced, weight } = bound;
    const missing = without(bound.negative, members);
    let gain = 0;
    for (let at = 0; at < missing.length; at++) gain -= reduced[missing[at]];
    if (gain <= NEGLIGIBLE * weight) return false;

    if (++this.rounds % PATIENCE === 0)
      quota.set(quota.map((size, row) => Math.min(2 * size, mostPairs(whole, row))));
    let best: Int32Array;
    if (weight > 0) {
      this.guide = bound;
      if (this.rounds <= PRUNED_ROUNDS)
        this.members = cheaperHalf(members, reduced, total(quota) / 2);
      for (let at = 0; at < members.length; at++) reduced[members[at]] = 0;
      best = cheapestByRow(whole, reduced, quota, 0, missing);
    } else {
      // Any of them gets past the core's obstacle, so their costs decide.
      const costs = this.guide ? this.price(this.guide).reduced : whole.cost;
      const keys = new Float64Array(missing.length).map((_, at) => costs[missing[at]]);
      reduced.fill(Infinity);
      for (let at = 0; at < missing.length; at++) reduced[missing[at]] = keys[at];
      best = cheapestByRow(whole, reduced, quota, Infinity, missing);
    }
    // No row chooses the pairs that are in none.
    this.add(best.length > 0 ? best : missing);
    return true;
  }

  private add(...lists: ArrayLike<number>[]): void {
    this.members = withoutRepeats(joined([this.members, ...lists]).sort());
  }
}

/** How many pairs each row brings. */
function quotas(model: Model): Int32Array {
  const { lower, upper, largest } = model;
  const quota = new Int32Array(lower.length);
  for (let row = NO_ROW + 1; row < quota.length; row++) {
    const needed = Math.max(lower[row], -upper[row], largest[row]) / largest[row];
    quota[row] = Math.min(SPARE + needed, mostPairs(model, row));
  }
  return quota;
}

function mostPairs({ least, most, pairCount }: Model, row: number): number {
  return Math.min(most[row] - least[row], pairCount);
}

function total(counts: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < counts.length; at++) sum += counts[at];
  return sum;
}

function* pairsInUse(relaxed: Relaxed | undefined): Iterable<number> {
  for (let pair = 0; relaxed?.use && pair < relaxed.use.length; pair++) {
    if (relaxed.use[pair] > 0) yield pairNumber(relaxed.core, pair);
  }
}

/** The members of least reduced cost: half of them but at least `least`, and all that may be in use. */
function cheaperHalf(members: Int32Array, reduced: Float64Array, least: number): Int32Array {
  const costs = gather(reduced, members).sort();
  const limit = Math.max(0, costs[Math.floor(Math.max(members.length / 2, least))] ?? Infinity);
  return members.filter((pair) => reduced[pair] <= limit);
}

/** In place. */
function withoutRepeats(sorted: Int32Array): Int32Array {
  let count = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (count === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at];
  }
  return sorted.subarray(0, count);
}

/** Both lists ascend. */
function without(list: Int32Array, removed: Int32Array): Int32Array {
  const rest = new Int32Array(list.length);
  let count = 0;
  for (let at = 0, next = 0; at < list.length; at++) {
    while (next < removed.length && removed[next] < list[at]) next++;
    if (next === removed.length || removed[next] !== list[at]) rest[count++] = list[at];
  }
  return rest.subarray(0, count);
}
