/** Short searches of a part of a model, which prove nothing and find solutions where the tree finds none. */
import type { Task } from "@exact-matching/core/internal/task";
import { boundBy, largestCost, leastCost, reducedCosts } from "../model/duals.ts";
import { fixBy, impossibleRow, slackOf } from "../model/fixing.ts";
import { helpersFrom, type Model, pairNumber, positionIn, withRows } from "../model/model.ts";
import { ProofWriter } from "../model/proof-writer.ts";
import { restrict } from "../model/restriction.ts";
import { dot } from "../model/vectors.ts";
import { fraction } from "../relaxation/pricing/candidates.portable.ts";
import { type Listener, powerOfTwo, type Relaxed, usesIn } from "../relaxation/relaxed.ts";
import type { Priced } from "../relaxation/relaxer.ts";
import { roundingUp } from "./branching.ts";
import { offerExchanges } from "./exchanges.ts";
import type { Incumbent } from "./incumbent.ts";
import { type Tools, Tree } from "./tree.ts";

/** Costs are multiplied by up to this, so that noise can be whole and still small. */
const SCALE = 4096;
/** Small problems are solved before heuristics would pay. */
const LEAST_WORK = 1000;
/** For each dead end that is allowed, a dive without a cutoff may have so many pairs. */
const LARGE = 4000;
/** Before the effort is this large, a tree that may soon close gets no dives, and a solution no help from HiGHS. */
const PATIENCE = 16;
/** HiGHS cannot be stopped by a signal, so a call gets about a second's work at most. */
const [MOST_PAIRS, PIVOTS, MOST_PIVOTS] = [4000, 1500, 6000];
/** Each turn has so many times the effort of the last, so all of them cost little more than the last. */
const GROWTH = 4;
/** A tree whose next case has less than this share of the core's pairs is usually about to close. */
const NARROW = 1 / 8;
/** A first solution is seldom more than so many times as far from the bound as the hope is. */
const FURTHER = 4;
/** The noise on a cost is below this share of a unit, and half of that on average. */
const NOISE = 1 / 8;
/** Noisy costs stay below this, which leaves the multipliers their precision. */
const NOISY_ROOM = 2 ** 30;
/** A dive's work, in cases as large as the core: a few and more for each dead end, or many while there is no solution. */
const [FIRST_CASES, CASES_A_LEAF, CASES_UNSOLVED] = [4, 1 / 2, 32];
/** HiGHS gets a pair for each row and so many more, times the root of the effort. */
const SPARE_PAIRS = 100;
/** A reduced cost below this share of a unit is 0, but for rounding. */
const TIED = 1 / 1000;

export class Heuristics {
  private readonly tools: Tools;
  private readonly incumbent: Incumbent;
  private readonly model: Model;
  private readonly root: Priced;
  /** No solution costs less. */
  private least: number = -Infinity;
  /** The dead ends that a search of the next turn may meet. */
  private effort: number = 1;
  /** HiGHS's calls in a row that found nothing, and the turns that it still sits out. */
  private failures: number = 0;
  private turnsOut: number = 0;

  constructor(tools: Tools, incumbent: Incumbent, model: Model, root: Priced) {
    this.tools = tools;
    this.incumbent = incumbent;
    this.model = model;
    this.root = root;
  }

  /**
   * `work` counts the open pairs of the cases so far, and `width` those of the next. The
   * heuristics get a turn when the work is about what one of their own cases costs, and again
   * whenever it has grown by `GROWTH`. They look first for a solution of cost at most `hope`, then
   * for any better one.
   */
  *afterWork(work: number, width: number, least: number, hope: number): Task<void> {
    const { incumbent, root } = this;
    if (work < this.effort * (root.core.pairCount + LEAST_WORK)) return;
    const [before, leaves] = [incumbent.cost, this.effort];
    this.effort *= GROWTH;
    this.least = least;
    const charged = (part: string, task: Task<void>): Task<void> =>
      this.tools.relaxer.meter.charge(part, task, incumbent);
    if (root.isLinear && !incumbent.selection)
      yield* charged("exchanges", offerExchanges(root.core, incumbent, leaves));
    // A tree is usually about to close if it has a solution within its cutoff.
    const isWithin = incumbent.selection !== undefined && hope === incumbent.cutoff();
    const isNarrow = !root.isLinear && width < NARROW * root.core.pairCount;
    if ((isWithin || isNarrow) && leaves < PATIENCE) return;
    if (hope < incumbent.cutoff()) yield* charged("dives", this.dive(hope, leaves));
    if (incumbent.cost < before) return;
    // Any cutoff keeps a large core small.
    const isLarge = root.core.pairCount > leaves * LARGE;
    const further = isLarge ? least + FURTHER * (hope - least + 1) : Infinity;
    yield* charged("dives", this.dive(Math.min(further, incumbent.cutoff()), leaves));
    if (root.isLinear && (!incumbent.selection || leaves > PATIENCE)) yield* this.askHighs(leaves);
  }

  /** It is asked again for as long as it finds something, and sits out a turn for each failure in a row. */
  private *askHighs(leaves: number): Task<void> {
    const { incumbent } = this;
    if (incumbent.selection && this.turnsOut-- > 0) return;
    for (; incumbent.cutoff() >= this.least; this.failures = 0) {
      const before = incumbent.cost;
      const task = this.searchByHighs(leaves);
      yield* this.tools.relaxer.meter.charge("integer search by HiGHS", task, incumbent);
      // From a first solution our own search does better.
      if (incumbent.cost < before && before === Infinity) return;
      if (incumbent.cost < before) continue;
      this.turnsOut = this.failures++;
      return;
    }
  }

  /**
   * Rounds up one pair of the core after another. Where many costs tie, a relaxation's answers lie
   * far apart and a branch changes little. A little noise on the costs breaks the ties, and
   * neighbouring answers then differ by one short cycle.
   */
  private *dive(cutoff: number, leaves: number): Task<void> {
    const { incumbent, root } = this;
    const bound = boundBy(root.core, root.duals);
    if (cutoff < leastCost(bound)) return;
    const fixed = this.aboveLeast(
      cutoff < Infinity ? fixBy(root.core, bound, slackOf(bound, cutoff)) : root.core,
    );
    const scale = powerOfTwo(Math.min(SCALE, NOISY_ROOM / largestCost(fixed)));
    const noise = (pair: number): number =>
      Math.floor(NOISE * scale * fraction(pairNumber(fixed, pair) + leaves));
    const cost = fixed.cost.map((own, pair) => scale * own + noise(pair));
    const mostNoise = (NOISE / 2) * scale * (root.use?.reduce((sum, use) => sum + use, 0) ?? 0);
    let best = Infinity;
    const listener: Listener = {
      offer(solved, use): void {
        if (incumbent.offer(solved, use))
          best = Math.min(best, solved.fixedCost + dot(solved.cost, use));
      },
      cutoff: (): number =>
        Math.min(best - 1, Math.floor(scale * Math.min(cutoff, incumbent.cutoff()) + mostNoise)),
    };
    const start = { ...root, duals: { ...root.duals, weight: root.duals.weight / scale } };
    const tools = { ...this.tools, brancher: roundingUp, cuts: false };
    yield* this.search(
      tools,
      { ...fixed, cost, fixedCost: scale * fixed.fixedCost },
      start,
      listener,
      leaves,
    );
  }

  /** A count nests with every row, so it costs nothing to keep a relaxation from counts that are refuted. */
  private aboveLeast(model: Model): Model {
    const { cost, fixedCost, nextRow } = model;
    const [sign] = cost;
    if (
      this.least <= leastCost(this.root.bound) ||
      Math.abs(sign) !== 1 ||
      cost.some((own) => own !== sign)
    )
      return model;
    const count = sign * (this.least - fixedCost);
    const [lower, upper] = sign > 0 ? [count, Infinity] : [-Infinity, count];
    return withRows(model, [
      { number: nextRow, lower, upper, fixed: 0, coefficient: cost.map(Math.abs) },
    ]);
  }

  /** Hands HiGHS the pairs whose reduced costs are nearest to 0, with those of the incumbent. */
  private *searchByHighs(leaves: number): Task<void> {
    const { incumbent, model } = this;
    const reduced = reducedCosts(model, this.root.bound);
    const distances = reduced.map(Math.abs).sort();
    const size = Math.min(
      model.pairCount,
      MOST_PAIRS,
      Math.ceil(Math.sqrt(leaves)) * (SPARE_PAIRS + model.rows.length),
    );
    const reach = Math.max(distances[size - 1], TIED * this.root.bound.weight);
    const isKnown = new Uint8Array(model.pairCount).fill(1, helpersFrom(model));
    for (const pair of incumbent.selection ?? []) isKnown[positionIn(model.pairs, pair)] = 1;
    const inUse = usesIn(model, this.root);
    const open: number[] = [];
    for (let pair = 0; pair < model.pairCount; pair++) {
      const isNear =
        Math.abs(reduced[pair]) < reach ||
        (Math.abs(reduced[pair]) === reach && open.length < size);
      if (isNear || isKnown[pair] || inUse[pair] > 0) open.push(pair);
    }
    const part = restrict(model, Int32Array.from(open));
    if (part.pairCount > 2 * MOST_PAIRS || impossibleRow(part)) return;
    yield "looking for solutions";
    const use = this.tools.relaxer.searchIntegers(
      part,
      incumbent.cutoff(),
      Math.min(MOST_PIVOTS, PIVOTS * leaves),
    );
    if (use) incumbent.offer(part, use);
  }

  private *search(
    tools: Tools,
    model: Model,
    start: Relaxed,
    listener: Listener,
    leaves: number,
  ): Task<void> {
    const isUseful = (): boolean => this.incumbent.cutoff() >= this.least;
    if (!isUseful() || impossibleRow(model)) return;
    const tree = new Tree(
      tools,
      listener,
      new ProofWriter(),
      model,
      yield* tools.relaxer.relax(model, start, listener),
    );
    // With no solution at all, reaching the first dead end is worth much more.
    const cases = this.incumbent.selection
      ? FIRST_CASES + CASES_A_LEAF * leaves
      : CASES_UNSOLVED * leaves;
    const allowed = cases * (this.root.core.pairCount + LEAST_WORK);
    for (
      let work = 0;
      !tree.isClosed && tree.leaves <= leaves && work < allowed && isUseful();
      work += tree.width
    ) {
      yield "looking for solutions";
      yield* tree.visit();
    }
  }
}
