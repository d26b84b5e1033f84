/**
 * `distinct x`: how many different values a group's chosen pairs have. A helper for each value of
 * each group is 1 just if a pair with that value is used, and the group adds up its helpers.
 */
import type { Limit, Selection } from "../problem/problem.ts";
import { capacities } from "./capacity.ts";
import { between, type Draft, type Sums, type Term, termsOf } from "./draft.ts";
import { eachUsed } from "./sum.ts";

export function distinctIn({ lower, terms }: Limit, selection: Selection): Float64Array {
  const seen = Array.from(lower, () => new Set<number>());
  eachUsed(terms, selection, (group, value) => seen[group].add(value));
  return Float64Array.from(seen, ({ size }) => size);
}

/** Which way something pushes the sums. Only against that do the helpers need holding. */
export interface Pressure {
  readonly up: boolean;
  readonly down: boolean;
}

export function distinctSums(draft: Draft, limit: Limit, { up, down }: Pressure): Sums {
  const cells = Array.from(limit.lower, () => new Map<number, number>());
  const helpers: Term[] = [];
  const members = limit.terms.map(({ pair, row, coefficient }) => ({
    pair,
    row: row.map((group, term) => {
      const value = coefficient?.[term] ?? 1;
      const cell = cells[group].get(value) ?? helpers.push([draft.helper(), group, 1]) - 1;
      cells[group].set(value, cell);
      return cell;
    }),
  }));
  function hold(weight: (cell: number) => number, lower: number, upper: number): void {
    const own = termsOf(helpers.map(([helper], cell) => [helper, cell, -weight(cell)]));
    draft.demand(limit, { terms: [...members, own], ...between(helpers.length, lower, upper) });
  }
  if (up) hold(() => 1, 0, Infinity);
  if (down) {
    const capacity = capacities(draft.problem, members, helpers.length);
    hold((cell) => capacity[cell], -Infinity, 0);
  }
  return {
    terms: [termsOf(helpers)],
    least: new Float64Array(cells.length),
    most: Float64Array.from(cells, ({ size }) => size),
  };
}
