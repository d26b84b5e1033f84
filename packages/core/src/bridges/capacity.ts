/**
 * The most terms that a solution can use in each group, as far as one limit at a time shows. The
 * nearer this is to the truth, the fewer helpers a bridge needs, and the stronger are its rows.
 */
import type { Limit, Problem, Terms } from "../problem/problem.ts";

export function capacities(
  problem: Problem,
  terms: readonly Terms[],
  groups: number,
): Float64Array {
  const { first, pairs, lists } = byGroup(terms, groups);
  const capacity = Float64Array.from(
    { length: groups },
    (_, group) => first[group + 1] - first[group],
  );
  for (const { terms: counted, upper } of problem.limits.filter(countsEveryPair)) {
    // Each of our lists is read in one of the limit's, so a pair counts there for so many of ours.
    const share = Math.ceil(terms.length / counted.length);
    const [taken, takenBy] = [new Int32Array(upper.length), new Int32Array(upper.length)];
    for (let group = 0; group < groups; group++) {
      let most = 0;
      for (let at = first[group]; at < first[group + 1]; at++) {
        const row = counted[lists[at] % counted.length].row[pairs[at]];
        if (takenBy[row] !== group) [taken[row], takenBy[row]] = [0, group];
        if (taken[row]++ < share * upper[row]) most++;
      }
      capacity[group] = Math.min(capacity[group], most);
    }
  }
  return capacity;
}

/** `none or` makes no difference, since none is within any capacity. */
function countsEveryPair({ kind, terms }: Limit): boolean {
  return !kind && terms.length > 0 && terms.every(({ pair, coefficient }) => !pair && !coefficient);
}

/** Group `g` has the terms from `first[g]` up to `first[g + 1] - 1`: each one's pair, and its list. */
function byGroup(
  terms: readonly Terms[],
  groups: number,
): { first: Int32Array; pairs: Int32Array; lists: Int32Array } {
  const first = new Int32Array(groups + 1);
  for (const { row } of terms) for (let term = 0; term < row.length; term++) first[row[term] + 1]++;
  for (let group = 0; group < groups; group++) first[group + 1] += first[group];
  const [pairs, lists, next] = [
    new Int32Array(first[groups]),
    new Int32Array(first[groups]),
    first.slice(),
  ];
  for (const [list, { pair, row }] of terms.entries()) {
    for (let term = 0; term < row.length; term++) {
      pairs[next[row[term]]] = pair ? pair[term] : term;
      lists[next[row[term]]++] = list;
    }
  }
  return { first, pairs, lists };
}
