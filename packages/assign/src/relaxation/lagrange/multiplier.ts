/**
 * A kernel's rows and one that crosses them. With a multiplier m for that row, the kernel minimises
 * weight * cost - m * coefficient, and each of its answers is a tangent to the concave bound that m
 * gives. The search brackets the best m, and then tries where the two tangents meet (Eisner and
 * Severance). While the bracket is wide, interpolating the row's value is quicker.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { loops } from "../../loops.ts";
import { denseRow } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { blend, dot } from "../../model/vectors.ts";
import type { Kernel, Vertex } from "../kernel.ts";
import { FIRST_PRICE, type Listener, MARGIN, type Relaxed } from "../relaxed.ts";

/** The kernel's answer at one multiplier, which is infinite where only the row counts. */
interface Tangent extends Vertex {
  readonly multiplier: number;
  readonly cost: number;
  readonly value: number;
  /** How far the row's value is below what the multiplier asks for: the slope of the bound. */
  readonly slope: number;
}

/** After so many steps outwards without a bracket, the row's extreme is the other end. */
const STEPS_OUT = 4;
/** After so many steps that do not halve the distance from the limit, the tangents get a turn. */
const MOST_STALLS = 3;
/** An inherited multiplier is nearly right, so the first step is this share of it. */
const FIRST_STEP = 1 / 32;
/** A later step goes this far past where the slopes point, so that it likely makes a bracket. */
const OVERSHOOT = 1.25;
/** It stays within these multiples of the last step, since two slopes can mislead. */
const [SHORTEST, LONGEST] = [1 / 4, 8];
/** Over so many multipliers and so many pairs' worth of the row, its value is smooth enough to interpolate. */
const [WIDE, STEEP] = [64, 32];
/** An interpolation keeps this share of the bracket from either end, so the bracket always shrinks. */
const EDGE = 1 / 16;

export class MultiplierSearch {
  private readonly model: Model;
  private readonly kernel: Kernel;
  private readonly row: number;
  private readonly weight: number;
  private readonly listener: Listener;
  private readonly coefficient: Float64Array;

  constructor(model: Model, kernel: Kernel, row: number, weight: number, listener: Listener) {
    this.model = model;
    this.kernel = kernel;
    this.row = row;
    this.weight = weight;
    this.listener = listener;
    this.coefficient = denseRow(model, row);
  }

  /** Undefined if the kernel's numbers overflow. `start` holds the row's multiplier too. */
  *run(start: Vertex): Task<Relaxed | undefined> {
    const tried: Tangent[] = [];
    let low: Tangent | undefined;
    let high: Tangent | undefined;
    let next = start.multipliers[this.row];
    for (let from = start, stalls = 0; ; ) {
      const found = yield* this.tangentAt(next, from);
      if (!found || "duals" in found) return found;
      if (Number.isFinite(next)) {
        if (found.slope === 0) return this.relaxed(found, found.use);
        const least = this.model.fixedCost + this.boundAt(found);
        if (least > this.listener.cutoff() + MARGIN) return this.relaxed(found, undefined);
      }
      const isRising = Number.isFinite(next) ? found.slope > 0 : next < 0;
      if (isRising) low = found;
      else high = found;

      if (low && high) {
        const isCloser = tried.every(({ slope }) => Math.abs(slope) >= 2 * Math.abs(found.slope));
        stalls = isCloser || stalls === MOST_STALLS ? 0 : stalls + 1;
        const other = tried.findLast(({ value }) => value !== found.value);
        next = this.between(
          low,
          high,
          stalls < MOST_STALLS && other ? secant(found, other) : undefined,
        );
        if (!(low.multiplier < next && next < high.multiplier)) return this.mixture(low, high);
        from = startAt(next, low, high);
      } else {
        const earlier = tried.at(-1);
        next =
          tried.length < STEPS_OUT
            ? this.beyond(found, earlier)
            : Math.sign(found.slope) * Infinity;
        // The bound has a corner at 0, where it changes from one of the row's limits to the other.
        if (next * found.multiplier < 0 && !this.isEquality()) next = 0;
        from = earlier ? startAt(next, earlier, found) : found;
      }
      tried.push(found);
    }
  }

  private isEquality(): boolean {
    return this.model.lower[this.row] === this.model.upper[this.row];
  }

  private boundAt({ multiplier, cost, slope }: Tangent): number {
    if (!Number.isFinite(multiplier)) return -Infinity;
    return cost + (multiplier * slope) / this.weight;
  }

  private *tangentAt(multiplier: number, from: Vertex): Task<Tangent | Relaxed | undefined> {
    const { model, row, coefficient } = this;
    const isExtreme = !Number.isFinite(multiplier);
    const [weight, factor] = isExtreme ? [0, Math.sign(multiplier)] : [this.weight, multiplier];
    const start = isExtreme ? { ...from, multipliers: from.multipliers.map(() => 0) } : from;
    const outcome = yield* this.kernel.solve(
      blend([weight, -factor], [model.cost, coefficient]),
      start,
    );
    if (outcome.status === "overflow") return undefined;
    const { multipliers, oddSets } = outcome;
    const infeasible = {
      duals: { weight: 0, multipliers, oddSets, rows: model.rows },
      core: model,
      isLinear: false,
    };
    if (outcome.status === "infeasible") return infeasible;

    multipliers[row] = factor;
    const { use } = outcome;
    const value = dot(coefficient, use);
    const allowed = Math.min(Math.max(value, model.lower[row]), model.upper[row]);
    if (allowed === value) this.listener.offer(model, use);
    const asked = factor === 0 ? allowed : (factor > 0 ? model.lower : model.upper)[row];
    if (isExtreme && factor * (asked - value) > 0) return infeasible;
    return {
      use,
      multipliers,
      oddSets,
      multiplier,
      cost: dot(model.cost, use),
      value,
      slope: asked - value,
    };
  }

  /** A multiplier that is likely to pass the best one. */
  private beyond(last: Tangent, earlier: Tangent | undefined): number {
    const { model, row, weight } = this;
    let stride = FIRST_STEP * Math.abs(last.multiplier);
    if (earlier) {
      const before = Math.abs(last.multiplier - earlier.multiplier);
      const needed =
        (OVERSHOOT * before * Math.abs(last.slope)) / Math.abs(last.value - earlier.value);
      stride = Math.min(Math.max(needed, SHORTEST * before), LONGEST * before);
    } else if (last.multiplier === 0) {
      const pairs = Math.max(1, dot(last.use, last.use));
      stride =
        (FIRST_PRICE * weight * Math.max(1, Math.abs(last.cost) / pairs)) / model.largest[row];
    }
    return last.multiplier + Math.sign(last.slope) * Math.ceil(stride);
  }

  /** `guess` is where the row's value may meet its limit. Without one, the tangents decide. */
  private between(low: Tangent, high: Tangent, guess: number | undefined): number {
    if (low.multiplier < 0 && high.multiplier > 0 && !this.isEquality()) return 0;
    const width = high.multiplier - low.multiplier;
    const rise = high.value - low.value;
    const isWide = width < Infinity && width > WIDE && rise > STEEP * this.model.largest[this.row];
    if (guess === undefined || !isWide)
      return Math.round((this.weight * (high.cost - low.cost)) / rise);
    if (low.multiplier < guess && guess < high.multiplier) return guess;
    const share = Math.min(Math.max(this.shareOf(low, high), EDGE), 1 - EDGE);
    return Math.round(low.multiplier + share * width);
  }

  /** How much of `high` a mixture needs to bring the row to its limit. */
  private shareOf(low: Tangent, high: Tangent): number {
    const limit = (high.multiplier > 0 ? this.model.lower : this.model.upper)[this.row];
    return (limit - low.value) / (high.value - low.value);
  }

  private mixture(low: Tangent, high: Tangent): Relaxed {
    const share = this.shareOf(low, high);
    const use = blend([1, share], [low.use, blend([1, -1], [high.use, low.use])]);
    return this.relaxed(this.boundAt(low) >= this.boundAt(high) ? low : high, use);
  }

  private relaxed(
    { multipliers, oddSets, use: vertex }: Tangent,
    use: Float64Array | undefined,
  ): Relaxed {
    const { model, weight } = this;
    return {
      duals: { weight, multipliers, oddSets, rows: model.rows },
      core: model,
      use,
      vertex,
      isLinear: false,
    };
  }
}

/** Where the slope is 0 on the line through two tangents' slopes. */
function secant(one: Tangent, other: Tangent): number {
  const share = one.slope / (one.slope - other.slope);
  return Math.round(one.multiplier + share * (other.multiplier - one.multiplier));
}

/** Between two tangents, and not far beyond, the kernel's multipliers change almost linearly. */
function startAt(multiplier: number, one: Tangent, other: Tangent): Vertex {
  const [near, far] =
    Math.abs(multiplier - one.multiplier) < Math.abs(multiplier - other.multiplier)
      ? [one, other]
      : [other, one];
  const share = (multiplier - near.multiplier) / (far.multiplier - near.multiplier);
  if (!(Math.abs(share) <= 1) || share === 0) return near;
  const mixed = blend([1 - share, share], [near.multipliers, far.multipliers]);
  return { ...near, multipliers: loops.on(mixed.length).rounded(mixed) };
}
