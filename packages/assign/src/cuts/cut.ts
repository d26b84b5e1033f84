/**
 * The solver's side of a proof's `cut` step (Chvátal and Gomory). A combination of rows is divided,
 * and its bound and coefficients are rounded up. Pairs that are mostly used are complemented first.
 */

import { loops } from "../loops.ts";
import { combinationOf, heldSum, reducedCosts, withinRange } from "../model/duals.ts";
import { type Model, type NewRow, pairNumber, withRows } from "../model/model.ts";
import type { ProofWriter } from "../search/proof-writer.ts";

/** Whole multipliers by the position of each row. A positive one takes its row's lower bound. */
export interface Recipe {
  readonly multipliers: Float64Array;
  readonly divisor: number;
}

export interface Cut extends Recipe {
  readonly complemented: Int32Array;
  readonly pair: Int32Array;
  readonly coefficient: Float64Array;
  readonly lower: number;
  /** The distance of the uses from the cut: positive if they break it. */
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
  const reduced = reducedCosts(model, duals);
  const rounded = loops.on(reduced.length).roundedUp(reduced, divisor, use);
  const { pair, coefficient, complemented, shift, value, square } = rounded;
  let bound = heldSum(model, multipliers);
  for (const position of complemented) bound += BigInt(reduced[position]);
  const lower = shift + Number(bound / BigInt(divisor)) + +(bound % BigInt(divisor) > 0n);
  const depth = (lower - value) / Math.sqrt(square);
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
