/**
 * Whole multipliers y of the rows, and a whole weight for the cost, bound every solution:
 *
 *     weight * cost  =  sum of reduced * use  +  sum of y * (the row's value)  >=  floor
 *
 * where reduced = weight * cost - sum of y * coefficient. The floor takes each row at its bound,
 * and the pairs of negative reduced cost. With weight 0, a positive floor shows that there is no
 * solution. Any multipliers are valid, so those of floating-point arithmetic are simply rounded.
 */
import type { Combination } from "@exact-matching/core";
import { plainArray } from "@exact-matching/matching/internal/network";
import { loops } from "../loops.ts";
import type { Model } from "./model.ts";
import { capacities, type NameSets, setsIn, weightsAt } from "./odd-sets.ts";
import { pricesBelow } from "./prices.ts";
import type { Prices } from "./reduced-costs.portable.ts";
import { joined, stretchesOf } from "./stretches.ts";
import { EXACT } from "./vectors.portable.ts";
import { blend, largestMagnitude } from "./vectors.ts";

export interface Duals {
  readonly weight: number;
  /** By the position of each row, in the model whose `rows` these are. */
  readonly multipliers: Float64Array;
  readonly rows: Int32Array;
  /** In a pool, where multipliers may also be halves, until a bound doubles everything. */
  readonly oddSets?: NameSets;
}

/** Duals in a model's own positions, and the exact bound that they give. */
export interface Bound extends Duals {
  /** The pairs whose reduced cost is negative. */
  readonly negative: Prices;
  readonly floor: bigint;
}

export function noDuals({ rows }: Model): Duals {
  return { weight: 1, multipliers: new Float64Array(rows.length), rows };
}

/** The multipliers by position in `model`, times `scale`, rounded, and only where they have a bound. */
export function multipliersIn(model: Model, duals: Duals, scale: number = 1): Float64Array {
  const { rows } = model;
  return loops.on(rows.length).aligned(duals.multipliers, duals.rows, rows, model, scale);
}

export function boundBy(model: Model, given: Duals): Bound {
  const duals = withinRange(model, given);
  const { weight, multipliers, oddSets } = duals;
  const negative = pricesBelow(model, duals, 0);
  let floor = BigInt(weight) * BigInt(model.fixedCost) + heldSum(model, multipliers);
  floor += negativeSum(negative.reduced);
  if (oddSets) {
    for (const [set, most] of capacities(model, oddSets).entries())
      floor -= BigInt(oddSets.weight[set]) * BigInt(most);
  }
  return { ...duals, negative, floor };
}

/** The sum of each multiplier times the bound that it holds its row at. */
export function heldSum(model: Model, multipliers: Float64Array): bigint {
  const quick = loops.on(multipliers.length).heldSum(multipliers, model);
  if (!Number.isNaN(quick)) return BigInt(quick);
  const product = (own: number, row: number): bigint =>
    BigInt(own) * BigInt((own > 0 ? model.lower : model.upper)[row]);
  return multipliers.reduce((sum, own, row) => (own === 0 ? sum : sum + product(own, row)), 0n);
}

function negativeSum(values: Float64Array): bigint {
  const quick = loops.on(values.length).signedSum(values, -1);
  return quick > -EXACT ? BigInt(quick) : values.reduce((sum, own) => sum + BigInt(own), 0n);
}

/** Those of all pairs. Duals that are not a bound on this model are first made to fit it. */
export function reducedCosts(model: Model, given: Duals): Float64Array {
  return fittedCosts(model, withinRange(model, given));
}

/** The same for duals that come from `withinRange`. */
export function fittedCosts(model: Model, { weight, multipliers, oddSets }: Duals): Float64Array {
  const { reducedCosts: ofStretch } = loops.on(multipliers.length * model.depth);
  const stretches = stretchesOf(model.cost, model.bands, multipliers.length);
  const reduced = joined(stretches.map((stretch) => ofStretch(stretch, weight, multipliers)));
  return oddSets ? blend([1, 1], [reduced, weightsAt(model, oddSets)]) : reduced;
}

/** The least whole cost that a bound allows: infinite if it allows no solution, or says nothing. */
export function leastCost({ weight, floor }: Bound): number {
  if (weight === 0) return floor > 0n ? Infinity : -Infinity;
  return Number(floor / BigInt(weight)) + +(floor % BigInt(weight) > 0n);
}

/** The same before it is rounded up. */
export function realBound(bound: Bound): number {
  return bound.weight > 0 ? Number(bound.floor) / bound.weight : leastCost(bound);
}

/** The non-zero multipliers, as a proof lists them. */
export function combinationOf(
  duals: Duals,
): Combination & { rows: number[]; multipliers: number[] } {
  const { rows, multipliers } = loops.on(duals.rows.length).withoutZeros(duals);
  return { rows: plainArray(rows), multipliers: plainArray(multipliers) };
}

const largestCosts: WeakMap<Float64Array, number> = new WeakMap();

export function largestCost({ cost }: Model): number {
  if (!largestCosts.has(cost)) largestCosts.set(cost, largestMagnitude(cost));
  return largestCosts.get(cost) as number;
}

/** No partial sum of a reduced cost is larger than this. */
export function magnitudeOf(model: Model, weight: number, multipliers: Float64Array): number {
  const product = loops.on(multipliers.length).largestProduct(multipliers, model.largest);
  return (
    (weight > 0 ? weight * Math.max(1, largestCost(model)) : 0) + Math.max(1, model.depth) * product
  );
}

/** Halves the duals until every reduced cost is exact, and gives them up if the weight runs out. */
export function withinRange(model: Model, duals: Duals): Duals {
  const hasHalves = model.names && !duals.multipliers.every(Number.isInteger);
  for (let scale = hasHalves ? 2 : 1; ; scale /= 2) {
    const weight = Math.floor(scale * duals.weight);
    if (weight === 0 && duals.weight > 0) return noDuals(model);
    const multipliers = multipliersIn(model, duals, scale);
    const oddSets = duals.oddSets && setsIn(model, duals.oddSets, scale);
    const setWeights = oddSets?.weight.reduce((sum, own) => sum + own) ?? 0;
    if (magnitudeOf(model, weight, multipliers) + setWeights < EXACT)
      return { weight, multipliers, rows: model.rows, oddSets };
  }
}
