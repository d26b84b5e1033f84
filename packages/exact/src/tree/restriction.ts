import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { augment, matchedArcs } from "@exact-matching/matching/internal/maximum";
import {
  type ArcMatching,
  type Network,
  ownersOf,
  subnetwork,
  toOrigin,
} from "@exact-matching/matching/internal/network";
import { type Instance, nest } from "./instance.ts";
import type { Context, Spectrum, Subproblem } from "./subproblem.ts";

/** The same vertices with fewer arcs, or nothing if no perfect matching survives. */
export function* restrict(
  instance: Instance,
  keep: (arc: number) => boolean,
): Task<Instance | undefined> {
  const { assignment } = instance;
  const network = subnetwork(instance.network, keep);
  const owner = ownersOf(instance.network, assignment);
  for (const arc of assignment) if (!keep(arc)) owner[instance.network.head[arc]] = -1;
  yield* augment(network, owner);
  if (owner.includes(-1)) return undefined;
  return nest(instance, network, matchedArcs(network, owner, 0), 2);
}

/** The subproblem of a restriction, answering in the arcs of the network that it came from. */
export class Restriction implements Subproblem {
  private readonly network: Network;
  private readonly inner: Spectrum;

  constructor(context: Context, instance: Instance) {
    this.network = instance.network;
    this.inner = context.open(instance);
  }

  /** For arcs that are known to hold a perfect matching. */
  static *of(
    context: Context,
    instance: Instance,
    keep: (arc: number) => boolean,
  ): Task<Restriction> {
    const restricted = yield* restrict(instance, keep);
    if (!restricted) throw new Error("a case of the proof has no perfect matching");
    return new Restriction(context, restricted);
  }

  get possible(): CountSet {
    return this.inner.possible;
  }

  *find(weight: number, deadline: number): Task<ArcMatching | undefined> {
    const found = yield* this.inner.find(weight, deadline);
    return found && toOrigin(this.network, found);
  }

  proof(): Proof {
    return this.inner.proof();
  }
}
