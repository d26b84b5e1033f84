/**
 * The search that keeps budgets whole. Like the linear one it refutes rising cutoffs, each with a
 * tree of its own, until one holds a solution. That there is none at all is shown by a tree without
 * costs, since such a proof may cite no goal.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { type Duals, noDuals } from "../../model/duals.ts";
import type { CostRow } from "../../model/fixing.ts";
import { type Model, mostCost } from "../../model/model.ts";
import type { ProofWriter } from "../../model/proof-writer.ts";
import { ascentFrom, type KeptRows } from "../../relaxation/budgets/kept-rows.ts";
import type { Listener } from "../../relaxation/relaxed.ts";
import type { Meter } from "../../statistics.ts";
import { Brancher } from "../branching.ts";
import type { Standing } from "../standing.ts";
import { type Bounded, type BudgetTools, BudgetTree } from "./budget-tree.ts";
import { dive } from "./dive.ts";
import { type Family, keeping } from "./family.ts";

/** These are shares of the costs' spread: the first stride, and the tolerance of the root and of a case. */
const [FIRST_STRIDE, ROOT_TOLERANCE, CASE_TOLERANCE] = [1 / 4, 1 / 512, 1 / 32];
/** Costs are whole, so the root need be no more exact than this. */
const FINEST = 1 / 64;
/** The root usually settles in the first of these stages. If it does not, a dive comes between them. */
const ROOT_ROUNDS = [256, 384];
/** Each tree should take this many times the work of the last. Less repeats work, and more overshoots. */
const TREE_GROWTH = 4;
/** A step between cutoffs is at most so many times the last one, or a part that large. */
const STEP_GROWTH = 2;
/** Dives get this share of the trees' work. It halves with each that finds nothing, down to the second. */
const [DIVE_SHARE, LEAST_DIVE_SHARE] = [1 / 2, 1 / 8];
/** Without costs, only the rows that a mixture misses count. This is a miss of a tenth of one. */
const COSTLESS = { stride: 1, tolerance: 0.01 };

export class BudgetSearch {
  /** The best bound that this search has reached itself. */
  least: number = -Infinity;
  private readonly given: Model;
  private readonly family: Family;
  private readonly proof: ProofWriter;
  private readonly standing: Standing;
  private readonly costRow: CostRow | undefined;
  private readonly meter: Meter;
  private first: { readonly kept: KeptRows; readonly root: Bounded } | undefined;
  private dives: number = 0;
  private diveShare: number = DIVE_SHARE;
  /** The trees' work, less what the dives' work has been charged. */
  private credit: number = 0;

  constructor(
    model: Model,
    family: Family,
    opening: ProofWriter,
    standing: Standing,
    costRow: CostRow | undefined,
    meter: Meter,
  ) {
    this.given = model;
    this.family = family;
    this.proof = opening.copy();
    this.standing = standing;
    this.costRow = costRow;
    this.meter = meter;
  }

  /** Starts from the duals of another relaxation. False if the proof would outgrow its limits. */
  *run(duals: Duals): Task<boolean> {
    const { standing, meter } = this;
    const { incumbent } = standing;
    const { tools, root, tolerance } = yield* this.firstBound(duals);
    // A search that comes with a cutoff only has to refute that, so it never asks whether there is any solution.
    const isOpen = (): boolean => incumbent.cutoff() === Infinity;
    const most = isOpen() ? mostCost(root.model) : incumbent.cutoff();
    const existence = this.decideExistence(tools.kept, root, root.bound > most);
    // The first cutoff is the one that the root refutes.
    let cutoff = this.least - 1;
    for (let step = Math.max(1, tolerance), lastWork = 0; !standing.isDone; ) {
      if (cutoff >= most && isOpen()) yield* existence;
      if (standing.isDone || (cutoff >= most && isOpen())) break;
      const listener = this.listener(Math.min(cutoff, most));
      const attempt = this.proof.copy();
      const tree = new BudgetTree(tools, listener, attempt, root);
      while (!tree.isClosed && !standing.isDone) {
        yield "branching";
        const before = tree.work;
        yield* meter.charge("budgets: tree", tree.visit(), incumbent);
        if (attempt.isTooLarge) return false;
        if (tree.isClosed) {
          this.least = listener.cutoff() + 1;
          standing.prove(this.least, attempt);
        }
        this.credit += tree.work - before;
        if (this.credit > 0 && !standing.isDone) yield* this.lookForSolutions(tools, root);
        // While there is no solution, the question whether there is one gets every other step.
        if (isOpen()) existence.next();
      }
      if (lastWork > 0) step = Math.max(1, step * stepFactor(tree.work / lastWork));
      lastWork = tree.work;
      cutoff = Math.max(cutoff + Math.round(step), standing.least);
    }
    return standing.isDone;
  }

  /** The given model without what the first bound rules out at the cost of a solution. */
  leftAt(cost: number, proof: ProofWriter): Model {
    // Rounded rows are cuts, which a later goal's proof does not have.
    if (!this.first || this.family.rounded.length > 0) return this.given;
    const { kept, root } = this.first;
    return kept.fix(root.model, root.ascent, cost, this.costRow, proof) as Model;
  }

  private *firstBound(
    duals: Duals,
  ): Task<{ tools: BudgetTools; root: Bounded; tolerance: number }> {
    const { model, kept } = keeping(this.given, this.family, this.proof);
    const spread = spreadOf(model);
    const tolerance = Math.max(FINEST, ROOT_TOLERANCE * spread);
    let ascent = ascentFrom(duals, FIRST_STRIDE * spread);
    for (let stage = 0; ; stage++) {
      const ceiling = this.listener(mostCost(model)).cutoff();
      const task = kept.ascend(model, ascent, {
        ceiling,
        tolerance,
        mostRounds: ROOT_ROUNDS[stage],
      });
      ascent = yield* this.meter.charge("budgets: first bound", task);
      const root = { model, ascent, bound: model.fixedCost + ascent.bound };
      this.first = { kept, root };
      this.least = Math.ceil(root.bound - tolerance);
      const tools = {
        kept,
        brancher: new Brancher(),
        costRow: this.costRow,
        tolerance: CASE_TOLERANCE * spread,
        stride: ascent.stride,
      };
      if (ascent.isSettled || stage === ROOT_ROUNDS.length - 1) return { tools, root, tolerance };
      yield* this.lookForSolutions(tools, root);
    }
  }

  private listener(ceiling: number): Listener {
    const { incumbent } = this.standing;
    return {
      offer: (model, use): void => void incumbent.offer(model, use),
      cutoff: (): number => Math.min(ceiling, incumbent.cutoff()),
    };
  }

  private *lookForSolutions(tools: BudgetTools, root: Bounded): Task<void> {
    const { incumbent } = this.standing;
    const before = incumbent.cost;
    const task = dive(tools, this.listener(mostCost(root.model)), root, this.dives++);
    const work = yield* this.meter.charge("budgets: dives", task, incumbent);
    this.diveShare =
      incumbent.cost < before ? DIVE_SHARE : Math.max(LEAST_DIVE_SHARE, this.diveShare / 2);
    this.credit -= work / this.diveShare;
  }

  /**
   * Ends with a solution, with the proof that there is none, or when that grows too large.
   * Multipliers that prove more than any choice costs also refute the rows by themselves.
   */
  private *decideExistence(
    kept: KeptRows,
    { model, ascent }: Bounded,
    isRefuted: boolean,
  ): Task<void> {
    const { standing, meter } = this;
    const { incumbent } = standing;
    const tools = { kept, brancher: new Brancher(), costRow: undefined, ...COSTLESS };
    const root = {
      model: { ...model, cost: new Float64Array(model.pairCount), fixedCost: 0 },
      ascent: isRefuted ? ascent : { ...ascent, multipliers: noDuals(model).multipliers },
      bound: 0,
    };
    const listener = { ...this.listener(0), cutoff: (): number => (incumbent.selection ? -1 : 0) };
    const attempt = this.proof.copy();
    const tree = new BudgetTree(tools, listener, attempt, root);
    while (!incumbent.selection && !attempt.isTooLarge) {
      if (tree.isClosed) return standing.prove(Infinity, attempt);
      yield "branching";
      yield* meter.charge("budgets: tree without costs", tree.visit(), incumbent);
      if (tree.size === 1 && !tree.isClosed)
        yield* meter.charge("budgets: dives", dive(tools, listener, root, 0), incumbent);
    }
  }
}

/** As if a tree's work were exponential in its cutoff, and had grown so much with the last step. */
function stepFactor(growth: number): number {
  const factor = Math.log(TREE_GROWTH) / Math.log(Math.max(1, growth));
  return Math.min(STEP_GROWTH, Math.max(1 / STEP_GROWTH, factor));
}

/** The mean distance of the costs from their mean, and at least a unit. */
function spreadOf({ cost }: Model): number {
  const mean = cost.reduce((sum, own) => sum + own, 0) / cost.length;
  return Math.max(1, cost.reduce((sum, own) => sum + Math.abs(own - mean), 0) / cost.length || 0);
}
