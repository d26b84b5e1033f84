/**
 * The relaxation that keeps some rows whole, and gives the others multipliers (Fisher, Jaikumar and
 * Van Wassenhove 1986). Where every person has a budget it is much stronger than a linear program.
 * Its exact reduced costs fix most variables (Posta, Ferland and Michelon 2012).
 */
import type { Task } from "@exact-matching/core/internal/task";
import { loops } from "../../loops.ts";
import { type Duals, magnitudeOf, multipliersIn, withinRange } from "../../model/duals.ts";
import { boundStep, type CostRow } from "../../model/fixing.ts";
import { type Model, sizeOf } from "../../model/model.ts";
import type { ProofWriter } from "../../model/proof-writer.ts";
import { restrict } from "../../model/restriction.ts";
import { powerOfTwo } from "../relaxed.ts";
import type { Aim, Ascent } from "./ascent.portable.ts";

/** Multipliers are rounded to the inverse of this, for each unit of a coefficient. */
const PRECISION = 2 ** 12;
/** An ascent aims this far above a cutoff, so that rounding its multipliers leaves it above. */
const MARGIN = 1 / 256;
/** Weighted prices that add up to this leave room for the multipliers' own sums. */
const ROOM = 2 ** 50;
/**
 * Rounds between two yields. Allowances count yields, so a slice is about one case of a tree. Each
 * has to split the model anew, which costs as much as a few rounds.
 */
const SLICE = 16;

export class KeptRows {
  /** The ascending numbers of rows that share no variable. Models must list their `pairs`. */
  private readonly rows: Int32Array;

  constructor(rows: Int32Array) {
    this.rows = rows;
  }

  /** The aim's ceiling is a cutoff on the whole cost. */
  *ascend(model: Model, start: Ascent, aim: Aim): Task<Ascent> {
    const size = sizeOf(model);
    const ceiling = aim.ceiling - model.fixedCost + MARGIN;
    for (let ascent = start, left = aim.mostRounds; ; left -= SLICE) {
      const own = { ...aim, ceiling, mostRounds: Math.min(left, SLICE) };
      ascent = loops.on(size).ascend(model, this.rows, ascent, own);
      if (ascent.isSettled || left <= SLICE) return ascent;
      yield;
    }
  }

  /**
   * The model without what an ascent rules out within a finite cutoff, or undefined if that is
   * everything. The step that shows it is written. Without `costRow`, all costs must be 0.
   */
  fix(
    model: Model,
    ascent: Ascent,
    cutoff: number,
    costRow: CostRow | undefined,
    proof: ProofWriter,
  ): Model | undefined {
    const duals = wholeDuals(model, ascent);
    const { slack, kept, cells, open, used } = loops
      .on(sizeOf(model))
      .verdictOn(model, this.rows, duals.weight, duals.multipliers, cutoff - model.fixedCost);
    if (Number.isNaN(slack) || (slack >= 0 && open.length === model.pairCount)) return model;
    const step = { ...boundStep(duals, costRow), kept: Array.from(kept) };
    proof.cells += cells;
    if (slack < 0) return void proof.close(step);
    proof.step(step);
    return restrict(model, open, used);
  }
}

/** The ascent is about this model. */
function wholeDuals(model: Model, { multipliers, rows }: Ascent): Duals {
  const largest = model.largest.reduce(
    (most, own, row) => (multipliers[row] === 0 ? most : Math.max(most, own)),
    1,
  );
  const sum = Math.abs(model.fixedCost) + model.pairCount * magnitudeOf(model, 1, multipliers);
  const weight = powerOfTwo(Math.min(PRECISION * largest, ROOM / sum));
  const whole = multipliersIn(model, { weight: 1, multipliers, rows }, weight);
  return withinRange(model, { weight, multipliers: whole, rows });
}

/** An ascent that has only the multipliers of another relaxation, and no mixture. */
export function ascentFrom({ weight, multipliers, rows }: Duals, stride: number): Ascent {
  const [none, nothing] = [new Int32Array(0), new Float64Array(0)];
  return {
    rows,
    multipliers: multipliers.map((multiplier) => multiplier / (weight || Infinity)),
    bound: -Infinity,
    stride,
    mixture: {
      pairs: none,
      use: nothing,
      owners: none,
      shares: nothing,
      first: none,
      members: none,
    },
    isSettled: false,
  };
}
