/**
 * Builds a matching of a weight that the determinant has shown to exist. Arcs are deleted, in
 * batches that grow on success and shrink on failure, for as long as the weight survives. That ends
 * with the matching itself after O(m) determinants, but the search usually finishes much earlier.
 */

import { contains } from "@exact-matching/core/internal/count-set";
import { shuffle, type Task } from "@exact-matching/core/internal/task";
import { type ArcMatching, subnetwork } from "@exact-matching/matching/internal/network";
import type { Instance } from "../tree/instance.ts";
import { until } from "../tree/outcome.ts";
import { Restriction, restrict } from "../tree/restriction.ts";
import type { Context } from "../tree/subproblem.ts";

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
  const kept = new Uint8Array(instance.network.head.length).fill(1);
  // As a restriction of itself, so that its arcs lead back to the instance's like those of any other.
  let rest = { ...instance, network: subnetwork(instance.network, () => true) };
  for (;;) {
    const arcs = Int32Array.from(kept.keys()).filter((arc) => kept[arc] === 1);
    shuffle(arcs, context.random);
    let size = Math.ceil(arcs.length / 8);
    let searchedAt = arcs.length;
    for (let first = 0; first < arcs.length; ) {
      yield "building the matching";
      const batch = arcs.subarray(first, first + size);
      for (const arc of batch) kept[arc] = 0;
      const trial = yield* restrict(instance, (arc) => kept[arc] === 1);
      if (trial && (yield* reaches(context.fork(DETERMINANTS_ONLY), trial, target))) {
        rest = trial;
        first += size;
        size *= 2;
      } else {
        for (const arc of batch) kept[arc] = 1;
        if (batch.length === 1) first++;
        size = Math.ceil(batch.length / 2);
      }
      const remaining = rest.network.head.length;
      if (remaining > SHRINKAGE * searchedAt && first < arcs.length) continue;
      searchedAt = remaining;
      const restriction = new Restriction(context.fork(searchOnly), rest);
      const outcome = yield* restriction.find(target, until(allowance));
      if (outcome.status === "found") return outcome.matching;
    }
  }
}

function* reaches(context: Context, instance: Instance, target: number): Task<boolean> {
  const subproblem = context.open(instance);
  yield* subproblem.bound();
  if (contains(subproblem.possible, target)) yield* subproblem.survey();
  return contains(subproblem.reached, target);
}
