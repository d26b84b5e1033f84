import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { augment, matchedArcs } from "@exact-matching/matching/internal/maximum";
import {
  asArcs,
  fromOrigin,
  type Network,
  subnetwork,
  toOrigin,
} from "@exact-matching/matching/internal/network";
import { type Instance, nest } from "./instance.ts";
import { type Budget, lifted, type Outcome } from "./outcome.ts";
import type { Subproblem } from "./subproblem.ts";

/** The same vertices with fewer arcs, or nothing if no perfect matching survives. */
export function* restrict(
  instance: Instance,
  keep: (arc: number) => boolean,
): Task<Instance | undefined> {
  const network = subnetwork(instance.network, keep);
  const owner = remainingOwners(instance, keep);
  if (!owner.includes(-1))
    return nest(instance, network, fromOrigin(network, instance.matching), 2);
  yield* augment(network, owner);
  if (owner.includes(-1)) return undefined;
  return nest(instance, network, matchedArcs(network, owner, 0), 2);
}

/** Each right vertex's owner, or -1 if its arc is not kept. */
function remainingOwners(
  { network, matching }: Instance,
  keep: (arc: number) => boolean,
): Int32Array {
  const owner = new Int32Array(matching.length);
  for (let vertex = 0; vertex < matching.length; vertex++) {
    owner[network.head[matching[vertex]]] = keep(matching[vertex]) ? vertex : -1;
  }
  return owner;
}

/** Chooses the kind of subproblem that an instance becomes. A `Context` is one. */
export interface Opener {
  open(instance: Instance): Subproblem;
}

/** The subproblem of a restriction, answering in the arcs of the network that it came from. */
export class Restriction implements Subproblem {
  private readonly network: Network;
  private readonly inner: Subproblem;

  constructor(opener: Opener, instance: Instance) {
    this.network = instance.network;
    this.inner = opener.open(instance);
  }

  /** For arcs that are known to hold a perfect matching. */
  static *of(
    opener: Opener,
    instance: Instance,
    keep: (arc: number) => boolean,
  ): Task<Restriction> {
    const restricted = yield* restrict(instance, keep);
    if (!restricted) throw new Error("a case of the proof has no perfect matching");
    return new Restriction(opener, restricted);
  }

  get possible(): CountSet {
    return this.inner.possible;
  }

  *find(weight: number, budget: Budget): Task<Outcome> {
    const outcome = yield* this.inner.find(weight, budget);
    return lifted(outcome, (arcs) => asArcs(toOrigin(this.network, arcs)));
  }

  proof(): Proof {
    return this.inner.proof();
  }
}
