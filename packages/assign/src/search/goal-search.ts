/**
 * The best solution for one goal, and the proof of it.
 *
 * Fixing by reduced costs leaves little of a model, but only under a cutoff near the bound, and a
 * good solution is hard to find before that. So the search guesses: it refutes a cutoff just above
 * the bound, then one further off, until a solution turns up below one. Each tree that closes
 * without one is the proof of a better bound.
 */
import type { Refutation } from "@exact-matching/core";
import { assignmentProofLimits } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { roundCrossingLimits } from "../cuts/congruence.ts";
import { addCuts } from "../cuts/separation.ts";
import { loops } from "../loops.ts";
import { type Duals, leastCost, reducedCosts } from "../model/duals.ts";
import { boundStep, impossibleRow } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { positiveSum } from "../model/vectors.ts";
import type { Listener, Relaxed } from "../relaxation/relaxed.ts";
import type { Priced } from "../relaxation/relaxer.ts";
import { Heuristics } from "./heuristics.ts";
import type { Incumbent } from "./incumbent.ts";
import { type Tools, Tree } from "./tree.ts";

/** No solution costs less than `least`. If that is infinite there is none, and no goal is cited. */
export interface Proved {
  readonly least: number;
  readonly refutation: Refutation;
}

/** The first cutoff leaves about so many pairs open, besides those that cost nothing. */
const FREED = 48;
/** Up to so many pairs, the first relaxation gets cuts. */
const SMALL = 3000;

export class GoalSearch {
  proved: Proved | undefined;
  /** The first relaxation, which is about the model as it was given. */
  root: Priced | undefined;
  private readonly tools: Tools;
  private readonly incumbent: Incumbent;
  private ceiling: number = Infinity;
  private readonly listener: Listener;

  constructor(tools: Tools, incumbent: Incumbent) {
    this.tools = tools;
    this.incumbent = incumbent;
    this.listener = {
      offer: (model, use): void => void incumbent.offer(model, use),
      cutoff: (): number => Math.min(this.ceiling, incumbent.cutoff()),
    };
  }

  /** `opening` has the steps that led to the model. False if the proof would outgrow its limits. */
  *run(given: Model, opening: ProofWriter, earlier?: Relaxed): Task<boolean> {
    const { incumbent, listener } = this;
    const proof = opening.copy();
    let model = given;
    let priced: Priced | undefined;
    for (
      let next: Model | undefined = model;
      next;
      next = roundCrossingLimits(model, priced, proof)
    ) {
      model = next;
      const impossible = impossibleRow(model);
      if (impossible) return this.conclude(proof, impossible, Infinity);
      yield "relaxing";
      priced = yield* this.tools.relaxer.relax(
        model,
        priced ?? earlier,
        listener,
        incumbent.selection,
      );
      this.root ??= priced;
      if (this.conclude(proof, priced.bound, leastCost(priced.bound))) return true;
    }

    // A larger model gets its cuts in each tree, once fixing has made it small. A pool needs its odd sets now.
    const uncut = { model, priced: priced as Priced };
    const cut =
      model.pairCount > SMALL && !model.names
        ? uncut
        : yield* addCuts(model, uncut.priced, this.tools.relaxer, listener, proof);
    const root = cut.priced;
    model = cut.model;
    if (this.conclude(proof, root.bound, leastCost(root.bound))) return true;
    const least = Math.max(leastCost(root.bound), this.proved?.least ?? -Infinity);
    const most = model.fixedCost + positiveSum(model.cost);
    const heuristics = new Heuristics(this.tools, incumbent, model, root);
    for (let reach = firstReach(root), work = 0; ; ) {
      const isLast =
        least + reach >= most || least + 2 * reach >= incumbent.cutoff() || root.bound.weight === 0;
      this.ceiling = isLast ? Infinity : least + reach;
      const attempt = proof.copy();
      const tree = new Tree(this.tools, listener, attempt, model, root);
      while (!tree.isClosed) {
        yield "branching";
        yield* tree.visit();
        work += tree.width;
        if (!tree.isClosed)
          yield* heuristics.afterWork(
            work,
            tree.width,
            this.proved?.least ?? least,
            listener.cutoff(),
          );
        if (this.isDone()) return true;
        // A search that turns out long starts again on a linear program, to have its cuts.
        if (root.isMixed && !model.names && !this.tools.relaxer.mayMix(root.core))
          return yield* this.run(given, opening, root);
        const { numbers, nodes } = assignmentProofLimits;
        if (attempt.size > numbers || attempt.nodeCount > nodes) return false;
      }
      this.proved = {
        least: listener.cutoff() + 1,
        refutation: attempt.refutation(),
      };
      if (this.isDone()) return true;
      reach = Math.ceil((reach + 1) * (tree.size < 8 ? 3 : tree.size < 200 ? 2 : 1.5));
    }
  }

  private isDone(): boolean {
    const least = this.proved?.least ?? -Infinity;
    return least === Infinity || least > this.incumbent.cutoff();
  }

  /** Keeps what one step proves after `proof`, and says whether that is enough. */
  private conclude(proof: ProofWriter, duals: Duals, least: number): boolean {
    if (least > (this.proved?.least ?? -(2 ** 52))) {
      const closed = proof.copy();
      closed.close(boundStep(duals, this.tools.costRow));
      this.proved = { least, refutation: closed.refutation() };
    }
    return this.isDone();
  }
}

/** How far above the bound the first cutoff lies: far enough to free a few of the core's pairs. */
function firstReach({ core, bound }: Priced): number {
  const { weight } = bound;
  const { nthMagnitude } = loops.on(core.pairCount);
  const distance = nthMagnitude(reducedCosts(core, bound), weight / 2, FREED - 1);
  return Math.max(0, Math.floor(distance / weight) - 1);
}
