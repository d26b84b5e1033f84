/** Solves the relaxation of any model: by a kernel or a linear program, whole or by pricing. */
import type { Task } from "@exact-matching/core/internal/task";
import type { Highs } from "highs";
import { NO_ROW } from "../model/bands.portable.ts";
import { type Bound, boundBy, leastCost } from "../model/duals.ts";
import { impossibleRow } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import type { SearchOptions } from "../options.ts";
import { Meter } from "../statistics.ts";
import { flowKernel } from "./flow/flow-kernel.ts";
import type { Kernel } from "./kernel.ts";
import { relaxByKernel } from "./lagrange/combinatorial.ts";
import { MixtureSearch } from "./lagrange/mixtures.ts";
import { explained, type HighsLoader, highsFrom } from "./linear/highs.ts";
import { searchIntegers } from "./linear/integer-search.ts";
import { LinearProgram } from "./linear/linear-program.ts";
import { poolKernel } from "./pool/kernel.ts";
import { Core, isWorthPricing } from "./pricing/core.ts";
import { type Listener, type Relaxed, TOLERANCE } from "./relaxed.ts";

/** A relaxation, and the bound that it gives on the whole model. */
export interface Priced extends Relaxed {
  readonly bound: Bound;
}

/** With more rows, mixing flows is quicker than the simplex method, if few rows cross. */
const MANY_ROWS = 2000;
/**
 * With fewer it is slower, and allows no cuts. But if at most so many rows cross, it is tried for so
 * many steps, which cost less than loading HiGHS.
 */
const [FEW_CROSSING, FREE_STEPS] = [6, 150];

/** A frugal relaxer met a model that needs HiGHS. */
export class NotWorthLoading extends Error {}

export class Relaxer {
  /** For work that is no part of the question: HiGHS is not loaded for it, nor asked to search. */
  isFrugal: boolean = false;
  /** Present once a linear program was needed. It holds the last one. */
  program: LinearProgram | undefined;
  readonly meter: Meter;
  private mixingSteps: number = 0;
  private readonly loadHighs: HighsLoader | undefined;
  private readonly deadline: number;
  private highs: Highs | undefined;

  constructor({ loadHighs, timeLimit = Infinity, onStatistics }: SearchOptions) {
    this.meter = new Meter(onStatistics);
    this.loadHighs = loadHighs;
    this.deadline = performance.now() + 1000 * timeLimit;
  }

  /** Ends its use. */
  dispose(): void {
    this.forget();
    this.meter.report();
  }

  /** Starts afresh, for a problem whose pairs and rows have other meanings. */
  forget(): void {
    this.program?.dispose();
    this.program = undefined;
  }

  /** `known` are the numbers of pairs that belong in the core, such as those of a solution. */
  *relax(
    model: Model,
    earlier: Relaxed | undefined,
    listener: Listener,
    known?: Int32Array,
  ): Task<Priced> {
    if (!isWorthPricing(model, earlier?.isLinear ?? false) || impossibleRow(model)) {
      const relaxed = yield* this.relaxWhole(model, earlier, listener, model.pairCount);
      return { ...relaxed, bound: boundBy(model, relaxed.duals) };
    }
    return yield* this.meter.charge("pricing", this.price(model, earlier, listener, known));
  }

  private *price(
    model: Model,
    earlier: Relaxed | undefined,
    listener: Listener,
    known: Int32Array | undefined,
  ): Task<Priced> {
    const core = new Core(model);
    yield* core.choose(earlier, known);
    // A core's bound says nothing of the model, so its relaxation may not stop at the cutoff.
    const patient = { offer: listener.offer, cutoff: (): number => Infinity };
    for (let start = earlier; ; ) {
      yield;
      const relaxed = yield* this.relaxWhole(core.model, start, patient, model.pairCount);
      const bound = boundBy(model, relaxed.duals);
      const least = leastCost(bound);
      if (least === Infinity || least > listener.cutoff() || !(yield* core.grow(bound)))
        return { ...relaxed, bound };
      if (bound.weight > 0) start = relaxed;
    }
  }

  /** Undefined if it takes a linear program. */
  private *relaxCombinatorially(
    model: Model,
    earlier: Relaxed | undefined,
    listener: Listener,
  ): Task<Relaxed | undefined> {
    let start = earlier;
    if (!start?.isMixed) {
      start = yield* this.meter.charge(
        "flows and blossoms",
        relaxByKernel(model, earlier, listener),
      );
      if (!start.isLinear) return start;
    }
    const kernel = poolKernel(model) ?? this.mixingKernel(model);
    if (!kernel) return undefined;
    const search = new MixtureSearch(model, kernel, listener);
    const relaxed = yield* this.meter.charge("mixtures", search.run(start.duals));
    this.mixingSteps += search.steps;
    return relaxed;
  }

  /** Whether a flow with a few crossing rows is still relaxed without a linear program. */
  mayMix({ rows }: Model): boolean {
    return (
      rows.length > MANY_ROWS || (!this.highs && (this.isFrugal || this.mixingSteps < FREE_STEPS))
    );
  }

  private mixingKernel(model: Model): Kernel | undefined {
    if (!this.mayMix(model)) return undefined;
    const kernel = flowKernel(model);
    if (model.rows.length > MANY_ROWS) return kernel;
    const crossing = model.rows.filter((_, row) => row !== NO_ROW && !kernel.keeps(row));
    return crossing.length <= FEW_CROSSING ? kernel : undefined;
  }

  /** A solution from HiGHS's integer search, if a relaxation has loaded it. */
  searchIntegers(model: Model, cutoff: number, pivots: number): Float64Array | undefined {
    const { highs, deadline } = this;
    if (this.isFrugal) return undefined;
    try {
      return highs && searchIntegers(highs, model, { cutoff, pivots, deadline });
    } catch (error) {
      throw explained(error, this.loadHighs);
    }
  }

  private *relaxLinearly(
    model: Model,
    earlier: Relaxed | undefined,
    pairCount: number,
  ): Task<Relaxed> {
    if (this.isFrugal && !this.highs) throw new NotWorthLoading();
    this.highs ??= yield* highsFrom(this.loadHighs);
    try {
      this.program ??= new LinearProgram(this.highs);
      return yield* this.meter.charge(
        "linear programs",
        this.program.solve(model, pairCount, earlier),
      );
    } catch (error) {
      throw explained(error, this.loadHighs);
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
      const relaxed = yield* this.relaxCombinatorially(model, earlier, listener);
      if (relaxed) return relaxed;
    }
    const relaxed = yield* this.relaxLinearly(model, earlier, pairCount);
    const { use } = relaxed;
    if (use?.every((value) => Math.abs(value - Math.round(value)) < TOLERANCE)) {
      listener.offer(model, use.map(Math.round));
    }
    return relaxed;
  }
}
