/**
 * Solves the relaxation of any model. Nearly all pairs of a large one are irrelevant, so it starts
 * from a core of a few cheap pairs for each row, prices all the others with the core's duals, adds
 * the best of those that would help, and repeats.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { type Bound, boundBy, type Duals, leastCost, noDuals } from "../model/duals.ts";
import { impossibleRow } from "../model/fixing.ts";
import { type Model, NO_ROW, pairNumber, positionIn } from "../model/model.ts";
import { restrict } from "../model/restriction.ts";
import { fraction, markCheapest } from "./candidates.ts";
import { relaxByKernel } from "./combinatorial.ts";
import { type HighsLoader, highsFrom } from "./highs.ts";
import { LinearProgram } from "./linear-program.ts";
import { type Listener, type Relaxed, TOLERANCE } from "./relaxed.ts";

/** A relaxation, and the bound that it gives on the whole model. */
export interface Priced extends Relaxed {
  readonly bound: Bound;
}

/** Each row brings this many pairs more than it needs. */
const SPARE = 3;
/** A model is solved whole unless it has this many times more pairs than its core would. */
const SAVING = 2;

export class Relaxer {
  /** Present once a linear program was needed. It holds the last one. */
  program: LinearProgram | undefined;
  private readonly loadHighs: HighsLoader | undefined;

  constructor(loadHighs: HighsLoader | undefined) {
    this.loadHighs = loadHighs;
  }

  dispose(): void {
    this.program?.dispose();
  }

  /** `known` are the numbers of pairs that belong in the core, such as those of a solution. */
  *relax(
    model: Model,
    earlier: Relaxed | undefined,
    listener: Listener,
    known: Iterable<number> = [],
  ): Task<Priced> {
    const quota = quotas(model);
    const coreSize = quota.reduce((sum, size) => sum + size, 0);
    if (model.pairCount < 500 + SAVING * coreSize || impossibleRow(model)) {
      const relaxed = yield* this.relaxWhole(model, earlier, listener, model.pairCount);
      return { ...relaxed, bound: boundBy(model, relaxed.duals) };
    }

    const reduced = new Float64Array(model.pairCount);
    const members = [...known, ...pairsInUse(earlier)]
      .map((pair) => positionIn(model.pairs, pair))
      .filter((pair) => pair >= 0);
    let guide = earlier?.duals.weight ? earlier.duals : undefined;
    markCheapest(
      model,
      guide ? boundBy(model, guide, reduced).reduced : model.cost,
      Infinity,
      quota,
      members,
    );
    // The cheapest pairs often crowd round the same partners. Some at random leave a way out.
    for (let drawn = 0; !guide && drawn < coreSize / 2; drawn++)
      members.push(Math.floor(2 * fraction(drawn) * model.pairCount));
    // A core's bound says nothing of the model, so its relaxation may not stop at the cutoff.
    const patient = { offer: listener.offer, cutoff: (): number => Infinity };
    let start = earlier;
    for (let round = 1; ; round++) {
      yield;
      const open = distinct(members);
      const core = restrict(model, open);
      const relaxed = yield* this.relaxWhole(core, start, patient, model.pairCount);
      const bound = boundBy(model, relaxed.duals, reduced);
      const gain = Number(boundBy(core, bound).floor - bound.floor);
      if (
        leastCost(bound) > listener.cutoff() ||
        leastCost(bound) === Infinity ||
        gain <= bound.weight / 64
      )
        return { ...relaxed, bound };

      for (const pair of open) reduced[pair] = 0;
      const before = members.length;
      if (round % 4 === 0)
        for (let row = 0; row < quota.length; row++)
          quota[row] = Math.min(
            2 * quota[row],
            model.most[row] - model.least[row],
            model.pairCount,
          );
      if (bound.weight > 0) {
        [guide, start] = [relaxed.duals, relaxed];
        markCheapest(model, reduced, 0, quota, members);
      } else {
        start =
          relaxed.isLinear && !start?.isLinear ? { ...(start ?? relaxed), isLinear: true } : start;
        markCheapest(
          model,
          keysAcross(model, reduced, guide ?? noDuals(model)),
          Infinity,
          quota,
          members,
        );
      }
      // What still helps is in no row.
      if (members.length === before)
        reduced.forEach((value, pair) => void (value < 0 && members.push(pair)));
    }
  }

  private *relaxWhole(
    model: Model,
    earlier: Relaxed | undefined,
    listener: Listener,
    pairCount: number,
  ): Task<Relaxed> {
    const duals = impossibleRow(model);
    if (duals) return { duals, core: model, isLinear: false };
    if (!earlier?.isLinear || model.rows.length === 1) {
      const relaxed = yield* relaxByKernel(model, earlier, listener);
      if (!relaxed.isLinear) return relaxed;
    }
    this.program ??= new LinearProgram(yield* highsFrom(this.loadHighs));
    const relaxed = yield* this.program.solve(model, pairCount);
    const { use } = relaxed;
    if (use?.every((value) => Math.abs(value - Math.round(value)) < TOLERANCE)) {
      listener.offer(model, use.map(Math.round));
    }
    return relaxed;
  }
}

/** How many pairs each row brings to the core. */
function quotas({ lower, upper, least, most, largest, pairCount }: Model): Int32Array {
  return Int32Array.from(lower, (bound, row) => {
    if (row === NO_ROW) return 0;
    const needed = Math.max(bound / largest[row], -upper[row] / largest[row], 1) || 1;
    return Math.min(SPARE + needed, most[row] - least[row], pairCount);
  });
}

function* pairsInUse(relaxed: Relaxed | undefined): Iterable<number> {
  for (let pair = 0; relaxed?.use && pair < relaxed.use.length; pair++) {
    if (relaxed.use[pair] > 0) yield pairNumber(relaxed.core, pair);
  }
}

function distinct(positions: readonly number[]): Int32Array {
  const sorted = Int32Array.from(positions).sort();
  let count = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (at === 0 || sorted[at] !== sorted[at - 1]) sorted[count++] = sorted[at];
  }
  return sorted.subarray(0, count);
}

/** The reduced costs under `guide` of the pairs that would get past a core's obstacle. */
function keysAcross(model: Model, obstacle: Float64Array, guide: Duals): Float64Array {
  const { reduced } = boundBy(model, guide);
  for (let pair = 0; pair < reduced.length; pair++)
    if (obstacle[pair] >= 0) reduced[pair] = Infinity;
  return reduced;
}
