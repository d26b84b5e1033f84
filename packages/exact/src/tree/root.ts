/**
 * The whole network. It tries the cheap means on all of it at once, and only a question that they
 * leave open pays for the split into blocks.
 */
import type { Proof } from "@exact-matching/core";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { Attempt } from "../block/attempt.ts";
import { allOf } from "../bounds/bounds.ts";
import { Folding, SHARES } from "./folding.ts";
import type { Instance } from "./instance.ts";
import type { Context, Subproblem } from "./subproblem.ts";

export class Root implements Subproblem {
  private readonly context: Context;
  private readonly folding: Folding;
  private readonly attempt: Attempt;
  private blocks: Subproblem | undefined;

  constructor(context: Context, instance: Instance) {
    this.context = context;
    this.folding = new Folding(instance, SHARES.hasty);
    this.attempt = new Attempt(context, this.folding.instance);
  }

  get possible(): CountSet {
    return this.attempt.bounds.possible & (this.blocks?.possible ?? -1n);
  }

  *find(target: number, deadline: number): Task<ArcMatching | undefined> {
    let found = this.blocks ? this.attempt.search.get(target) : yield* this.attempt.find(target);
    if (!found && contains(this.possible, target)) {
      this.blocks ??= this.context.open(this.attempt.instance);
      found = yield* this.blocks.find(target, deadline);
    }
    return found && this.folding.lift(found);
  }

  /** The heaviest matching at hand within `limit`. */
  bestWithin(limit: number): ArcMatching | undefined {
    const { search } = this.attempt;
    const found = search.get(search.nearest(limit, -1));
    return found && this.folding.lift(found);
  }

  proof(): Proof {
    const { blocks, attempt } = this;
    if (!blocks) return this.folding.wrap(allOf(attempt.bounds.proofs()));
    const adds = (blocks.possible & ~attempt.bounds.possible) !== 0n;
    return this.folding.wrap(allOf([...(adds ? attempt.bounds.proofs() : []), blocks.proof()]));
  }
}
