/**
 * The order in which the solver's means are tried on a single block, with two sides or in a pool:
 *
 *   1. the cheap means;
 *   2. refinement into windows and cases, in turn with fresh searches;
 *   3. the determinant, and self-reduction to build the matching.
 *
 * Step 2 can take exponential time, so it may spend only about what step 3 would cost. That keeps
 * the whole polynomial. A step that ends "out of work" hands the question to the next.
 */
import {
  type CountSet,
  contains,
  highest,
  lowest,
  singleton,
} from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import {
  type Budget,
  found,
  OUT_OF_WORK,
  type Outcome,
  REFUTED,
  TO_THE_END,
  TOO_LARGE,
  until,
} from "../subproblem/outcome.ts";
import type { Context, ListableSubproblem } from "../subproblem/subproblem.ts";
import { Refinements, type Refiner } from "./refinements.ts";

/** Step 2 gets this much work even if the determinant is cheaper: its proofs cannot err. */
const LEAST_ALLOWANCE = 20_000_000;
/** Where the determinant is very dear or out of reach, step 2 ends after this much work. */
const MOST_ALLOWANCE = { fixed: 500_000_000, perArc: 2000 };
/** Refinement's first turn. Each later one is twice as long, and a search gets a quarter of it. */
const FIRST_TURN = { fixed: 2_000_000, perArc: 400 };

/** Step 1. */
export interface CheapMeans<M, P> {
  readonly possible: CountSet;
  readonly reached: CountSet;
  /** What is known of a weight, with no further work. */
  recall(target: number): Outcome<M>;
  find(target: number): Task<Outcome<M>>;
  /** Searches afresh until the run's work reaches `deadline`. */
  retry(target: number, deadline: number): Task<Outcome<M>>;
  keep(matching: M, weight: number): void;
  /** The weight of a matching, and many that cycles lead to from it. */
  neighbours(matching: M, weight: number): CountSet;
  proofs(): P[];
}

/** Step 3. */
export interface AlgebraicStep<P> {
  /** In steps of work. Infinite if the block is too large. */
  readonly cost: number;
  /** Every weight of the block, once the step has been taken. */
  readonly weights: CountSet | undefined;
  take(reached: CountSet): Task<void>;
  /** What it adds to the bounds, once it has been taken. */
  proofs(): P[] | undefined;
}

/** What a block of one kind brings to the schedule. */
export interface Means<M, P> {
  readonly arcCount: number;
  readonly search: CheapMeans<M, P>;
  readonly refiner: Refiner<M, P>;
  /** Finds both extremes, which the algebraic step is planned from. */
  prepare(): Task<AlgebraicStep<P>>;
  selfReduce(target: number, allowance: number): Task<M>;
  allOf(proofs: P[]): P;
}

export class Schedule<M, P> implements ListableSubproblem<M, P> {
  private readonly context: Context;
  private readonly means: Means<M, P>;
  private readonly search: CheapMeans<M, P>;
  private readonly refinements: Refinements<M, P>;
  private determinant: AlgebraicStep<P> | undefined;
  /** Weights that a survey has seen but kept no matching for. */
  private sighted: CountSet = 0n;
  /** The work that step 2 has spent, on all questions together. */
  private spent: number = 0;

  constructor(context: Context, means: Means<M, P>) {
    this.context = context;
    this.means = means;
    this.search = means.search;
    this.refinements = new Refinements(means.refiner);
  }

  get possible(): CountSet {
    return this.determinant?.weights ?? this.search.possible & this.refinements.possible;
  }

  get reached(): CountSet {
    return this.determinant?.weights ?? this.search.reached | this.sighted;
  }

  *bound(): Task<void> {
    yield* this.prepare();
  }

  *find(target: number, budget: Budget): Task<Outcome<M>> {
    const mayGoOn = (): boolean => this.isOpen(target) && this.context.work.spent < budget.deadline;
    if (mayGoOn()) yield* this.findCombinatorially(target, budget);
    return mayGoOn() ? yield* this.findAlgebraically(target, budget) : this.recall(target);
  }

  *survey(): Task<void> {
    const { work, random, combinatorial } = this.context;
    const determinant = yield* this.prepare();
    // Finding the weights one by one pays until it has cost as much as the determinant.
    const started = work.spent;
    const pays = (): boolean =>
      work.spent < started + LEAST_ALLOWANCE || work.spent < started + determinant.cost;
    let deadline = Infinity;
    let skipped = 0n;
    while (combinatorial && work.spent < deadline && pays()) {
      const open = this.possible & ~this.reached & ~skipped;
      const target = lowest(open, random((highest(open) ?? 0) + 1));
      if (target === undefined) break;
      yield "listing the counts";
      const outcome = yield* this.findCombinatorially(target, TO_THE_END);
      if (outcome.status === "found") {
        this.sighted |= this.search.neighbours(outcome.matching, target);
      } else if (outcome.status !== "refuted") {
        if (determinant.cost < Infinity) break;
        deadline = Math.min(deadline, work.spent + this.scaled(MOST_ALLOWANCE));
        skipped |= singleton(target);
      }
    }
    if (this.reached !== this.possible && determinant.cost < Infinity) {
      yield* determinant.take(this.reached);
    }
  }

  proof(): P {
    const { search, refinements, determinant } = this;
    const beyondBounds = determinant?.proofs() ?? refinements.proofs(search.possible);
    return this.means.allOf([...search.proofs(), ...beyondBounds]);
  }

  /** What the steps so far say of a weight. */
  private recall(target: number): Outcome<M> {
    return contains(this.possible, target) ? this.search.recall(target) : REFUTED;
  }

  private isOpen(target: number): boolean {
    return this.recall(target).status === "out-of-work";
  }

  /** Steps 1 and 2. */
  private *findCombinatorially(target: number, budget: Budget): Task<Outcome<M>> {
    const { search } = this;
    const { work, combinatorial } = this.context;
    yield* search.find(target);
    if (!this.isOpen(target) || !combinatorial) return this.recall(target);

    const determinant = yield* this.prepare();
    for (let turn = this.scaled(FIRST_TURN); this.isOpen(target); turn *= 2) {
      const started = work.spent;
      const end = Math.min(budget.deadline, started + this.allowance(determinant) - this.spent);
      if (end <= started) break;
      // Only the last resort takes turns: elsewhere a search would be confined to one case.
      yield* this.refine(target, budget.lastResort ? Math.min(end, started + turn) : end);
      if (budget.lastResort && this.isOpen(target)) {
        yield* search.retry(target, Math.min(end, work.spent + turn / 4));
      }
      this.spent += work.spent - started;
      // A case that ends before its time has given up.
      if (!budget.lastResort && work.spent < end) break;
    }
    return this.recall(target);
  }

  private *refine(target: number, deadline: number): Task<void> {
    const { search, refinements } = this;
    const outcome = yield* refinements.find(target, until(deadline));
    if (outcome.status === "found") search.keep(outcome.matching, target);
  }

  /** Step 3. */
  private *findAlgebraically(target: number, budget: Budget): Task<Outcome<M>> {
    const { context, search } = this;
    const determinant = yield* this.prepare();
    if (determinant.cost === Infinity) return TOO_LARGE;
    if (context.work.spent + determinant.cost >= budget.deadline) return OUT_OF_WORK;
    yield* determinant.take(this.reached);
    if (!this.isOpen(target) || !budget.lastResort) return this.recall(target);
    const built = yield* this.means.selfReduce(target, determinant.cost / 4 + 1);
    search.keep(built, target);
    return found(built);
  }

  /** What step 2 may spend in all. Even to estimate the determinant's cost is seldom worth it. */
  private allowance(determinant: AlgebraicStep<P>): number {
    if (this.spent < LEAST_ALLOWANCE) return LEAST_ALLOWANCE;
    return Math.min(determinant.cost, this.scaled(MOST_ALLOWANCE));
  }

  private scaled({ fixed, perArc }: { fixed: number; perArc: number }): number {
    return fixed + perArc * this.means.arcCount;
  }

  private *prepare(): Task<AlgebraicStep<P>> {
    this.determinant ??= yield* this.means.prepare();
    return this.determinant;
  }
}
