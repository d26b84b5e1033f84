/** Contracts the vertices of degree two, round after round. The weights stay what they were. */

import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { type Fold, fold } from "@exact-matching/matching/internal/blocks";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { canNest, type Instance, nest } from "../subproblem/instance.ts";
import { type Budget, lifted, type Outcome } from "../subproblem/outcome.ts";
import type { ListableSubproblem } from "../subproblem/subproblem.ts";

/** The share of the vertices that each round must remove; the last entry holds from there on. */
export const SHARES = {
  /** For a network that may never need it: only where long paths make up most of it. */
  hasty: [1 / 2],
  /** For a block that is hard. Even a lone path becomes a heavy arc, which stands out. */
  thorough: [0, 0, 1 / 10],
} as const;

export class Folding {
  /** What is left. */
  readonly instance: Instance;
  private readonly folds: Fold[] = [];

  constructor(instance: Instance, shares: readonly number[]) {
    let rest = instance;
    for (let turn = 0, failures = 0; failures < 2 && canNest(rest); turn++) {
      const least = rest.network.leftCount * shares[Math.min(turn, shares.length - 1)];
      const next = fold(rest.network, turn % 2 === 0 ? "left" : "right", Math.max(least, 1));
      failures = next ? 0 : failures + 1;
      if (!next) continue;
      this.folds.push(next);
      rest = nest(rest, next.network, next.lower(rest.matching), 1);
    }
    this.instance = rest;
  }

  lift(matching: ArcMatching): ArcMatching {
    return this.folds.reduceRight((lower, { lift }) => lift(lower), matching);
  }

  /** A proof about what is left as one about the network that was folded. */
  wrap(proof: Proof): Proof {
    return this.folds.reduceRight(
      (rest: Proof, { side, vertices }) => ({ rule: "fold", side, vertices, rest }),
      proof,
    );
  }

  /** Likewise for a whole subproblem. */
  unfold(inner: ListableSubproblem): ListableSubproblem {
    return this.folds.length === 0 ? inner : new Unfolded(this, inner);
  }
}

class Unfolded implements ListableSubproblem {
  private readonly folding: Folding;
  private readonly inner: ListableSubproblem;

  constructor(folding: Folding, inner: ListableSubproblem) {
    this.folding = folding;
    this.inner = inner;
  }

  get possible(): CountSet {
    return this.inner.possible;
  }

  get reached(): CountSet {
    return this.inner.reached;
  }

  *find(weight: number, budget: Budget): Task<Outcome> {
    return lifted(yield* this.inner.find(weight, budget), (arcs) => this.folding.lift(arcs));
  }

  bound(): Task<void> {
    return this.inner.bound();
  }

  survey(): Task<void> {
    return this.inner.survey();
  }

  proof(): Proof {
    return this.folding.wrap(this.inner.proof());
  }
}
