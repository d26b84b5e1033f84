/**
 * `minimize largest` and `maximize smallest`, of the chosen pairs' values or of all groups' sums.
 * The worst of nothing is 0. No sum stands for these goals, but "at least this good" is a plain limit.
 */
import type { GoalWish, Selection } from "../problem/problem.ts";
import { between, type Draft } from "./draft.ts";
import { eachUsed, sumsIn } from "./sum.ts";

export function worstIn({ kind, over }: GoalWish, maximize: boolean, selection: Selection): number {
  let worst: number | undefined;
  function meet(value: number): void {
    worst = (maximize ? Math.min : Math.max)(worst ?? value, value);
  }
  if (kind === "worst pair") eachUsed(over.terms, selection, (_, value) => meet(value));
  else sumsIn(over, selection).forEach(meet);
  return worst ?? 0;
}

export function requireNoWorse(
  draft: Draft,
  { kind, over }: GoalWish,
  maximize: boolean,
  value: number,
): void {
  const isWorse = (other: number): boolean => (maximize ? other < value : other > value);
  const count = { ...over, decimals: 0 };
  if (kind === "worst group") {
    const groups = over.lower.length;
    const bounds = maximize ? between(groups, value, Infinity) : between(groups, -Infinity, value);
    draft.demand(over, { terms: over.terms, ...bounds });
    if (groups === 0 && isWorse(0)) draft.demand(count, { terms: [], ...between(1, 1, Infinity) });
    return;
  }
  const worse = over.terms.map(({ pair, row, coefficient }) => {
    const pairs = new Int32Array(row.length);
    let size = 0;
    for (let term = 0; term < row.length; term++) {
      if (isWorse(coefficient ? coefficient[term] : 1)) pairs[size++] = pair ? pair[term] : term;
    }
    return { pair: pairs.subarray(0, size), row: row.subarray(0, size) };
  });
  draft.demand(count, { terms: worse, ...between(1, -Infinity, 0) });
  if (!isWorse(0)) return;
  const terms = over.terms.map(({ pair, row }) => ({ pair, row }));
  draft.demand(count, { terms, ...between(1, 1, Infinity) });
}
