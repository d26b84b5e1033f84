/**
 * Near an extreme, few arcs matter: a matching within `slack` of it can use an arc e only if the
 * paper's M^e is within `slack` too. Without the other arcs, a block tends to fall apart.
 */
import type { Proof } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import {
  boundProof,
  CheapestCycles,
  type Extreme,
} from "@exact-matching/matching/internal/extremes";
import { type ArcMatching, plainArray } from "@exact-matching/matching/internal/network";
import type { Instance } from "../tree/instance.ts";
import { Restriction } from "../tree/restriction.ts";
import type { Context, Subproblem } from "../tree/subproblem.ts";

/** A subproblem that speaks only for the weights near one extreme. */
export interface Window extends Subproblem {
  covers(weight: number): boolean;
}

/**
 * Returns a window that covers `target`; or a matching of that weight, if one is an M^e; or
 * nothing, if no arc can go. The searches may take quadratic time, for a checker too, so they are
 * abandoned as soon as they look like taking more than a fixed multiple of the block's size.
 */
export function* openWindow(
  context: Context,
  instance: Instance,
  extreme: Extreme,
  slack: number,
  target: number,
): Task<{ window?: Window; found?: ArcMatching }> {
  const { network, ceiling } = instance;
  const { leftCount: size, head } = network;
  const cycles = new CheapestCycles(network, extreme);
  const kept = new Uint8Array(head.length);
  const budget = 64 * head.length + 400_000;
  const wanted = Math.abs(target - extreme.weight);
  let hit = -1;
  for (let right = 0; right < size; right++) {
    const before = cycles.work;
    cycles.search(right, slack, (arc, distance) => {
      kept[arc] = 1;
      if (distance === wanted) hit = arc;
    });
    context.work += cycles.work - before;
    if (hit >= 0) return { found: cycles.through(hit) };
    if (cycles.work > budget * Math.min(1, 1 / 16 + right / size)) return {};
    if (cycles.work >> 17 !== before >> 17) yield;
  }
  if (!kept.includes(0)) return {};

  const start = { ...instance, assignment: extreme.assignment };
  const rest = yield* Restriction.of(context, start, (arc) => kept[arc] === 1);
  const beyond =
    extreme.sign > 0
      ? progression(extreme.weight + slack + 1, ceiling)
      : progression(0, extreme.weight - slack - 1);
  const window: Window = {
    get possible(): CountSet {
      return rest.possible | beyond;
    },
    covers: (weight) => Math.abs(weight - extreme.weight) <= slack,
    find: (weight, deadline) => rest.find(weight, deadline),
    proof: (): Proof => ({
      rule: "window",
      bound: boundProof(extreme),
      partners: plainArray(extreme.assignment.map((arc) => head[arc])),
      slack,
      rest: rest.proof(),
    }),
  };
  return { window };
}
