/** `count` and `total`, which are their own rows. The other measures build on this one. */
import type { Limit, Selection, Terms } from "../problem/problem.ts";
import { capacities } from "./capacity.ts";
import type { Draft, Sums } from "./draft.ts";

/** Visits the terms of the used pairs. */
export function eachUsed(
  terms: readonly Terms[],
  selection: Selection,
  visit: (group: number, coefficient: number) => void,
): void {
  for (const { pair, row, coefficient } of terms) {
    let term = 0;
    for (const used of selection) {
      if (!pair) term = used;
      else while (term < pair.length && pair[term] < used) term++;
      if (!pair || pair[term] === used) visit(row[term], coefficient ? coefficient[term] : 1);
    }
  }
}

/** A sum that may have lost a digit becomes NaN, which keeps no limit and equals no claim. */
export function exact(sum: number): number {
  return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? sum : Number.NaN;
}

export function sumsIn({ lower, terms }: Limit, selection: Selection): Float64Array {
  const sums = new Float64Array(lower.length);
  eachUsed(terms, selection, (group, coefficient) => {
    sums[group] = exact(sums[group] + coefficient);
  });
  return sums;
}

/** A group reaches no further than all its terms of one sign, nor than its capacity in the largest. */
export function sumsOf(draft: Draft, limit: Limit): Sums {
  const { terms, lower } = limit;
  const capacity = capacities(draft.problem, terms, lower.length);
  const [least, most] = [-1, 1].map((sign) => {
    const [all, largest] = [new Float64Array(lower.length), new Float64Array(lower.length)];
    for (const { row, coefficient } of terms) {
      for (let term = 0; term < row.length; term++) {
        const step = Math.max(0, sign * (coefficient ? coefficient[term] : 1));
        all[row[term]] += step;
        largest[row[term]] = Math.max(largest[row[term]], step);
      }
    }
    return all.map((sum, group) => 0 + sign * Math.min(sum, capacity[group] * largest[group]));
  });
  draft.insistExact(limit, least, most);
  return { terms, least, most };
}
