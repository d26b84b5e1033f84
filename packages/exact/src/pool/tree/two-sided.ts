/** A piece that is bipartite, in the hands of the solver for two sides. */
import type { PoolProof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Pairing } from "@exact-matching/matching/internal/blossom";
import { type Budget, lifted, type Outcome } from "../../subproblem/outcome.ts";
import type { Context, ListableSubproblem, Subproblem } from "../../subproblem/subproblem.ts";
import { Root } from "../../tree/root.ts";
import type { Crossing } from "../sides.ts";
import type { PoolSubproblem } from "./sum.ts";

class TwoSided<Inner extends Subproblem> implements Subproblem<Pairing, PoolProof> {
  protected readonly crossing: Crossing;
  protected readonly inner: Inner;

  constructor(crossing: Crossing, inner: Inner) {
    this.crossing = crossing;
    this.inner = inner;
  }

  get possible(): CountSet {
    return this.inner.possible;
  }

  *find(weight: number, budget: Budget): Task<Outcome<Pairing>> {
    return lifted(yield* this.inner.find(weight, budget), (arcs) => this.crossing.lift(arcs));
  }

  proof(): PoolProof {
    return { rule: "bipartite", side: [...this.crossing.side], rest: this.inner.proof() };
  }
}

export class TwoSidedPart extends TwoSided<ListableSubproblem> implements PoolSubproblem {
  constructor(context: Context, crossing: Crossing) {
    super(crossing, context.open(crossing.instance));
  }

  get reached(): CountSet {
    return this.inner.reached;
  }

  bound(): Task<void> {
    return this.inner.bound();
  }

  survey(): Task<void> {
    return this.inner.survey();
  }
}

export class TwoSidedRoot extends TwoSided<Root> {
  constructor(context: Context, crossing: Crossing) {
    super(crossing, new Root(context, crossing.instance));
  }

  bestWithin(limit: number): Pairing | undefined {
    const best = this.inner.bestWithin(limit);
    return best && this.crossing.lift(best);
  }
}
