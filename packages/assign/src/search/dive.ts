/**
 * Looks for solutions where the tree finds none, in a short search of the core that proves nothing.
 * Where many costs tie, a relaxation's answers lie far apart and a branch changes little. A little
 * noise on the costs breaks the ties, and neighbouring answers then differ by one short cycle.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { boundBy, largestCost, leastCost } from "../model/duals.ts";
import { fixBy, impossibleRow, slackOf } from "../model/fixing.ts";
import { dot } from "../model/matrix.ts";
import { pairNumber } from "../model/model.ts";
import { fraction } from "../relaxation/candidates.ts";
import { type Listener, powerOfTwo } from "../relaxation/relaxed.ts";
import type { Priced } from "../relaxation/relaxer.ts";
import { Brancher } from "./branching.ts";
import type { Incumbent } from "./incumbent.ts";
import { ProofWriter } from "./proof-writer.ts";
import { type Tools, Tree } from "./tree.ts";

/** Costs are multiplied by up to this, so that noise can be whole and still small. */
const SCALE = 4096;

/** Searches below `ceiling`, and then for anything better than the incumbent. Each visits at most `budget` cases. */
export function* dive(
  tools: Tools,
  incumbent: Incumbent,
  root: Priced,
  ceiling: number,
  budget: number,
): Task<void> {
  const bound = boundBy(root.core, root.duals);
  const before = incumbent.cost;
  for (const isBold of [true, false]) {
    const cutoff = isBold ? ceiling : incumbent.cutoff();
    if (
      cutoff < leastCost(bound) ||
      incumbent.cost < before ||
      (isBold && cutoff === incumbent.cutoff())
    )
      continue;
    const fixed = cutoff < Infinity ? fixBy(root.core, bound, slackOf(bound, cutoff)) : root.core;
    if (impossibleRow(fixed)) continue;
    const scale = powerOfTwo(Math.min(SCALE, 2 ** 30 / largestCost(fixed)));
    const noise = (pair: number): number =>
      Math.floor((scale / 8) * fraction(pairNumber(fixed, pair) + budget));
    const model = {
      ...fixed,
      cost: fixed.cost.map((cost, pair) => scale * cost + noise(pair)),
      fixedCost: scale * fixed.fixedCost,
    };
    // A solution has at most this much noise.
    const margin = (scale / 16) * (root.use?.reduce((sum, use) => sum + use, 0) ?? 0);
    let best = Infinity;
    const listener: Listener = {
      offer(solved, use): void {
        if (incumbent.offer(solved, use))
          best = Math.min(best, solved.fixedCost + dot(solved.cost, use));
      },
      cutoff: (): number =>
        Math.min(best - 1, Math.floor(scale * Math.min(cutoff, incumbent.cutoff()) + margin)),
    };
    const start = { ...root, duals: { ...root.duals, weight: root.duals.weight / scale } };
    const priced = yield* tools.relaxer.relax(model, start, listener);
    const tree = new Tree(
      { ...tools, brancher: new Brancher(), cuts: false },
      listener,
      new ProofWriter(),
      model,
      priced,
    );
    while (!tree.isClosed && tree.size < budget && incumbent.cutoff() >= leastCost(root.bound)) {
      yield "looking for solutions";
      yield* tree.visit();
    }
  }
}
