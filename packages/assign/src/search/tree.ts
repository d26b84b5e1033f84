/**
 * Branch and bound, depth first, written down as a refutation of "the cost is at most the cutoff".
 * The cutoff falls as solutions are found. What was derived under a higher one still holds, since
 * each step of a proof only gets stronger when it starts from more.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { blocksBound } from "../cuts/blocks.ts";
import { roundCrossingLimits } from "../cuts/congruence.ts";
import { addCuts } from "../cuts/separation.ts";
import { type Bound, leastCost, realBound } from "../model/duals.ts";
import { boundStep, type CostRow, fixBy, impossibleRow, slackOf } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import { type Listener, usesIn } from "../relaxation/relaxed.ts";
import type { Priced, Relaxer } from "../relaxation/relaxer.ts";
import { assume, type Brancher, type Side } from "./branching.ts";
import type { ProofWriter } from "./proof-writer.ts";

/** What the trees of one goal share. */
export interface Tools {
  readonly relaxer: Relaxer;
  readonly brancher: Brancher;
  /** Whether the root gets cuts. */
  readonly cuts: boolean;
  readonly costRow: CostRow | undefined;
}

/** A case that is still to be refuted: a model with its relaxation, and what is assumed on top. */
interface OpenCase {
  readonly model: Model;
  readonly priced: Priced;
  readonly side?: Side;
}

/** A step that fixes a smaller share of the pairs than this is not worth its place in the proof. */
const WORTHWHILE = 0.1;

export class Tree {
  /** The cases that have been visited. */
  size: number = 0;
  private readonly tools: Tools;
  private readonly listener: Listener;
  private readonly proof: ProofWriter;
  private readonly open: OpenCase[];

  constructor(tools: Tools, listener: Listener, proof: ProofWriter, model: Model, priced: Priced) {
    this.tools = tools;
    this.listener = listener;
    this.proof = proof;
    this.open = [{ model, priced }];
  }

  get isClosed(): boolean {
    return this.open.length === 0;
  }

  /** Refutes the next case, or splits it. */
  *visit(): Task<void> {
    const { relaxer, brancher } = this.tools;
    let { model, priced, side } = this.open.pop() as OpenCase;
    let mayCut = this.size++ === 0 && this.tools.cuts;
    if (this.closes(priced.bound)) return;
    for (let next = side ? assume(model, side.branch) : undefined; ; side = undefined) {
      if (next) {
        const impossible = impossibleRow(next);
        if (impossible) return this.proof.close(boundStep(impossible));
        const before = priced.bound;
        [model, priced] = [next, yield* relaxer.relax(next, priced, this.listener)];
        const reached = Math.min(realBound(priced.bound), this.listener.cutoff() + 1);
        if (side && Number.isFinite(reached - realBound(before)))
          brancher.learn(side, reached - realBound(before));
        if (mayCut && priced.isLinear) {
          ({ model, priced } = yield* addCuts(model, priced, relaxer, this.listener, this.proof));
          mayCut = false;
        }
        if (this.closes(priced.bound)) return;
      }
      model = this.fix(model, priced);
      const isRelaxedAgain =
        (mayCut && priced.isLinear) || model.pairCount === 0 || impossibleRow(model) !== undefined;
      next = isRelaxedAgain
        ? model
        : priced.isLinear
          ? undefined
          : roundCrossingLimits(model, priced, this.proof);
      if (!next) break;
    }
    const [first, second] = brancher.choose(model, usesIn(model, priced));
    this.proof.branch(first.branch);
    this.open.push({ model, priced, side: second }, { model, priced, side: first });
  }

  private closes(bound: Bound): boolean {
    const least = leastCost(bound);
    if (least < Infinity && least <= this.listener.cutoff()) return false;
    this.proof.close(boundStep(bound, this.tools.costRow));
    return true;
  }

  /** Fixes pairs by their reduced costs, and then those that are left on no cycle. */
  private fix(model: Model, priced: Priced): Model {
    const cutoff = this.listener.cutoff();
    if (cutoff === Infinity) return model;
    const { bound } = priced;
    const fixed = fixBy(model, bound, slackOf(bound, cutoff));
    if (fixed.pairCount > (1 - WORTHWHILE) * model.pairCount && this.size > 1) return model;
    this.proof.step(boundStep(bound, this.tools.costRow));
    const blocks =
      priced.vertex &&
      !impossibleRow(fixed) &&
      blocksBound(fixed, usesIn(fixed, { core: priced.core, use: priced.vertex }));
    if (!blocks || slackOf(blocks, 0) !== 0) return fixed;
    this.proof.step(boundStep(blocks));
    return fixBy(fixed, blocks, 0);
  }
}
