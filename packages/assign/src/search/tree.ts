/**
 * Branch and bound, depth first, written down as a refutation of "the cost is at most the cutoff".
 * The cutoff falls as solutions are found. What was derived under a higher one still holds, since
 * each step of a proof only gets stronger when it starts from more.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { blocksBound } from "../cuts/blocks.ts";
import { withinBudgets } from "../cuts/budgets.ts";
import { roundCrossingLimits } from "../cuts/congruence.ts";
import { addCuts } from "../cuts/separation.ts";
import { type Bound, leastCost, realBound } from "../model/duals.ts";
import { boundStep, type CostRow, fixBy, impossibleRow, slackOf } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { type Listener, usesIn } from "../relaxation/relaxed.ts";
import type { Priced, Relaxer } from "../relaxation/relaxer.ts";
import { assume, type BranchingRule, type Side } from "./branching.ts";

/** What the trees of one goal share. */
export interface Tools {
  readonly relaxer: Relaxer;
  readonly brancher: BranchingRule;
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
/** From this many pairs on, a flow costs little beside a linear program. */
const LARGE = 500;
/** Blocks are not sought among more than so many times the pairs of the core, where that flow would be the dearest step. */
const CORES = 2;

export class Tree {
  /** The cases that have been visited. */
  size: number = 0;
  /** The pairs that were open when the root was split. */
  rootWidth: number | undefined;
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

  /** The cases that have been closed. Each split adds two cases for the one that it takes. */
  get leaves(): number {
    return (this.size + 1 - this.open.length) / 2;
  }

  /** The open pairs of the next case. */
  get width(): number {
    return this.open.at(-1)?.model.pairCount ?? 0;
  }

  get isClosed(): boolean {
    return this.open.length === 0;
  }

  /** Refutes the next case, or splits it. */
  *visit(): Task<void> {
    const { model, priced, side } = this.open.pop() as OpenCase;
    const isRoot = this.size++ === 0;
    if (this.closes(priced.bound)) return;
    let node = side
      ? yield* this.relax(assume(model, side.branch), priced, side)
      : { model, priced };
    if (node && isRoot && this.tools.cuts && priced.isLinear) node = yield* this.cut(node);
    while (node) {
      const fixed = yield* this.fix(node, isRoot);
      const isDecided = fixed.pairCount === 0 || impossibleRow(fixed) !== undefined;
      const mayRound = isRoot || !node.priced.isLinear;
      const next = isDecided
        ? fixed
        : mayRound && roundCrossingLimits(fixed, node.priced, this.proof);
      if (!next) return this.split(fixed, node.priced);
      node = yield* this.relax(next, node.priced);
    }
  }

  /** Undefined if that closes the case. */
  private *relax(given: Model, earlier: Priced, side?: Side): Task<OpenCase | undefined> {
    const model = withinBudgets(given, this.proof);
    const impossible = impossibleRow(model);
    if (impossible) {
      this.proof.close(boundStep(impossible));
      return undefined;
    }
    const priced = yield* this.tools.relaxer.relax(model, earlier, this.listener);
    const gain =
      Math.min(realBound(priced.bound), this.listener.cutoff() + 1) - realBound(earlier.bound);
    if (side && Number.isFinite(gain)) this.tools.brancher.learn?.(side, gain);
    return this.closes(priced.bound) ? undefined : { model, priced };
  }

  /** Cuts are found for what fixing leaves, which may be much less than the search began with. */
  private *cut(root: OpenCase): Task<OpenCase | undefined> {
    const node = yield* this.relax(yield* this.fix(root, true), root.priced);
    if (!node) return undefined;
    const cut = yield* addCuts(
      node.model,
      node.priced,
      this.tools.relaxer,
      this.listener,
      this.proof,
    );
    return this.closes(cut.priced.bound) ? undefined : cut;
  }

  private split(model: Model, priced: Priced): void {
    const [first, second] = this.tools.brancher.choose(model, usesIn(model, priced));
    this.rootWidth ??= model.pairCount;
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
  private *fix({ model, priced }: OpenCase, isRoot: boolean): Task<Model> {
    const { bound, core } = priced;
    const cutoff = this.listener.cutoff();
    let fixed = model;
    if (cutoff < Infinity) {
      fixed = fixBy(model, bound, slackOf(bound, cutoff));
      if (!isRoot && fixed.pairCount > (1 - WORTHWHILE) * model.pairCount) return model;
      this.proof.step(boundStep(bound, this.tools.costRow));
    }
    // Without a kernel's answer at hand, blocks cost a flow.
    const isCheap = priced.vertex !== undefined || isRoot || fixed.pairCount > LARGE;
    if (!isCheap || fixed.pairCount > CORES * core.pairCount || impossibleRow(fixed)) return fixed;
    const blocks = yield* blocksBound(
      fixed,
      usesIn(fixed, { core, use: priced.vertex ?? priced.use }),
    );
    if (!blocks || slackOf(blocks, 0) !== 0) return fixed;
    this.proof.step(boundStep(blocks));
    return fixBy(fixed, blocks, 0);
  }
}
