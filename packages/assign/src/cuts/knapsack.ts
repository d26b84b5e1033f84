/** Recipes from each budget, and each earlier cut, that the uses nearly exhaust. */
import { loops } from "../loops.ts";
import { NO_ROW } from "../model/bands.portable.ts";
import { rowLines, rowSums } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";
import { gather } from "../model/positions.portable.ts";
import { blend } from "../model/vectors.ts";
import type { Recipe } from "./cut.ts";

export function knapsackRecipes(model: Model, use: Float64Array): Recipe[] {
  const { lower, upper, largest } = model;
  const { start, index, value } = rowLines(model);
  const sums = rowSums(model, use);
  const recipes: Recipe[] = [];
  for (let row = NO_ROW + 1; row < sums.length; row++) {
    for (const side of largest[row] > 1 ? [1, -1] : []) {
      const limit = (side > 0 ? lower : upper)[row];
      if (!(Math.abs(sums[row] - limit) < largest[row])) continue;
      const weight = blend([side], [value.subarray(start[row], start[row + 1])]);
      const own = gather(use, index.subarray(start[row], start[row + 1]));
      const ratio = loops.on(own.length).deepestRatio(weight, own, side * limit);
      if (!ratio) continue;
      const multipliers = new Float64Array(sums.length);
      multipliers[row] = side * ratio.multiplier;
      recipes.push({ multipliers, divisor: ratio.divisor });
    }
  }
  return recipes;
}
