/**
 * Near an extreme, few arcs matter: a matching within `slack` of it can use an arc e only if the
 * paper's M^e is within `slack` too. Without the other arcs, a block tends to fall apart.
 */

import type { Proof } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { boundProof, CheapestCycles } from "@exact-matching/matching/internal/extremes";
import { partnersOf, plainArray } from "@exact-matching/matching/internal/network";
import type { Vicinity } from "../search/bounded-search.ts";
import type { Instance } from "../tree/instance.ts";
import { type Found, found } from "../tree/outcome.ts";
import { Restriction } from "../tree/restriction.ts";
import type { Context, Subproblem } from "../tree/subproblem.ts";

/** A subproblem that speaks only for the weights near one extreme. */
export interface Window extends Subproblem {
  covers(weight: number): boolean;
}

/** A window that covers the target, or an M^e of that weight, or neither. */
export type Narrowing =
  { readonly status: "narrowed"; readonly window: Window } | Found | typeof NO_GAIN;

const NO_GAIN = { status: "no-gain" } as const;

/**
 * There is no gain if no arc can go. The searches may take quadratic time, for a checker too, so they are
 * abandoned as soon as they look like taking more than a fixed multiple of the block's size.
 */
export function* openWindow(
  context: Context,
  instance: Instance,
  { extreme, slack }: Vicinity,
  target: number,
): Task<Narrowing> {
  const { network, ceiling } = instance;
  const { leftCount: size, head } = network;
  const cycles = new CheapestCycles(network, extreme);
  const kept = new Uint8Array(head.length);
  const allowance = 64 * head.length + 400_000;
  const wanted = Math.abs(target - extreme.weight);
  let hit = -1;
  for (let right = 0, scanned = 0; right < size; right++) {
    const steps = cycles.search(right, slack, (arc, distance) => {
      kept[arc] = 1;
      if (distance === wanted) hit = arc;
    });
    context.work.charge(steps);
    scanned += steps;
    if (hit >= 0) return found(cycles.through(hit));
    if (scanned > allowance * Math.min(1, 1 / 16 + right / size)) return NO_GAIN;
    if (context.work.due()) yield;
  }
  if (!kept.includes(0)) return NO_GAIN;

  const start = { ...instance, matching: extreme.matching };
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
    find: (weight, budget) => rest.find(weight, budget),
    proof: (): Proof => ({
      rule: "window",
      bound: boundProof(extreme),
      partners: plainArray(partnersOf(network, extreme.matching)),
      slack,
      rest: rest.proof(),
    }),
  };
  return { status: "narrowed", window };
}
