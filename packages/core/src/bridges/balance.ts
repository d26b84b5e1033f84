/**
 * `balance count per x`: the sum of the squares of the groups' counts. A group's j-th pair takes a
 * helper at the price 2j - 1. The prices rise, so the cheapest are taken first, and in a flow these
 * helpers are parallel arcs.
 */
import type { Limit, Selection } from "../problem/problem.ts";
import { between, type Draft, type Price, type Term, termsOf } from "./draft.ts";
import { exact, sumsIn, sumsOf } from "./sum.ts";

export function sumOfSquares(over: Limit, selection: Selection): number {
  return sumsIn(over, selection).reduce((sum, count) => exact(sum + count * count), 0);
}

export function pricedSteps(draft: Draft, over: Limit): Price[] {
  const { terms, most } = sumsOf(draft, over);
  const [steps, prices]: [Term[], Price[]] = [[], []];
  most.forEach((capacity, group) => {
    for (let step = 1; step <= capacity; step++) {
      const helper = draft.helper();
      steps.push([helper, group, -1]);
      prices.push([helper, 2 * step - 1]);
    }
  });
  draft.demand(over, { terms: [...terms, termsOf(steps)], ...between(most.length, 0, 0) });
  return prices;
}
