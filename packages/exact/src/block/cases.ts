/** Splits a block on one arc: its matchings either use the arc or do not. */
import type { Proof } from "@exact-matching/core";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Instance } from "../subproblem/instance.ts";
import { type Budget, type Miss, type Outcome, REFUTED } from "../subproblem/outcome.ts";
import { Restriction } from "../subproblem/restriction.ts";
import type { Context, Subproblem } from "../subproblem/subproblem.ts";

/** In a block of two pairs or more, both cases have a perfect matching. */
export function* splitCases(context: Context, instance: Instance, pivot: number): Task<Subproblem> {
  const { tail, head, weight } = instance.network;
  const edge = { left: tail[pivot], right: head[pivot], weight: weight[pivot] };
  const isPivot = (arc: number): boolean =>
    tail[arc] === edge.left && head[arc] === edge.right && weight[arc] === edge.weight;
  const isApart = (arc: number): boolean => tail[arc] !== edge.left && head[arc] !== edge.right;

  const unused = yield* Restriction.of(context, instance, (arc) => !isPivot(arc));
  const used = yield* Restriction.of(context, instance, (arc) => isPivot(arc) || isApart(arc));
  return {
    get possible(): CountSet {
      return unused.possible | used.possible;
    },
    find: (target, budget) => findInEither([unused, used], target, budget),
    proof: (): Proof => ({ rule: "cases", edge, used: used.proof(), unused: unused.proof() }),
  };
}

export function* findInEither<M>(
  cases: readonly Subproblem<M, unknown>[],
  target: number,
  budget: Budget,
): Task<Outcome<M>> {
  let miss: Miss = REFUTED;
  for (const branch of cases) {
    if (!contains(branch.possible, target)) continue;
    const outcome = yield* branch.find(target, budget);
    if (outcome.status === "found") return outcome;
    // More work may yet find the weight in one case, even if the other is too large.
    if (outcome.status === "out-of-work" || miss.status === "refuted") miss = outcome;
  }
  return miss;
}
