/** The solver's side of a proof's `bound` step: what a bound rules out below a cutoff. */
import type { BoundStep } from "@exact-matching/core";
import { citeSets } from "../pool/odd-sets.ts";
import { type Bound, boundBy, combinationOf, type Duals } from "./duals.ts";
import { type Model, NO_ROW } from "./model.ts";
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
export function fixBy(model: Model, { multipliers, reduced }: Bound, slack: number): Model {
  const [lower, upper] = [model.lower.slice(), model.upper.slice()];
  for (let row = 0; row < multipliers.length && slack < 2 ** 52; row++) {
    if (multipliers[row] === 0) continue;
    const distance = Math.floor(slack / Math.abs(multipliers[row]));
    if (multipliers[row] > 0) upper[row] = Math.min(upper[row], lower[row] + distance);
    else lower[row] = Math.max(lower[row], upper[row] - distance);
  }
  const narrowed = { ...model, lower, upper };
  // Only the pages that are written to take memory.
  const open = new Int32Array(model.pairCount);
  const used: number[] = [];
  const count = sortPairs(reduced, slack, open, used);
  if (count === model.pairCount) return narrowed;
  return restrict(narrowed, open.subarray(0, count), Int32Array.from(used));
}

/** Lists the pairs that stay open and those that must be used, and counts the first. */
function sortPairs(reduced: Float64Array, slack: number, open: Int32Array, used: number[]): number {
  let count = 0;
  for (let pair = 0; pair < reduced.length; pair++) {
    if (reduced[pair] > slack) continue;
    if (reduced[pair] < -slack) used.push(pair);
    else open[count++] = pair;
  }
  return count;
}

/** A row that cannot reach its bounds, as duals. */
export function impossibleRow({ rows, lower, upper, least, most }: Model): Duals | undefined {
  for (let row = NO_ROW + 1; row < rows.length; row++) {
    if (lower[row] <= most[row] && upper[row] >= least[row] && lower[row] <= upper[row]) continue;
    const multipliers = new Float64Array(rows.length);
    // Bounds that cross are a contradiction by themselves, and the step only cites their row.
    multipliers[row] = upper[row] < least[row] ? -1 : 1;
    return { weight: 0, multipliers, rows };
  }
  return undefined;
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
