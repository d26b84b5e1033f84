/**
 * Nearly all pairs of a large model are irrelevant. Its core starts with a few cheap pairs for each
 * row. The core's duals then price all the others, and each row takes the best of those that would
 * help, until none would.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { loops } from "../../loops.ts";
import type { Band } from "../../model/bands.portable.ts";
import { type Bound, type Duals, reducedCosts } from "../../model/duals.ts";
import { helpersFrom, type Model } from "../../model/model.ts";
import { gather, gatherIndices } from "../../model/positions.portable.ts";
import { pairsAt, restrict } from "../../model/restriction.ts";
import { stretchesOf } from "../../model/stretches.ts";
import type { Relaxed } from "../relaxed.ts";

/** After every so many rounds, each row brings twice as many. */
const PATIENCE = 4;
/** The first rounds also drop pairs. Later ones only add, so pricing ends. */
const PRUNED_ROUNDS = 3;
/** Pricing ends when the pairs outside could lower the bound by less than this share of a unit. */
const NEGLIGIBLE = 1 / 64;
/** So many pairs cost less than another round of pricing does: a linear program's, and a kernel's. */
const [FREE_IF_LINEAR, FREE_IF_KERNEL] = [6000, 500];
/** A first core has this share of pairs at random. */
const RANDOM_SHARE = 1 / 8;
/** Terms between two yields: some tenths of a second. */
const SLICE = 2 ** 25;

/** Only if a core would have less than half of the pairs. */
export function isWorthPricing(model: Model, isLinear: boolean): boolean {
  const spare = model.pairCount - (isLinear ? FREE_IF_LINEAR : FREE_IF_KERNEL);
  if (spare <= 2 * model.rows.length) return false;
  const { quotas, total } = loops.on(model.rows.length);
  return spare > 2 * total(quotas(model, 1));
}

export class Core {
  /** The whole model's restriction to the members. */
  model: Model;
  private readonly whole: Model;
  /** Positions in the whole model, ascending. */
  private members: Int32Array = new Int32Array(0);
  /** The last duals that priced the cost. */
  private guide: Duals | undefined;
  private rounds: number = 0;

  /** It is the whole model until it has been chosen. */
  constructor(whole: Model) {
    this.whole = whole;
    this.model = whole;
  }

  /** `known` are the ascending numbers of pairs that belong in it, such as those of a solution. */
  *choose(earlier: Relaxed | undefined, known: Int32Array | undefined): Task<void> {
    const { whole } = this;
    const { drawn, inUse, positionsIn, total, union } = loops.on(whole.pairCount);
    this.guide = earlier?.duals.weight ? earlier.duals : undefined;
    const kept = [known, earlier?.use && inUse(earlier.use, earlier.core.pairs)].flatMap((pairs) =>
      pairs ? [whole.pairs ? positionsIn(whole.pairs, pairs) : pairs] : [],
    );
    const quota = this.quota();
    // The cheapest pairs often crowd round the same partners. Some at random leave a way out.
    const random = drawn(this.guide ? 0 : Math.floor(RANDOM_SHARE * total(quota)), whole.pairCount);
    const cheapest = yield* cheapestByRow(whole.bands, this.keysOf(whole), quota);
    this.members = union([cheapest, random, helpersOf(whole), ...kept], whole.pairCount);
    this.model = restrict(whole, this.members);
  }

  /** Takes in pairs that a bound on the whole model shows to be missing. False if none are. */
  *grow(bound: Bound): Task<boolean> {
    const { whole, model } = this;
    const { weight, negative } = bound;
    const own = loops.on(negative.pairs.length + model.pairCount);
    const missing = own.pricesWithout(negative, this.members);
    if (-own.signedSum(missing.reduced, -1) <= NEGLIGIBLE * weight) return false;

    this.rounds++;
    const quota = this.quota();
    if (weight > 0) this.guide = bound;
    if (weight > 0 && this.rounds <= PRUNED_ROUNDS)
      this.members = own.cheaperHalf(this.members, this.keysOf(model), own.total(quota) >> 1);
    // Any of them gets past an obstacle of the core, so there the costs decide.
    const keys = weight > 0 ? missing.reduced : gather(this.keysOf(whole), missing.pairs);
    const { bands } = pairsAt(whole, missing.pairs);
    const best = own.union([yield* cheapestByRow(bands, keys, quota)], keys.length);
    // No row chooses the pairs that are in none.
    const added = best.length > 0 ? gatherIndices(missing.pairs, best) : missing.pairs;
    this.members = own.union([this.members, added, helpersOf(whole)], whole.pairCount);
    this.model = restrict(whole, this.members);
    return true;
  }

  private quota(): Int32Array {
    const { whole, rounds } = this;
    return loops.on(whole.rows.length).quotas(whole, 2 ** Math.floor(rounds / PATIENCE));
  }

  private keysOf(model: Model): Float64Array {
    return this.guide ? reducedCosts(model, this.guide) : model.cost;
  }
}

/** Their positions. They are few, and a pair is often worth nothing without its helper. */
function helpersOf(model: Model): Int32Array {
  const first = helpersFrom(model);
  return new Int32Array(model.pairCount - first).map((_, at) => first + at);
}

/** For each row, its quota of the positions with the least keys, or -1 where it has too few. */
function cheapestByRow(
  bands: readonly Band[],
  keys: Float64Array,
  quota: Int32Array,
): Task<Int32Array> {
  return loops.during(loops.on(quota.length).total(quota), function* (own): Task<Int32Array> {
    const heaps = own.newHeaps(quota);
    let terms = 0;
    for (const stretch of stretchesOf(keys, bands)) {
      own.offerStretch(heaps, stretch);
      terms += stretch.bands.reduce((sum, { row }) => sum + row.length, 0);
      if (terms < SLICE) continue;
      terms = 0;
      yield;
    }
    return own.cheapestIn(heaps);
  });
}
