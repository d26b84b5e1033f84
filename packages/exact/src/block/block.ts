/**
 * A single block, folded, and the order in which the solver's means are tried on it:
 *
 *   1. the cheap means;
 *   2. refinement into windows and cases, in turn with fresh searches;
 *   3. the determinant, and self-reduction to build the matching.
 *
 * Step 2 can take exponential time, so it may spend only about what step 3 would cost. That keeps
 * the whole polynomial.
 */
import type { Proof } from "@exact-matching/core";
import {
  type CountSet,
  contains,
  highest,
  lowest,
  singleton,
} from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { allOf } from "../bounds/bounds.ts";
import type { Instance } from "../tree/instance.ts";
import type { Context, Spectrum } from "../tree/subproblem.ts";
import { Attempt } from "./attempt.ts";
import { Determinant } from "./determinant.ts";
import { Refinements } from "./refinements.ts";
import { selfReduce } from "./self-reduction.ts";

/** Step 2 gets this much work even if the determinant is cheaper: its proofs cannot err. */
const LEAST_ALLOWANCE = 20_000_000;
/** Where the determinant is very dear or out of reach, step 2 ends after this much work. */
const MOST_ALLOWANCE = { fixed: 500_000_000, perArc: 2000 };
/** Refinement's first turn. Each later one is twice as long, and a search gets a quarter of it. */
const FIRST_TURN = { fixed: 2_000_000, perArc: 400 };

export class Block implements Spectrum {
  private readonly context: Context;
  private readonly attempt: Attempt;
  private readonly refinements: Refinements;
  private determinant: Determinant | undefined;
  /** Weights that a survey has seen but kept no matching for. */
  private sighted: CountSet = 0n;
  /** The work that step 2 has spent, on all questions together. */
  private spent: number = 0;

  constructor(context: Context, instance: Instance) {
    this.context = context;
    this.attempt = new Attempt(context, instance);
    this.refinements = new Refinements(context, this.attempt);
  }

  get possible(): CountSet {
    return this.determinant?.weights ?? this.attempt.bounds.possible & this.refinements.possible;
  }

  get reached(): CountSet {
    return this.determinant?.weights ?? this.attempt.search.reached | this.sighted;
  }

  *bound(): Task<void> {
    yield* this.prepare();
  }

  *find(target: number, deadline: number): Task<ArcMatching | undefined> {
    const { context, attempt } = this;
    if (context.work >= deadline || !this.isOpen(target)) return attempt.search.get(target);
    const found = yield* this.findCombinatorially(target, deadline);
    if (found || !this.isOpen(target)) return found;

    if (context.work >= deadline) return undefined;
    const determinant = yield* this.prepare();
    if (context.work + determinant.cost >= deadline) return undefined;
    yield* determinant.take(this.reached);
    // Under a deadline this is one case among others, and not worth a self-reduction.
    if (!this.isOpen(target) || deadline < Infinity) return undefined;
    const built = yield* selfReduce(context, attempt.instance, target, determinant.cost / 4 + 1);
    attempt.search.keep(built, target);
    return built;
  }

  *survey(): Task<void> {
    const { context, attempt } = this;
    const determinant = yield* this.prepare();
    // Finding the weights one by one pays until it has cost as much as the determinant.
    const started = context.work;
    const pays = (): boolean =>
      context.work < started + LEAST_ALLOWANCE || context.work < started + determinant.cost;
    let deadline = Infinity;
    let skipped = 0n;
    while (context.combinatorial && context.work < deadline && pays()) {
      const open = this.possible & ~this.reached & ~skipped;
      const target = lowest(open, context.random((highest(open) ?? 0) + 1));
      if (target === undefined) break;
      yield "listing the counts";
      const found = yield* this.findCombinatorially(target, Infinity);
      if (found) {
        this.sighted |= attempt.search.neighbours(found, target, attempt.instance.ceiling);
      } else if (this.isOpen(target)) {
        if (determinant.cost < Infinity) break;
        deadline = Math.min(deadline, context.work + this.scaled(MOST_ALLOWANCE));
        skipped |= singleton(target);
      }
    }
    if (this.reached !== this.possible && determinant.cost < Infinity) {
      yield* determinant.take(this.reached);
    }
  }

  proof(): Proof {
    const beyondBounds = this.determinant?.proofs() ?? this.refinements.proofs();
    return allOf([...this.attempt.bounds.proofs(), ...beyondBounds]);
  }

  private isOpen(target: number): boolean {
    return !this.attempt.search.get(target) && contains(this.possible, target);
  }

  /** Steps 1 and 2. */
  private *findCombinatorially(target: number, deadline: number): Task<ArcMatching | undefined> {
    const { context, attempt, refinements } = this;
    let found = yield* attempt.find(target);
    if (found || !this.isOpen(target) || !context.combinatorial) return found;

    const determinant = yield* this.prepare();
    // Turns are taken only at the top, where a search is not confined to one case.
    const atTop = deadline === Infinity;
    for (let turn = this.scaled(FIRST_TURN); !found && this.isOpen(target); turn *= 2) {
      const started = context.work;
      const end = Math.min(deadline, started + this.allowance(determinant) - this.spent);
      if (end <= started) break;
      found = yield* refinements.find(target, atTop ? Math.min(end, started + turn) : end);
      if (atTop && !found && this.isOpen(target)) {
        found = yield* attempt.retry(target, Math.min(end, context.work + turn / 4));
      }
      this.spent += context.work - started;
      // A case that ends before its time has given up.
      if (!atTop && context.work < end) break;
    }
    if (found) attempt.search.keep(found, target);
    return found;
  }

  /** What step 2 may spend in all. Even to estimate the determinant's cost is seldom worth it. */
  private allowance(determinant: Determinant): number {
    if (this.spent < LEAST_ALLOWANCE) return LEAST_ALLOWANCE;
    return Math.min(determinant.cost, this.scaled(MOST_ALLOWANCE));
  }

  private scaled({ fixed, perArc }: { fixed: number; perArc: number }): number {
    return fixed + perArc * this.attempt.instance.network.head.length;
  }

  private *prepare(): Task<Determinant> {
    const { context, attempt } = this;
    const least = yield* attempt.extreme(1);
    const most = yield* attempt.extreme(-1);
    const { instance, bounds } = attempt;
    this.determinant ??= new Determinant(
      context,
      { network: instance.network, least, most },
      bounds.possible,
    );
    return this.determinant;
  }
}
