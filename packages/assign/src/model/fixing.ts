/** The solver's side of a proof's `bound` step: what a bound rules out below a cutoff. */
import type { BoundStep } from "@exact-matching/core";
import { loops } from "../loops.ts";
import { type Bound, boundBy, combinationOf, type Duals } from "./duals.ts";
import type { Model } from "./model.ts";
import { citeSets } from "./odd-sets.ts";
import { pairsWithin } from "./prices.ts";
import { restrict } from "./restriction.ts";

/** `goalRow` is the goal's number in the proof, and `sign` turns its values into costs. */
export interface CostRow {
  readonly goalRow: number;
  readonly sign: 1 | -1;
}

export function boundStep(duals: Duals, cost?: CostRow): BoundStep {
  const { rows, multipliers } = combinationOf(duals);
  if (cost && duals.weight > 0) {
    rows.push(cost.goalRow);
    multipliers.push(-cost.sign * duals.weight);
  }
  return {
    rule: "bound",
    rows,
    multipliers,
    ...(duals.oddSets && { oddSets: citeSets(duals.oddSets) }),
  };
}

/** What a solution of cost at most `cutoff` can afford beyond the floor. */
export function slackOf({ weight, floor }: Bound, cutoff: number): number {
  return weight === 0 ? Number(-floor) : Number(BigInt(weight) * BigInt(cutoff) - floor);
}

/** The model without what costs more than the slack, which is not negative. */
export function fixBy(model: Model, bound: Bound, slack: number): Model {
  const { withinSlack } = loops.on(model.rows.length);
  const narrowed = { ...model, ...withinSlack(model, bound.multipliers, slack) };
  const { pricesWithin } = loops.on(bound.negative.pairs.length);
  const used = pricesWithin(bound.negative, undefined, -Infinity, -slack).pairs;
  const open = pairsWithin(model, bound, slack);
  return open.length === model.pairCount ? narrowed : restrict(narrowed, open, used);
}

/** A row that cannot reach its bounds, as duals. */
export function impossibleRow({ rows, lower, upper, least, most }: Model): Duals | undefined {
  const row = loops.on(rows.length).firstImpossible(lower, upper, least, most);
  if (row < 0) return undefined;
  const multipliers = new Float64Array(rows.length);
  // Bounds that cross are a contradiction by themselves, and the step only cites their row.
  multipliers[row] = upper[row] < least[row] ? -1 : 1;
  return { weight: 0, multipliers, rows };
}

/** Those of some rows that leave their pairs no choice, as one bound. */
export function forcingRows(model: Model, candidates: readonly number[]): Bound | undefined {
  const { rows, lower, upper, least, most } = model;
  const multipliers = new Float64Array(rows.length);
  for (const row of candidates)
    multipliers[row] = +(lower[row] === most[row]) - +(upper[row] === least[row]);
  const isAny = candidates.some((row) => multipliers[row] !== 0);
  return isAny ? boundBy(model, { weight: 0, multipliers, rows }) : undefined;
}
