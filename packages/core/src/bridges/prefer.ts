/**
 * `prefer LIMIT`: the total by which the groups miss it. Helpers fill each row's gap, at a price of
 * their weight. A count takes them one by one, which a flow can do; a total, in powers of two.
 */
import type { Limit, Selection } from "../problem/problem.ts";
import { between, type Draft, type Price, type Term, termsOf } from "./draft.ts";
import { rowsFor, standingOf } from "./limit.ts";
import { exact } from "./sum.ts";

/** A count's gap is filled one by one if it is at most this much wider than the count's own range. */
const SPARE_STEPS = 64;

export function totalMiss(limit: Limit, selection: Selection): number {
  return standingOf(limit, selection).misses.reduce((sum, miss) => exact(sum + miss), 0);
}

export function pricedMisses(draft: Draft, limit: Limit): Price[] {
  const isCount = limit.kind === "distinct" || limit.terms.every(({ coefficient }) => !coefficient);
  const prices: Price[] = [];
  for (const { terms, least, most, ...bounds } of rowsFor(draft, limit, false)) {
    for (const [side, sign, furthest] of [
      ["lower", 1, least],
      ["upper", -1, most],
    ] as const) {
      const gaps = bounds[side].map((bound, group) =>
        Math.max(0, sign * (bound - furthest[group])),
      );
      draft.insistExact(limit, gaps);
      const fillers: Term[] = [];
      gaps.forEach((gap, group) => {
        const growth = isCount && gap <= most[group] - least[group] + SPARE_STEPS ? 1 : 2;
        for (let left = gap, weight = 1; left > 0; left -= weight, weight *= growth) {
          const helper = draft.helper();
          fillers.push([helper, group, sign * Math.min(weight, left)]);
          prices.push([helper, Math.min(weight, left)]);
        }
      });
      if (fillers.length === 0) continue;
      const free = between(gaps.length, -Infinity, Infinity);
      draft.demand(limit, { terms: [...terms, termsOf(fillers)], ...free, [side]: bounds[side] });
    }
  }
  return prices;
}
