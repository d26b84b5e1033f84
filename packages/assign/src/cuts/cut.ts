/**
 * The solver's side of a proof's `cut` step (Chvátal and Gomory). A combination of rows is divided,
 * and its bound and coefficients are rounded up. Pairs that are mostly used are complemented first.
 */

import { loops } from "../loops.ts";
import { combinationOf, fittedCosts, heldSum, withinRange } from "../model/duals.ts";
import { type Model, type NewRow, pairNumber, withRows } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { EXACT } from "../model/vectors.portable.ts";

/** Whole multipliers by the position of each row. A positive one takes its row's lower bound. */
export interface Recipe {
  readonly multipliers: Float64Array;
  readonly divisor: number;
}

/** The rows whose cycles a congruence is about. */
export interface Cycles {
  keeps(row: number): boolean;
  /** A positive multiplier for a crossing row, and those of the kept rows that cancel it on a forest. */
  cancel(row: number): Float64Array;
}

export interface Cut extends Recipe {
  readonly complemented: Int32Array;
  readonly pair: Int32Array;
  readonly coefficient: Float64Array;
  readonly lower: number;
  /** The distance of the uses from the cut: positive if they break it, unless its numbers are too large for a proof. */
  readonly depth: number;
}

export function cutFrom(model: Model, recipe: Recipe, use: Float64Array): Cut {
  const { divisor } = recipe;
  const duals = withinRange(model, {
    weight: 0,
    multipliers: recipe.multipliers,
    rows: model.rows,
  });
  const { multipliers } = duals;
  const reduced = fittedCosts(model, duals);
  const rounded = loops.on(reduced.length).roundedUp(reduced, divisor, use);
  const { pair, coefficient, complemented, shift, value, square } = rounded;
  let bound = heldSum(model, multipliers);
  for (const position of complemented) bound += BigInt(reduced[position]);
  const lower = shift + Number(bound / BigInt(divisor)) + +(bound % BigInt(divisor) > 0n);
  // By Cauchy and Schwarz, no sum of its coefficients is larger than `reach`.
  const reach = Math.sqrt(square * pair.length);
  const isExact = Number.isSafeInteger(divisor) && reach + Math.abs(lower) < EXACT / 2;
  const depth = isExact ? (lower - value) / Math.sqrt(square) : -Infinity;
  return { multipliers, divisor, complemented, pair, coefficient, lower, depth };
}

/** Adds cuts that were made from this model. */
export function withCuts(model: Model, cuts: readonly Cut[], proof: ProofWriter): Model {
  const rows = cuts.map(
    ({ multipliers, divisor, complemented, pair, coefficient, lower }, at): NewRow => {
      proof.step({
        rule: "cut",
        ...combinationOf({ weight: 0, multipliers, rows: model.rows }),
        divisor,
        complemented: Array.from(complemented, (position) => pairNumber(model, position)),
      });
      return { number: model.nextRow + at, lower, upper: Infinity, fixed: 0, pair, coefficient };
    },
  );
  return withRows(model, rows);
}
