/**
 * `mean x a to b`. A mean is at least `a` just if the values less `a` add up to 0 or more, so each
 * side is one plain row, and holds where no pair is chosen.
 */
import type { Limit, Selection } from "../problem/problem.ts";
import { type Bounds, between, type Draft, type Rows } from "./draft.ts";
import { eachUsed, sumsOf } from "./sum.ts";

/** How many values each group's sum has. */
export function sizesIn({ lower, terms }: Limit, selection: Selection): Float64Array {
  const sizes = new Float64Array(lower.length);
  eachUsed(terms, selection, (group) => sizes[group]++);
  return sizes;
}

export function meanRows(draft: Draft, limit: Limit, bounds: Bounds): Rows[] {
  return (["lower", "upper"] as const).flatMap((side) => {
    // A bound that every value keeps needs no row, however far off it is.
    const sign = side === "lower" ? 1 : -1;
    let furthest = Infinity;
    for (const { coefficient = [] } of limit.terms)
      for (const value of coefficient) furthest = Math.min(furthest, sign * value);
    const bound = bounds[side].map((own) => (sign * own <= furthest ? -sign * Infinity : own));
    if (!bound.some(Number.isFinite)) return [];
    const terms = limit.terms.map(({ pair, row, coefficient }) => ({
      pair,
      row,
      coefficient: Float64Array.from(row, (group, term) =>
        Number.isFinite(bound[group]) ? (coefficient?.[term] ?? 1) - bound[group] : 0,
      ),
    }));
    return {
      ...sumsOf(draft, { ...limit, terms }),
      ...between(bound.length, -Infinity, Infinity),
      [side]: bound.map((own) => (Number.isFinite(own) ? 0 : own)),
    };
  });
}
