/**
 * Near an extreme, few arcs matter: a matching within `slack` of it can use an arc e only if the
 * paper's M^e is within `slack` too. Without the other arcs, a block tends to fall apart.
 *
 * It takes one shortest-path search for each vertex. A search enters no vertex whose cheapest way on
 * would pass the slack, so it stays local even in a complete graph. Where many vertices are joined by
 * arcs of reduced cost 0 the searches are long, and the solver turns to cases.
 */

import type { Proof } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { boundProof, CheapestCycles } from "@exact-matching/matching/internal/extremes";
import { partnersOf, plainArray } from "@exact-matching/matching/internal/network";
import type { Vicinity } from "../search/bounded-search.ts";
import type { Instance } from "../subproblem/instance.ts";
import { found } from "../subproblem/outcome.ts";
import { type Opener, Restriction } from "../subproblem/restriction.ts";
import type { Context, Subproblem } from "../subproblem/subproblem.ts";
import { alone, isIsolated } from "./isolation.ts";
import { type Narrowing, NO_GAIN, type Window } from "./refinements.ts";

/** When a window is worth having. Its searches may take quadratic time, for a checker too. */
interface Terms {
  /** The arcs that the searches may scan in all. */
  readonly allowance: { readonly fixed: number; readonly perArc: number };
  /** The share of the allowance by which they may run ahead of an even pace. */
  readonly lead: number;
  /** The share of the arcs that may remain. One arc must go in any case. */
  readonly remaining: number;
}

/** For a hard block, where any arc less is a gain. */
const PATIENT: Terms = { allowance: { fixed: 400_000, perArc: 64 }, lead: 1 / 16, remaining: 1 };
/** For a window that is tried on the off chance: it must be cheap and remove many arcs. */
const QUICK: Terms = { allowance: { fixed: 0, perArc: 4 }, lead: 1 / 128, remaining: 3 / 4 };

/** A vicinity that reaches past the target may be too wide, and then one that ends there is tried. */
export function* openWindow(
  context: Context,
  instance: Instance,
  vicinity: Vicinity,
  target: number,
): Task<Narrowing> {
  const wide = yield* narrow(context, instance, vicinity, target, PATIENT, context);
  const slack = Math.abs(target - vicinity.extreme.weight);
  if (wide.status !== "no-gain" || slack === vicinity.slack) return wide;
  return yield* openQuickWindow(context, instance, { ...vicinity, slack }, target, context);
}

/** A window for a few passes over the arcs at most. */
export function openQuickWindow(
  context: Context,
  instance: Instance,
  vicinity: Vicinity,
  target: number,
  opener: Opener,
): Task<Narrowing> {
  return narrow(context, instance, vicinity, target, QUICK, opener);
}

function* narrow(
  { work }: Context,
  instance: Instance,
  vicinity: Vicinity,
  target: number,
  { allowance, lead, remaining }: Terms,
  opener: Opener,
): Task<Narrowing> {
  const { extreme, costs, slack } = vicinity;
  const { leftCount: size, head } = instance.network;
  if (isIsolated(instance.network, extreme, slack)) {
    work.charge(head.length);
    return { status: "narrowed", window: windowOnto(alone(extreme), instance, vicinity) };
  }
  const cycles = new CheapestCycles(instance.network, extreme, costs());
  const kept = new Uint8Array(head.length);
  const wanted = Math.abs(target - extreme.weight);
  let keptCount = 0;
  let hit = -1;
  function keep(arc: number, distance: number): void {
    kept[arc] = 1;
    keptCount++;
    if (distance === wanted) hit = arc;
  }
  // By left vertex, so that each search starts in the row after the last one's.
  let root = 0;
  let scanned = 0;
  /** Searches on until a pause is due. Returns whether the pace was kept. */
  function searchOn(): boolean {
    while (root < size && hit < 0 && !work.due()) {
      const limit =
        (allowance.fixed + allowance.perArc * head.length) * Math.min(1, lead + (root + 1) / size);
      const steps = cycles.search(head[extreme.matching[root++]], slack, keep, limit - scanned);
      work.charge(steps);
      scanned += steps;
      if (scanned > limit) return false;
    }
    return true;
  }
  while (root < size) {
    const keptPace = searchOn();
    if (hit >= 0) return found(cycles.through(hit));
    if (!keptPace) return NO_GAIN;
    yield;
  }
  if (keptCount === head.length || keptCount > remaining * head.length) return NO_GAIN;
  const start = { ...instance, matching: extreme.matching };
  const rest = yield* Restriction.of(opener, start, (arc) => kept[arc] === 1);
  return { status: "narrowed", window: windowOnto(rest, instance, vicinity) };
}

function windowOnto(
  rest: Subproblem,
  { network, ceiling }: Instance,
  { extreme, slack }: Vicinity,
): Window {
  const beyond = (distance: number): CountSet =>
    extreme.sign > 0
      ? progression(extreme.weight + distance, ceiling)
      : progression(0, extreme.weight - distance);
  const [allowed, outside] = [beyond(0), beyond(slack + 1)];
  return {
    get possible(): CountSet {
      return (rest.possible & allowed) | outside;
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
}
