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
import { addWeights, capacities, type NameSets, setsIn } from "../pool/odd-sets.ts";
import { type Model, NO_ROW } from "./model.ts";
import { largestMagnitude } from "./ranges.ts";
import { plainReducedCosts } from "./reduced-costs.ts";
import { simdReducedCosts } from "./simd-reduced-costs.ts";

export interface Duals {
  readonly weight: number;
  /** By the position of each row, in the model whose `rows` these are. */
  readonly multipliers: Float64Array;
  readonly rows: Int32Array;
  /** In a pool. Multipliers may then be halves, until a bound doubles everything. */
  readonly oddSets?: NameSets;
}

/** Duals in a model's own positions, and the exact bound that they give. */
export interface Bound extends Duals {
  readonly reduced: Float64Array;
  /** The positions of the pairs whose reduced cost is negative. */
  readonly negative: Int32Array;
  readonly floor: bigint;
}

/** Up to so many pairs, copying them into WebAssembly is not worth it. */
const FEW = 2000;

/** Sums below this are exact. */
export const EXACT: number = 2 ** 53;

export function noDuals({ rows }: Model): Duals {
  return { weight: 1, multipliers: new Float64Array(rows.length), rows };
}

/** The multipliers by position in `model`, times `scale`, rounded, and only where they have a bound. */
export function multipliersIn(model: Model, duals: Duals, scale: number = 1): Float64Array {
  const { rows, lower, upper } = model;
  const multipliers = new Float64Array(rows.length);
  for (let row = NO_ROW + 1, at = 0; row < rows.length; row++) {
    while (at < duals.rows.length - 1 && duals.rows[at] < rows[row]) at++;
    const value = duals.rows[at] === rows[row] ? Math.round(scale * duals.multipliers[at]) : 0;
    if (value > 0 ? lower[row] > -Infinity : value < 0 && upper[row] < Infinity) {
      multipliers[row] = value;
    }
  }
  return multipliers;
}

/** `reduced` may be given, to be written over. */
export function boundBy(
  model: Model,
  duals: Duals,
  reduced: Float64Array = new Float64Array(model.pairCount),
): Bound {
  const { weight, multipliers, rows, oddSets } = withinRange(model, duals);
  const { lower, upper } = model;
  let negative =
    (model.pairCount > FEW && simdReducedCosts(model, weight, multipliers, reduced)) ||
    plainReducedCosts(model, weight, multipliers, reduced);
  const floor = new ExactSum();
  floor.add(weight, model.fixedCost);
  for (let row = 0; row < rows.length; row++) {
    if (multipliers[row] !== 0)
      floor.add(multipliers[row], (multipliers[row] > 0 ? lower : upper)[row]);
  }
  if (oddSets) {
    // Odd sets only raise reduced costs.
    addWeights(reduced, model, oddSets);
    negative = negative.filter((pair) => reduced[pair] < 0);
    for (const [set, most] of capacities(model, oddSets).entries())
      floor.add(-oddSets.weight[set], most);
  }
  for (let at = 0; at < negative.length; at++) floor.add(1, reduced[negative[at]]);
  return { weight, multipliers, rows, oddSets, reduced, negative, floor: floor.total() };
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
export function combinationOf({
  multipliers,
  rows,
}: Duals): Combination & { rows: number[]; multipliers: number[] } {
  const combination = { rows: [] as number[], multipliers: [] as number[] };
  for (let row = 0; row < rows.length; row++) {
    if (multipliers[row] === 0) continue;
    combination.rows.push(rows[row]);
    combination.multipliers.push(multipliers[row]);
  }
  return combination;
}

const largestCosts: WeakMap<Float64Array, number> = new WeakMap();

export function largestCost({ cost }: Model): number {
  if (!largestCosts.has(cost)) largestCosts.set(cost, largestMagnitude(cost));
  return largestCosts.get(cost) as number;
}

/** No partial sum of a reduced cost is larger than this. */
export function magnitudeOf(model: Model, weight: number, multipliers: Float64Array): number {
  let product = 0;
  for (let row = 0; row < multipliers.length; row++) {
    product = Math.max(product, Math.abs(multipliers[row]) * Math.max(1, model.largest[row]));
  }
  return (
    (weight > 0 ? weight * Math.max(1, largestCost(model)) : 0) + Math.max(1, model.depth) * product
  );
}

/** Halves the duals until every reduced cost is exact, and gives them up if the weight runs out. */
function withinRange(model: Model, duals: Duals): Duals {
  const hasHalves = duals.oddSets && !duals.multipliers.every(Number.isInteger);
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

/** Doubles while they are exact, and a bigint for the rest. */
class ExactSum {
  private small: number = 0;
  private large: bigint = 0n;

  add(factor: number, value: number): void {
    const product = factor * value;
    if (Math.abs(product) + Math.abs(this.small) < EXACT) this.small += product;
    else this.large += BigInt(factor) * BigInt(value);
  }

  total(): bigint {
    return this.large + BigInt(this.small);
  }
}
