/** What a limit of any kind means on a set of pairs, and the rows that stand for it. */
import type { Limit, Selection } from "../problem/problem.ts";
import { distinctIn, distinctSums } from "./distinct.ts";
import { type Bounds, between, type Draft, isIdle, type Rows, type Sums } from "./draft.ts";
import { meanRows, sizesIn } from "./mean.ts";
import { eitherOf } from "./or-none.ts";
import { sumsIn, sumsOf } from "./sum.ts";

/** By group. */
export interface Standing {
  /** In the limit's units. Only a mean may be a fraction, and is 0 where it has no pair. */
  readonly values: Float64Array;
  /** 0 where the limit holds. A mean misses by what its total lacks or has too much. */
  readonly misses: Float64Array;
  /** The whole units by which the bounds must move outwards for the limit to hold. */
  readonly excess: Float64Array;
}

export function standingOf(limit: Limit, selection: Selection): Standing {
  const { kind, lower, upper, orNone } = limit;
  const sums = kind === "distinct" ? distinctIn(limit, selection) : sumsIn(limit, selection);
  const sizes = kind === "mean" ? sizesIn(limit, selection) : undefined;
  const outside = sums.map((sum, group) => {
    const size = sizes ? sizes[group] : 1;
    if (size === 0 || (orNone && sum === 0)) return 0;
    return Math.max(0, size * lower[group] - sum) + Math.max(0, sum - size * upper[group]);
  });
  const shared = (whole: number, group: number): number => whole / (sizes?.[group] || 1);
  return {
    values: sizes ? sums.map(shared) : sums,
    misses: orNone ? outside.map((miss, group) => Math.min(miss, Math.abs(sums[group]))) : outside,
    excess: sizes ? outside.map(shared).map(Math.ceil) : outside,
  };
}

/** Whether the limit is its own rows. */
export function isPlain({ kind, orNone }: Limit): boolean {
  return !kind && !orNone;
}

export function requireLimit(draft: Draft, limit: Limit): void {
  if (isPlain(limit)) draft.limits.push(limit);
  else if (!isIdle(limit))
    for (const rows of rowsFor(draft, limit, true)) draft.demand(limit, rows);
}

/** Unless the limit `mustHold`, the amounts by which these rows are broken add up to its misses. */
export function rowsFor(draft: Draft, limit: Limit, mustHold: boolean): Rows[] {
  const { kind, lower, upper, orNone } = limit;
  let sums = kind === "mean" ? undefined : measured(draft, limit);
  if (sums && orNone && mustHold) sums = withinHull(draft, limit, sums);
  const within = (bounds: Bounds): Rows[] =>
    sums ? [{ ...sums, ...bounds }] : meanRows(draft, limit, bounds);
  const open = within({ lower, upper });
  if (!orNone) return open;
  const rows = eitherOf(draft, lower.length, open, within(between(lower.length, 0, 0)));
  for (const { least, most } of rows) draft.insistExact(limit, least, most);
  return rows;
}

function measured(draft: Draft, limit: Limit): Sums {
  if (limit.kind !== "distinct") return sumsOf(draft, limit);
  const up = limit.lower.some((least) => least > 0);
  return distinctSums(draft, limit, {
    up,
    down: !!limit.orNone || limit.upper.some(Number.isFinite),
  });
}

/** Open or closed, a group stays between 0 and its far bound. That row needs no helper, so a flow keeps it. */
function withinHull(draft: Draft, limit: Limit, { terms, least, most }: Sums): Sums {
  const lower = limit.lower.map((bound, group) => Math.max(least[group], Math.min(0, bound)));
  const upper = limit.upper.map((bound, group) => Math.min(most[group], Math.max(0, bound)));
  draft.demand(limit, { terms, lower, upper });
  return { terms, least: lower, most: upper };
}
