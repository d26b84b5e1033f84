/** Passes over all of a model's pairs for the few that are cheap, under duals in its own positions. */
import { loops } from "../loops.ts";
import type { Duals } from "./duals.ts";
import type { Model } from "./model.ts";
import { weightsAt } from "./odd-sets.ts";
import type { Prices } from "./reduced-costs.portable.ts";
import { joined, stretchesOf } from "./stretches.ts";

/** The pairs whose reduced cost is below `ceiling`. */
export function pricesBelow(model: Model, duals: Duals, ceiling: number): Prices {
  const { weight, multipliers, oddSets } = duals;
  const own = loops.on(multipliers.length * model.depth);
  const parts = stretchesOf(model.cost, model.bands, multipliers.length).map((stretch) =>
    own.pricesBelow(stretch, weight, multipliers, ceiling),
  );
  const pairs = joined(parts.map((part) => part.pairs));
  const prices = { pairs, reduced: joined(parts.map((part) => part.reduced)) };
  if (!oddSets) return prices;
  // Odd sets only raise reduced costs.
  const weights = weightsAt(model, oddSets, pairs);
  return loops.on(pairs.length).pricesWithin(prices, weights, -Infinity, ceiling);
}

/** The positions of the pairs whose reduced cost is at most `slack` in magnitude. */
export function pairsWithin(model: Model, duals: Duals, slack: number): Int32Array {
  const { weight, multipliers, oddSets } = duals;
  if (oddSets) {
    const prices = pricesBelow(model, duals, slack + 1);
    return loops.on(prices.pairs.length).pricesWithin(prices, undefined, -slack, Infinity).pairs;
  }
  const own = loops.on(multipliers.length * model.depth);
  const stretches = stretchesOf(model.cost, model.bands, multipliers.length);
  return joined(stretches.map((stretch) => own.pairsWithin(stretch, weight, multipliers, slack)));
}
