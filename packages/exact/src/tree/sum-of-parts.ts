/** A subproblem that falls into parts. No perfect matching joins two of them, so their weights add up. */
import { type CountSet, progression, singleton } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { type Budget, found, type Outcome } from "../subproblem/outcome.ts";
import type { ListableSubproblem } from "../subproblem/subproblem.ts";
import { addUp, type BlockGroup, PLACED, type Placing } from "./block-group.ts";

export abstract class SumOfParts<M extends { slice(): M }, P> implements ListableSubproblem<M, P> {
  protected readonly groups: BlockGroup<M>[] = [];
  /** The weight that is in no group, since it leaves no choice. */
  protected fixed: number = 0;
  private readonly parts: ListableSubproblem<M, P>[] = [];
  private readonly matching: M;
  private readonly ceiling: number;
  /** Built once every part has its bounds: looser sets would make most shares fail. */
  private total: BlockGroup<M> | undefined;

  /** `matching` is any perfect one, and none is heavier than `ceiling`. */
  constructor(matching: M, ceiling: number) {
    this.matching = matching;
    this.ceiling = ceiling;
  }

  abstract proof(): P;
  protected abstract weightOf(matching: M): number;
  /** Accounts for every vertex, by `addPart`, `groups` or `fixed`. */
  protected abstract split(): Task<void>;

  get possible(): CountSet {
    return this.total ? this.total.possible << BigInt(this.fixed) : progression(0, this.ceiling);
  }

  get reached(): CountSet {
    if (!this.total) return singleton(this.weightOf(this.matching));
    return this.total.reached << BigInt(this.fixed);
  }

  *bound(): Task<void> {
    if (!this.total) yield* this.openParts();
  }

  *find(weight: number, budget: Budget): Task<Outcome<M>> {
    const total = this.total ?? (yield* this.openParts());
    const matching = this.matching.slice();
    const placing = yield* total.place(weight - this.fixed, budget, matching);
    return placing.status === "placed" ? found(matching) : placing;
  }

  *survey(): Task<void> {
    yield* this.bound();
    if (this.reached === this.possible) return;
    try {
      for (const part of this.parts) yield* part.survey();
    } finally {
      // A stopped run still reports what its parts have learnt.
      this.total = addUp(this.groups);
    }
  }

  /** Undefined until every part has its bounds. */
  protected proofsOfParts(): P[] | undefined {
    return this.total && this.parts.map((part) => part.proof());
  }

  /** `lift` writes a matching of the part into one of the whole. */
  protected *addPart(part: ListableSubproblem<M, P>, lift: (own: M, whole: M) => void): Task<void> {
    yield* part.bound();
    this.parts.push(part);
    this.groups.push({
      get possible(): CountSet {
        return part.possible;
      },
      get reached(): CountSet {
        return part.reached;
      },
      *place(weight: number, budget: Budget, matching: M): Task<Placing> {
        const outcome = yield* part.find(weight, budget);
        if (outcome.status !== "found") return outcome;
        lift(outcome.matching, matching);
        return PLACED;
      },
    });
  }

  private *openParts(): Task<BlockGroup<M>> {
    yield* this.split();
    this.total = addUp(this.groups);
    return this.total;
  }
}
