import type { Goal } from "@exact-matching/core";
import { gapAllowance, goalValue, type Selection } from "@exact-matching/core/internal/problem";
import { loops } from "../loops.ts";
import { brokenRows } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";
import { joined } from "../model/stretches.ts";

/** What a solution costs: a goal's value, negated if it is to be maximised, or a function's. */
type Costing = Goal | ((selection: Selection) => number);

/** The best solution so far for one goal. Without a goal, all solutions cost 0. */
export class Incumbent {
  selection: Selection | undefined;
  cost: number = Infinity;
  private readonly goal: Costing | undefined;
  private readonly gap: number;
  private readonly onSolution: ((pairs: Int32Array) => void) | undefined;

  /** `onSolution` hears of every solution that is offered, better or not. */
  constructor(goal: Costing | undefined, gap: number, onSolution?: (pairs: Int32Array) => void) {
    this.onSolution = onSolution;
    this.goal = goal;
    this.gap = gap;
  }

  /** The greatest cost that is still worth looking for. */
  cutoff(): number {
    return this.selection ? this.cost - 1 - gapAllowance(this.cost, this.gap) : Infinity;
  }

  /** Takes whole uses of a model's open pairs, if they cost less. False if they break a row. */
  offer(model: Model, use: Float64Array): boolean {
    if (brokenRows(model, use).length > 0) return false;
    const parts = [loops.on(use.length).inUse(use, model.pairs)];
    for (let used = model.used; used; used = used.earlier) parts.push(used.pairs);
    const solution = joined(parts).filter((variable) => variable < model.firstHelper);
    this.onSolution?.(solution);
    this.take(solution);
    return true;
  }

  /** Takes the pairs of a solution, in any order, if it costs less. Its helpers count at their best. */
  take(pairs: Selection): void {
    const { goal } = this;
    const selection = pairs.toSorted();
    let cost = 0;
    if (typeof goal === "function") cost = goal(selection);
    else if (goal) cost += (goal.maximize ? -1 : 1) * goalValue(goal, selection);
    if (cost < this.cost) [this.cost, this.selection] = [cost, selection];
  }
}

/** Looks for any one solution that costs at most `enough`. */
export class Probe extends Incumbent {
  constructor(goal: Costing, enough: number) {
    super(goal, 0);
    this.cost = enough + 1;
  }

  override cutoff(): number {
    return this.selection ? -Number.MAX_SAFE_INTEGER : this.cost - 1;
  }
}
