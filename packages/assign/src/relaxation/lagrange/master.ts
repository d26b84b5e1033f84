/**
 * The master program of Dantzig and Wolfe: the cheapest mixture of some matchings that keeps the
 * crossing rows. A row may also be raised or lowered at a price, which keeps its multiplier in a box.
 * It has a few rows, so a small solver does it in less time than HiGHS takes to load. That gives no
 * duals, so the dual program is solved too.
 */
import { type Constraint, solve } from "yalps";

export interface Column {
  readonly cost: number;
  /** By row of the model. */
  readonly values: Float64Array;
}

export interface BoxedRow {
  readonly row: number;
  readonly lower: number;
  readonly upper: number;
  /** The size of one pair's part in it. */
  readonly unit: number;
  readonly centre: number;
  readonly radius: number;
}

export interface Mixture {
  readonly cost: number;
  /** By column. */
  readonly shares: readonly number[];
  /** By boxed row. */
  readonly multipliers: readonly number[];
  readonly isMissed: readonly boolean[];
}

/** A row that is bought less than this, in its units, is kept. */
const NEGLIGIBLE = 1e-7;
/** Costs are scaled down to this, so that the solver's precision suits them. */
const LARGEST_COST = 2 ** 14;

const OPTIONS = { includeZeroVariables: true, precision: 1e-9, maxPivots: 1000 };

/** The solver sees only differences from `origin`, a column, which keeps its numbers small. Undefined if it fails. */
export function cheapestMixture(
  columns: readonly Column[],
  origin: Column,
  rows: readonly BoxedRow[],
): Mixture | undefined {
  const from = (value: number, { row, unit }: BoxedRow): number =>
    (value - origin.values[row]) / unit;
  const costs = columns.map(({ cost }) => cost - origin.cost);
  const entries = columns.map(({ values }) => [
    ...rows.map((own) => from(values[own.row], own)),
    1,
  ]);
  for (const [at, { centre, radius, unit }] of rows.entries()) {
    for (const sign of [1, -1]) {
      costs.push(unit * (radius + sign * centre));
      entries.push([...rows.map((_, other) => (other === at ? sign : 0)), 0]);
    }
  }
  const limits = rows.map((own) => ({ min: from(own.lower, own), max: from(own.upper, own) }));
  const costUnit = Math.max(1, ...costs.map((cost) => Math.abs(cost) / LARGEST_COST));
  const solved = withDuals(
    costs.map((cost) => cost / costUnit),
    entries,
    [...limits, { min: 1, max: 1 }],
  );
  if (!solved) return undefined;
  const { amounts, duals } = solved;
  const bought = amounts.slice(columns.length);
  return {
    cost: costs.reduce((sum, cost, at) => sum + cost * amounts[at], origin.cost),
    shares: amounts.slice(0, columns.length),
    multipliers: rows.map(({ unit }, at) => (costUnit * duals[at]) / unit),
    isMissed: rows.map((_, at) => bought[2 * at] + bought[2 * at + 1] > NEGLIGIBLE),
  };
}

/** The cheapest amounts of some columns that keep the limits, and each limit's multiplier. */
function withDuals(
  costs: readonly number[],
  entries: readonly (readonly number[])[],
  limits: readonly { readonly min: number; readonly max: number }[],
): { amounts: number[]; duals: number[] } | undefined {
  const amounts = minimise(costs, entries, limits);
  const sides = limits
    .flatMap(({ min, max }, row) => [
      { row, sign: 1, limit: min },
      { row, sign: -1, limit: max },
    ])
    .filter(({ limit }) => Number.isFinite(limit));
  const prices = minimise(
    sides.map(({ sign, limit }) => -sign * limit),
    sides.map(({ row, sign }) => entries.map((column) => sign * column[row])),
    costs.map((max) => ({ max })),
  );
  if (!amounts || !prices) return undefined;
  const duals = limits.map(() => 0);
  for (const [at, { row, sign }] of sides.entries()) duals[row] += sign * prices[at];
  return { amounts, duals };
}

function minimise(
  costs: readonly number[],
  entries: readonly (readonly number[])[],
  limits: readonly Constraint[],
): number[] | undefined {
  const objective = limits.length;
  const variables = entries.map((column, at) => [at, [...column, costs[at]].entries()] as const);
  const { status, variables: values } = solve(
    { direction: "minimize", objective, constraints: limits.entries(), variables },
    OPTIONS,
  );
  return status === "optimal" ? values.map(([, value]) => value) : undefined;
}
