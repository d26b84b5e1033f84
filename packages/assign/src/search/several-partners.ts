/**
 * The start of the search in a large pool with several partners each, where the first linear program
 * would take many seconds. A flow gives its bound, and a matching the best solution. If the two
 * differ, fixing by that bound leaves a much smaller program.
 */

import type { Task } from "@exact-matching/core/internal/task";
import { loops } from "../loops.ts";
import { NO_ROW } from "../model/bands.portable.ts";
import { boundBy, largestCost, leastCost, reducedCosts } from "../model/duals.ts";
import { fixBy, impossibleRow } from "../model/fixing.ts";
import { denseRow, rowSums } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";
import { rowsByName } from "../model/names.ts";
import { blend } from "../model/vectors.ts";
import { relaxByKernel } from "../relaxation/lagrange/combinatorial.ts";
import { halvesKernel } from "../relaxation/pool/halves-kernel.ts";
import { cheapestPartners } from "../relaxation/pool/partners.ts";
import { isBipartite, poolGraphOf } from "../relaxation/pool/pool-graph.ts";
import type { Priced } from "../relaxation/relaxer.ts";
import type { Incumbent } from "./incumbent.ts";

/** With fewer names, a linear program takes a few tenths of a second. */
const MANY_NAMES = 500;
/** The best pairs are first sought among those of no reduced cost, and so many more for each name. */
const FREED = 1;
/** A row's penalty is so many times the largest cost, which few paths of exchanges outweigh. */
const PENALTY = 64;

export function hasSeveralPartners(model: Model): boolean {
  const { names, rows, upper } = model;
  if (!names || rows.length < MANY_NAMES) return false;
  // The graph of a dense pool takes longer to build than its matching, so it is asked last.
  const hasRoom = rowsByName(model, names).some((row) => row !== NO_ROW && upper[row] > 1);
  return hasRoom && !isBipartite(poolGraphOf(model));
}

/** Undefined if more than one other row binds. The answer asks for a linear program next. */
export function* relaxByHalves(model: Model, incumbent: Incumbent): Task<Priced | undefined> {
  const kernel = halvesKernel(model, model.names as NonNullable<Model["names"]>);
  const listener = {
    offer(_: Model, use: Float64Array): void {
      if (use.every(Number.isInteger)) incumbent.offer(model, use);
    },
    cutoff: (): number => incumbent.cutoff(),
  };
  const relaxed = yield* relaxByKernel(model, undefined, listener, kernel);
  const bound = boundBy(model, relaxed.duals);
  const least = leastCost(bound);
  if (least < Infinity && least <= incumbent.cutoff()) {
    const before = incumbent.cost;
    const { nthMagnitude } = loops.on(model.pairCount);
    const slack = nthMagnitude(reducedCosts(model, bound), 1, FREED * model.rows.length);
    const near = fixBy(model, bound, slack);
    if (!impossibleRow(near)) yield* lookForPartners(near, incumbent);
    if (incumbent.cost === before) yield* lookForPartners(model, incumbent);
  }
  return relaxed.isLinear ? undefined : { ...relaxed, vertex: undefined, bound, isLinear: true };
}

/** A row that the best pairs break is pushed as far as it goes, which keeps an earlier goal. */
function* lookForPartners(model: Model, incumbent: Incumbent): Task<void> {
  const { cost, lower, upper } = model;
  yield "looking for solutions";
  const use = yield* cheapestPartners(model, cost);
  if (!use || incumbent.offer(model, use)) return;
  const sums = rowSums(model, use);
  const row = sums.findIndex((sum, at) => sum < lower[at] || sum > upper[at]);
  const penalty = Math.sign(sums[row] - Math.min(upper[row], Math.max(lower[row], sums[row])));
  const factor = penalty * PENALTY * Math.max(1, largestCost(model));
  const pushed = yield* cheapestPartners(model, blend([1, factor], [cost, denseRow(model, row)]));
  if (pushed) incumbent.offer(model, pushed);
}
