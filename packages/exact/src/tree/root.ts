/**
 * The whole network. It tries the cheap means on all of it at once, and only a question that they
 * leave open pays for the split into blocks.
 */

import type { Proof } from "@exact-matching/core";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { allOf } from "../bounds/bounds.ts";
import { BoundedSearch } from "../search/bounded-search.ts";
import { Folding, SHARES } from "./folding.ts";
import type { Instance } from "./instance.ts";
import { type Budget, lifted, type Outcome, REFUTED } from "./outcome.ts";
import type { Context, Subproblem } from "./subproblem.ts";

export class Root implements Subproblem {
  private readonly context: Context;
  private readonly folding: Folding;
  private readonly search: BoundedSearch;
  private blocks: Subproblem | undefined;

  constructor(context: Context, instance: Instance) {
    this.context = context;
    this.folding = new Folding(instance, SHARES.hasty);
    this.search = new BoundedSearch(context, this.folding.instance);
  }

  get possible(): CountSet {
    return this.search.possible & (this.blocks?.possible ?? -1n);
  }

  *find(target: number, budget: Budget): Task<Outcome> {
    let outcome = this.blocks ? this.search.recall(target) : yield* this.search.find(target);
    if (!contains(this.possible, target)) return REFUTED;
    if (outcome.status !== "found") {
      this.blocks ??= this.context.open(this.search.instance);
      outcome = yield* this.blocks.find(target, budget);
    }
    return lifted(outcome, (arcs) => this.folding.lift(arcs));
  }

  /** The heaviest matching at hand within `limit`. */
  bestWithin(limit: number): ArcMatching | undefined {
    const found = this.search.bestWithin(limit);
    return found && this.folding.lift(found);
  }

  proof(): Proof {
    const { blocks, search } = this;
    if (!blocks) return this.folding.wrap(allOf(search.proofs()));
    const adds = (blocks.possible & ~search.possible) !== 0n;
    return this.folding.wrap(allOf([...(adds ? search.proofs() : []), blocks.proof()]));
  }
}
