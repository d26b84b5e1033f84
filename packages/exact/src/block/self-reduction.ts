/**
 * Builds a matching of a weight that the determinant has shown to exist. Arcs are deleted, in
 * batches that grow on success and shrink on failure, for as long as the weight survives. That ends
 * with the matching itself after O(m) determinants, but the search usually finishes much earlier.
 */

import { contains } from "@exact-matching/core/internal/count-set";
import { type Random, shuffle, type Task } from "@exact-matching/core/internal/task";
import { type ArcMatching, subnetwork } from "@exact-matching/matching/internal/network";
import type { Instance } from "../subproblem/instance.ts";
import { type Outcome, until } from "../subproblem/outcome.ts";
import { Restriction, restrict } from "../subproblem/restriction.ts";
import type { Context, ListableSubproblem } from "../subproblem/subproblem.ts";

/** A weight that is seen is certain, and one that is missed only keeps an arc for another pass. */
const DETERMINANTS_ONLY = { combinatorial: false, bits: 2 };

/** The search gets another turn each time the arcs have shrunk to this share. */
const SHRINKAGE = 0.9;

/** `allowance` is the work that the search may spend on each turn. */
export function* selfReduce(
  context: Context,
  instance: Instance,
  target: number,
  allowance: number,
): Task<ArcMatching> {
  const searchOnly = { combinatorial: context.combinatorial, bits: 0 };
  // As a restriction of itself, so that its arcs lead back to the instance's like those of any other.
  let rest = { ...instance, network: subnetwork(instance.network, () => true) };
  return yield* thinOut(instance.network.head.length, context.random, {
    *survives(kept: Uint8Array): Task<boolean> {
      const trial = yield* restrict(instance, (arc) => kept[arc] === 1);
      if (!trial || !(yield* reaches(context.fork(DETERMINANTS_ONLY).open(trial), target))) {
        return false;
      }
      rest = trial;
      return true;
    },
    search: () => new Restriction(context.fork(searchOnly), rest).find(target, until(allowance)),
  });
}

export interface Reduction<M> {
  /** Whether the weight is seen among the flagged edges. If so, they become the rest. */
  survives(kept: Uint8Array): Task<boolean>;
  /** Looks for the weight in the rest. */
  search(): Task<Outcome<M>>;
}

export function* thinOut<M>(edgeCount: number, random: Random, reduction: Reduction<M>): Task<M> {
  const kept = new Uint8Array(edgeCount).fill(1);
  for (;;) {
    const edges = Int32Array.from(kept.keys()).filter((edge) => kept[edge] === 1);
    shuffle(edges, random);
    let size = Math.ceil(edges.length / 8);
    let remaining = edges.length;
    let searchedAt = remaining;
    for (let first = 0; first < edges.length; ) {
      yield "building the matching";
      const batch = edges.subarray(first, first + size);
      for (const edge of batch) kept[edge] = 0;
      if (yield* reduction.survives(kept)) {
        remaining -= batch.length;
        first += size;
        size *= 2;
      } else {
        for (const edge of batch) kept[edge] = 1;
        if (batch.length === 1) first++;
        size = Math.ceil(batch.length / 2);
      }
      if (remaining > SHRINKAGE * searchedAt && first < edges.length) continue;
      searchedAt = remaining;
      const outcome = yield* reduction.search();
      if (outcome.status === "found") return outcome.matching;
    }
  }
}

function* reaches(subproblem: ListableSubproblem, target: number): Task<boolean> {
  yield* subproblem.bound();
  if (contains(subproblem.possible, target)) yield* subproblem.survey();
  return contains(subproblem.reached, target);
}
