/** A single block, folded, and the means that the schedule tries on it. */
import type { Proof } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { allOf } from "../bounds/bounds.ts";
import { BoundedSearch } from "../search/bounded-search.ts";
import { canNest, type Instance } from "../subproblem/instance.ts";
import type { Context } from "../subproblem/subproblem.ts";
import { splitCases } from "./cases.ts";
import { Determinant } from "./determinant.ts";
import { pivotArc } from "./pivot.ts";
import { Schedule } from "./schedule.ts";
import { selfReduce } from "./self-reduction.ts";
import { openWindow } from "./window.ts";

export class Block extends Schedule<ArcMatching, Proof> {
  constructor(context: Context, block: Instance) {
    const search = new BoundedSearch(context, block);
    const { instance } = search;
    const { network } = instance;
    super(context, {
      arcCount: network.head.length,
      search,
      refiner: {
        canNest: canNest(instance),
        narrow: (target) => openWindow(context, instance, search.vicinity(target), target),
        splitCases: () =>
          splitCases(context, instance, pivotArc(network, search.step, context.random)),
      },
      *prepare(): Task<Determinant> {
        const least = yield* search.extreme(1);
        const most = yield* search.extreme(-1);
        return new Determinant(context, { network, least, most }, search.possible);
      },
      selfReduce: (target, allowance) => selfReduce(context, instance, target, allowance),
      allOf,
    });
  }
}
