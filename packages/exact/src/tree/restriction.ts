import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { augment, matchedArcs } from "@exact-matching/matching/internal/maximum";
import {
  asArcs,
  type Network,
  ownersOf,
  subnetwork,
  toOrigin,
} from "@exact-matching/matching/internal/network";
import { type Instance, nest } from "./instance.ts";
import { type Budget, lifted, type Outcome } from "./outcome.ts";
import type { Context, ListableSubproblem, Subproblem } from "./subproblem.ts";

/** The same vertices with fewer arcs, or nothing if no perfect matching survives. */
export function* restrict(
  instance: Instance,
  keep: (arc: number) => boolean,
): Task<Instance | undefined> {
  const { matching } = instance;
  const network = subnetwork(instance.network, keep);
  const owner = ownersOf(instance.network, matching);
  for (const arc of matching) if (!keep(arc)) owner[instance.network.head[arc]] = -1;
  yield* augment(network, owner);
  if (owner.includes(-1)) return undefined;
  return nest(instance, network, matchedArcs(network, owner, 0), 2);
}

/** The subproblem of a restriction, answering in the arcs of the network that it came from. */
export class Restriction implements Subproblem {
  private readonly network: Network;
  private readonly inner: ListableSubproblem;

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

  *find(weight: number, budget: Budget): Task<Outcome> {
    const outcome = yield* this.inner.find(weight, budget);
    return lifted(outcome, (arcs) => asArcs(toOrigin(this.network, arcs)));
  }

  proof(): Proof {
    return this.inner.proof();
  }
}
