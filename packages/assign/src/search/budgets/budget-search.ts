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
import { ascentFrom } from "../../relaxation/budgets/kept-rows.ts";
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
/** The root usually settles in a hundred rounds. If it has not in so many, the trees go on with it. */
const ROOT_ROUNDS = 600;
/** Each tree should take this many times the work of the last. Less repeats work, and more overshoots. */
const TREE_GROWTH = 4;
/** A step between cutoffs is at most so many times the last one, or a part that large. */
const STEP_GROWTH = 2;
/** Dives get this share of the trees' work. It halves with each that finds nothing, down to the second. */
const [DIVE_SHARE, LEAST_DIVE_SHARE] = [1 / 2, 1 / 8];
/** Without costs, only the rows that a mixture misses count. This is a miss of a tenth of one. */
const COSTLESS = { stride: 1, tolerance: 0.01 };

/** Trees of one cost. */
interface Side {
  readonly tools: BudgetTools;
  readonly root: Bounded;
}

export class BudgetSearch {
  /** The best bound that this search has proved itself. */
  least: number = -Infinity;
  private readonly given: Model;
  private readonly family: Family;
  private readonly proof: ProofWriter;
  private readonly standing: Standing;
  private readonly costRow: CostRow | undefined;
  private readonly meter: Meter;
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
    const { standing, meter, costRow } = this;
    const { incumbent } = standing;
    const { model, kept } = keeping(this.given, this.family, this.proof);
    const [most, spread] = [mostCost(model), spreadOf(model)];
    const tolerance = Math.max(FINEST, ROOT_TOLERANCE * spread);
    const aim = { ceiling: Math.min(most, incumbent.cutoff()), tolerance, mostRounds: ROOT_ROUNDS };
    const start = ascentFrom(duals, FIRST_STRIDE * spread);
    const ascent = yield* meter.charge("budgets: first bound", kept.ascend(model, start, aim));
    const root = { model, ascent, bound: model.fixedCost + ascent.bound };
    const tools = {
      kept,
      brancher: new Brancher(),
      costRow,
      tolerance: CASE_TOLERANCE * spread,
      stride: ascent.stride,
    };
    // Multipliers that prove more than any choice costs also refute the rows by themselves.
    const costless: Side = {
      tools: { kept, brancher: new Brancher(), costRow: undefined, ...COSTLESS },
      root: {
        model: { ...model, cost: new Float64Array(model.pairCount), fixedCost: 0 },
        ascent: root.bound > most ? ascent : { ...ascent, multipliers: noDuals(model).multipliers },
        bound: 0,
      },
    };
    const existence = this.decideExistence(costless);

    // The first cutoff is the one that the root refutes.
    let cutoff = Math.ceil(root.bound - tolerance) - 1;
    for (let step = 1, lastWork = 0; !standing.isDone; ) {
      if (cutoff >= most && !incumbent.selection && !(yield* existence)) return false;
      if (standing.isDone) break;
      const listener = this.listener(Math.min(cutoff, most));
      const attempt = this.proof.copy();
      const tree = new BudgetTree(tools, listener, attempt, root);
      while (!tree.isClosed && !standing.isDone) {
        yield "branching";
        const before = tree.work;
        yield* meter.charge("budgets: tree", tree.visit(), incumbent);
        if (attempt.isTooLarge) return false;
        this.credit += tree.work - before;
        if (tree.isClosed) {
          this.least = listener.cutoff() + 1;
          standing.prove(this.least, () => attempt.refutation());
        }
        if (this.credit > 0 && !standing.isDone)
          yield* this.lookForSolutions({ tools, root }, most);
        if (!incumbent.selection && this.dives > 0) yield* advance(existence);
      }
      step = lastWork === 0 ? tolerance : nextStep(step, tree.work / lastWork);
      lastWork = tree.work;
      cutoff = Math.max(cutoff + Math.max(1, Math.round(step)), standing.least);
      step = Math.max(1, step);
    }
    return true;
  }

  private listener(ceiling: number): Listener {
    const { incumbent } = this.standing;
    return {
      offer: (model, use): void => void incumbent.offer(model, use),
      cutoff: (): number => Math.min(ceiling, incumbent.cutoff()),
    };
  }

  private *lookForSolutions({ tools, root }: Side, most: number): Task<void> {
    const { incumbent } = this.standing;
    const before = incumbent.cost;
    const task = dive(tools, this.listener(most), root, this.dives++);
    const work = yield* this.meter.charge("budgets: dives", task, incumbent);
    this.diveShare =
      incumbent.cost < before ? DIVE_SHARE : Math.max(LEAST_DIVE_SHARE, this.diveShare / 2);
    this.credit -= work / this.diveShare;
  }

  /** Ends with a solution, or the proof that there is none. False if that would be too large. */
  private *decideExistence({ tools, root }: Side): Task<boolean> {
    const { standing, meter } = this;
    const { incumbent } = standing;
    const listener = { ...this.listener(0), cutoff: (): number => (incumbent.selection ? -1 : 0) };
    const attempt = this.proof.copy();
    const tree = new BudgetTree(tools, listener, attempt, root);
    while (!incumbent.selection) {
      if (attempt.isTooLarge) return false;
      if (tree.isClosed) {
        standing.prove(Infinity, () => attempt.refutation());
        break;
      }
      yield "branching";
      yield* meter.charge("budgets: tree without costs", tree.visit(), incumbent);
      if (tree.size === 1 && !tree.isClosed)
        yield* meter.charge("budgets: dives", dive(tools, listener, root, 0), incumbent);
    }
    return true;
  }
}

/** Takes two steps of a task, which are about one case. */
function* advance(task: Task<unknown>): Task<void> {
  task.next();
  yield;
  task.next();
}

/** As if a tree's work were exponential in its cutoff, and had grown so much with the last step. */
function nextStep(step: number, growth: number): number {
  const factor = Math.log(TREE_GROWTH) / Math.log(Math.max(1, growth));
  return step * Math.min(STEP_GROWTH, Math.max(1 / STEP_GROWTH, factor));
}

/** The mean distance of the costs from their mean, and at least a unit. */
function spreadOf({ cost }: Model): number {
  const mean = cost.reduce((sum, own) => sum + own, 0) / cost.length;
  return Math.max(1, cost.reduce((sum, own) => sum + Math.abs(own - mean), 0) / cost.length || 0);
}
