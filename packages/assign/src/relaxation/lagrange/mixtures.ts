/**
 * A kernel's rows and a few that cross them. A linear program would be slow on a large network, and
 * in a pool it would need hundreds of odd sets. So the kernel finds its best under multipliers of the
 * crossing rows, the master program mixes the matchings so far, and its duals are the next
 * multipliers. These stay in a box around the best ones yet, which grows while it holds them back
 * (Marsten, Hogan and Blankenship's boxstep).
 */
import type { Task } from "@exact-matching/core/internal/task";
import { NO_ROW } from "../../model/bands.portable.ts";
import { type Duals, largestCost, multipliersIn } from "../../model/duals.ts";
import { denseRow, missedRows, rowSums } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { blend, dot } from "../../model/vectors.ts";
import type { Kernel, Vertex } from "../kernel.ts";
import {
  FIRST_PRICE,
  type Listener,
  MARGIN,
  powerOfTwo,
  type Relaxed,
  TOLERANCE,
} from "../relaxed.ts";
import { type Column, cheapestMixture, type Mixture } from "./master.ts";

interface Matching extends Column, Vertex {
  readonly duals: Duals;
  /** What the duals prove of the open pairs' cost. With weight 0, a positive one refutes them. */
  readonly bound: number;
}

interface Crossing {
  readonly row: number;
  readonly coefficient: Float64Array;
  radius: number;
}

/** With more crossing rows than this, or more steps, a linear program with cuts is quicker. */
const MOST_ROWS = 12;
const MOST_STEPS = 300;
/** A multiplier is found to within the inverse of this, for each unit of a coefficient. */
const PRECISION = 2 ** 12;
/** Weighted costs up to this leave room for the multipliers, and the kernel's long paths. */
const ROOM = 2 ** 38;
/** A bound this near to the mixture's cost is good enough. */
const GAP = 1 / 32;
/** After every so many times that the box grows, the multipliers are tried as a refutation. */
const GROWTHS = 4;
/** A box starts at this share of an inherited multiplier, which is nearly right. */
const FIRST_RADIUS = 1 / 16;
/** It grows so many times at once, since each try costs a flow. */
const BOX_GROWTH = 3;
/** In whole multipliers. A smaller box would be lost in rounding. */
const LEAST_RADIUS = 4;

export class MixtureSearch {
  private readonly model: Model;
  private readonly kernel: Kernel;
  private readonly listener: Listener;
  private readonly weight: number;
  private readonly crossing: Crossing[] = [];
  private readonly matchings: Matching[] = [];

  constructor(model: Model, kernel: Kernel, listener: Listener) {
    this.model = model;
    this.kernel = kernel;
    this.listener = listener;
    const largest = model.largest.reduce(
      (most, own, row) => (row === NO_ROW ? most : Math.max(most, own)),
      1,
    );
    this.weight = powerOfTwo(Math.min(PRECISION * largest, ROOM / largestCost(model)));
  }

  /** Undefined if it gives up. */
  *run(start: Duals): Task<Relaxed | undefined> {
    const { model, kernel, weight, crossing, matchings } = this;
    const given = multipliersIn(model, start, start.weight && weight / start.weight);
    for (const [row, multiplier] of given.entries()) {
      if (multiplier !== 0 && !kernel.keeps(row))
        this.cross(row, (FIRST_RADIUS * Math.abs(multiplier)) / weight);
    }
    let next = crossing.map(({ row }) => given[row]);
    let best: Matching | undefined;
    for (let step = 0, growths = 0; step < MOST_STEPS && crossing.length <= MOST_ROWS; step++) {
      yield;
      const found = yield* this.matchingAt(
        weight,
        next,
        best ?? { use: new Float64Array(model.pairCount), multipliers: given },
      );
      if (!found || "core" in found) return found;
      const hasRisen = !best || found.bound > best.bound;
      if (!best || hasRisen) best = found;
      if (model.fixedCost + best.bound > this.listener.cutoff() + MARGIN)
        return this.relaxed(best.duals);

      const mixed = this.mix(best);
      if (!mixed) return undefined;
      const { use, cost, multipliers, isMissed } = mixed;
      next = multipliers.map((multiplier) => Math.round(weight * multiplier));
      const isTried = ({ duals }: Matching): boolean =>
        duals.weight > 0 && crossing.every(({ row }, at) => duals.multipliers[row] === next[at]);
      const isSettled = cost - best.bound <= GAP || matchings.some(isTried);
      if (use && isSettled) {
        return this.relaxed(best.duals, use);
      }
      if (use || !(hasRisen || isSettled)) continue;

      for (const [at, own] of crossing.entries()) if (isMissed[at]) own.radius *= BOX_GROWTH;
      if (++growths % GROWTHS > 0) continue;
      const extreme = yield* this.matchingAt(0, next, { ...best, multipliers: given.map(() => 0) });
      if (!extreme || "core" in extreme) return extreme;
    }
    return undefined;
  }

  /** How often it has called the kernel. */
  get steps(): number {
    return this.matchings.length;
  }

  private cross(row: number, radius: number): void {
    this.crossing.push({ row, radius, coefficient: denseRow(this.model, row) });
  }

  /** The master's answer, and its uses if it keeps every row. A row is ignored until a mixture breaks it. */
  private mix(best: Matching): (Mixture & { use?: Float64Array }) | undefined {
    const { model, weight, crossing, matchings } = this;
    while (crossing.length <= MOST_ROWS) {
      const rows = crossing.map(({ row, radius }) => {
        const [lower, upper, unit] = [model.lower[row], model.upper[row], model.largest[row]];
        return {
          row,
          lower,
          upper,
          unit,
          centre: best.multipliers[row] / weight,
          radius: Math.max(radius, LEAST_RADIUS / weight),
        };
      });
      const mixture = cheapestMixture(matchings, best, rows);
      if (!mixture || mixture.isMissed.includes(true)) return mixture;
      const mixed = [...matchings.keys()].filter((at) => mixture.shares[at] > 0);
      const use = blend(
        mixed.map((at) => mixture.shares[at]),
        mixed.map((at) => matchings[at].use),
      );
      const broken = missedRows(model, use, TOLERANCE).filter((row) =>
        crossing.every((own) => own.row !== row),
      );
      if (broken.length === 0) return { ...mixture, use };
      const pairCost = Math.max(1, Math.abs(best.cost) / Math.max(1, dot(best.use, best.use)));
      for (const row of broken.slice(0, MOST_ROWS + 1))
        this.cross(row, (FIRST_PRICE * pairCost) / model.largest[row]);
    }
    return undefined;
  }

  /** A relaxation in its place shows that there is no solution. Undefined if the numbers overflow. */
  private *matchingAt(
    weight: number,
    factors: readonly number[],
    start: Vertex,
  ): Task<Matching | Relaxed | undefined> {
    const { model, crossing } = this;
    const { rows, lower, upper } = model;
    const limitOf = (row: number, factor: number): number => (factor > 0 ? lower : upper)[row];
    const valid = crossing.map(({ row }, at) =>
      Number.isFinite(limitOf(row, factors[at])) ? factors[at] : 0,
    );
    const blended = blend(
      [weight, ...valid.map((factor) => -factor)],
      [model.cost, ...crossing.map(({ coefficient }) => coefficient)],
    );
    const outcome = yield* this.kernel.solve(blended, start);
    if (outcome.status === "overflow") return undefined;
    const { multipliers, oddSets } = outcome;
    if (outcome.status === "infeasible")
      return this.relaxed({ weight: 0, multipliers, oddSets, rows });

    const { use } = outcome;
    const [cost, values] = [dot(model.cost, use), rowSums(model, use)];
    let penalty = 0;
    for (const [at, { row }] of crossing.entries()) {
      multipliers[row] = valid[at];
      if (valid[at] !== 0) penalty += valid[at] * (limitOf(row, valid[at]) - values[row]);
    }
    const duals = { weight, multipliers, oddSets, rows };
    if (weight === 0 && penalty > 0) return this.relaxed(duals);
    if (crossing.every(({ row }) => lower[row] <= values[row] && values[row] <= upper[row]))
      this.listener.offer(model, use);
    const matching = { use, multipliers, duals, cost, values, bound: cost + penalty / weight };
    this.matchings.push(matching);
    return matching;
  }

  private relaxed(duals: Duals, use?: Float64Array): Relaxed {
    return { duals, core: this.model, use, isLinear: false, isMixed: true };
  }
}
