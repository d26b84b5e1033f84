/** Branch and bound with the budgets kept whole, written down as a refutation of a cutoff, as in ../tree.ts. */
import type { Task } from "@exact-matching/core/internal/task";
import { loops } from "../../loops.ts";
import { noDuals } from "../../model/duals.ts";
import {
  boundStep,
  type CostRow,
  fixBy,
  forcingRows,
  impossibleRow,
  slackOf,
} from "../../model/fixing.ts";
import type { Model } from "../../model/model.ts";
import type { ProofWriter } from "../../model/proof-writer.ts";
import type { Ascent } from "../../relaxation/budgets/ascent.portable.ts";
import type { KeptRows } from "../../relaxation/budgets/kept-rows.ts";
import { type Listener, usesIn } from "../../relaxation/relaxed.ts";
import { assume, type BranchingRule, type Side } from "../branching.ts";

/** What the trees and dives under one cost share. */
export interface BudgetTools {
  readonly kept: KeptRows;
  readonly brancher: BranchingRule;
  readonly costRow: CostRow | undefined;
  /** How near to the best possible a case's bound must come, and the stride that its ascent starts with. */
  readonly tolerance: number;
  readonly stride: number;
}

/** A model, and the ascent on it or on an earlier one. */
export interface Bounded {
  readonly model: Model;
  readonly ascent: Ascent;
  /** What the ascent proves of the whole cost. */
  readonly bound: number;
}

/** A case takes about a dozen rounds. One that needs more than this is better split. */
const MOST_ROUNDS = 30;
/** If fixing removes this share of the variables, the bound rises enough to be worth finding again. */
const WORTHWHILE = 0.15;
/** An ascent's uses are rough, and one this near to 0 or 1 counts as whole. */
const ROUGHNESS = 0.02;
/** What a case costs besides its variables, counted in variables. */
const OVERHEAD = 100;

export class BudgetTree {
  /** The cases that have been visited, and the variables of all the models that were relaxed. */
  size: number = 0;
  work: number = 0;
  private readonly tools: BudgetTools;
  private readonly listener: Listener;
  private readonly proof: ProofWriter;
  private readonly open: (Bounded & { readonly side?: Side })[];

  /** The listener's cutoff is finite. */
  constructor(tools: BudgetTools, listener: Listener, proof: ProofWriter, root: Bounded) {
    this.tools = tools;
    this.listener = listener;
    this.proof = proof;
    this.open = [root];
  }

  get isClosed(): boolean {
    return this.open.length === 0;
  }

  /** Refutes the next case, or splits it. */
  *visit(): Task<void> {
    const { side, ...parent } = this.open.pop() as Bounded & { side?: Side };
    this.size++;
    const node = yield* this.relax(
      side ? assume(parent.model, side.branch) : parent.model,
      parent,
      side,
    );
    if (!node) return;
    const [first, second] = this.tools.brancher.choose(node.model, usesOf(node));
    this.proof.branch(first.branch);
    this.open.push({ ...node, side: second }, { ...node, side: first });
  }

  /** What is left of a model after bounding and fixing. Undefined if that closes its case. */
  *relax(given: Model, parent: Bounded, side?: Side): Task<Bounded | undefined> {
    const { listener, proof } = this;
    const { kept, brancher, costRow, tolerance, stride } = this.tools;
    let { ascent } = parent;
    let model = this.propagate(given);
    for (let isFirst = true; model; isFirst = false) {
      this.work += model.pairCount + OVERHEAD;
      const aim = { ceiling: listener.cutoff(), tolerance, mostRounds: MOST_ROUNDS };
      ascent = yield* kept.ascend(model, { ...ascent, stride }, aim);
      const bound = model.fixedCost + ascent.bound;
      if (isFirst && side) brancher.learn?.(side, Math.min(bound, aim.ceiling + 1) - parent.bound);
      if (bound <= aim.ceiling)
        listener.offer(model, loops.on(model.pairCount).rounded(ascent.mixture.use));

      const fixed = kept.fix(model, ascent, listener.cutoff(), costRow, proof);
      const left = fixed && this.propagate(fixed);
      if (left && left.pairCount > (1 - WORTHWHILE) * model.pairCount)
        return { model: left, ascent, bound };
      model = left;
      yield;
    }
    return undefined;
  }

  /** Fixes what rows leave no choice about. Undefined if that closes the case. */
  private propagate(given: Model): Model | undefined {
    const { listener, proof } = this;
    for (let model = given; ; ) {
      const impossible = impossibleRow(model);
      if (impossible) return void proof.close(boundStep(impossible));
      if (model.pairCount === 0) {
        listener.offer(model, new Float64Array(0));
        return void proof.close(boundStep(noDuals(model), this.tools.costRow));
      }
      const forcing = forcingRows(model, Array.from(model.rows.keys()).slice(1));
      if (!forcing) return model;
      const slack = slackOf(forcing, 0);
      if (slack < 0) return void proof.close(boundStep(forcing));
      proof.step(boundStep(forcing));
      const fixed = fixBy(model, forcing, slack);
      if (fixed.pairCount === model.pairCount) return fixed;
      model = fixed;
    }
  }
}

/** By position in the model. */
export function usesOf({ model, ascent }: Bounded): Float64Array {
  const { pairs, use } = ascent.mixture;
  return usesIn(model, { core: { ...model, pairs }, use }).map((own) =>
    own < ROUGHNESS ? 0 : own > 1 - ROUGHNESS ? 1 : own,
  );
}
