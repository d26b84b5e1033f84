/**
 * The best solution for one goal, and the proof of it.
 *
 * Where the rows include a family of budgets, two searches take turns, and share what they find and
 * prove. Keeping the budgets whole usually wins before the other has begun. But it has no cuts, and
 * a linear program copes better with many other rows, so the one with the better bound gets most
 * of the turns.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { type Bound, boundBy, leastCost } from "../model/duals.ts";
import { impossibleRow } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { relaxByKernel } from "../relaxation/lagrange/combinatorial.ts";
import type { Relaxed } from "../relaxation/relaxed.ts";
import type { Priced } from "../relaxation/relaxer.ts";
import { BudgetSearch } from "./budgets/budget-search.ts";
import { budgetsIn } from "./budgets/family.ts";
import type { Incumbent } from "./incumbent.ts";
import { LinearSearch } from "./linear-search.ts";
import { type Proved, Standing } from "./standing.ts";
import type { Tools } from "./tree.ts";

export type { Proved };

/**
 * The likelier search has so many steps to itself, which is about what loading HiGHS and a first
 * bound cost. The budgets get them anew each time that they raise their bound or find a solution.
 */
const HEAD_START = 400;
/**
 * Steps on the budgets for each of the linear search, by how their bounds compare. A step on a
 * linear program takes several times as long.
 */
const TURNS = { ahead: 96, level: 8, behind: 1 / 2 };

export class GoalSearch {
  private readonly tools: Tools;
  private readonly standing: Standing;
  private readonly linear: LinearSearch;
  /** The relaxation that ignores the budgets. */
  private plain: Priced | undefined;
  private budgets: BudgetSearch | undefined;

  constructor(tools: Tools, incumbent: Incumbent) {
    this.tools = tools;
    this.standing = new Standing(incumbent);
    this.linear = new LinearSearch(tools, this.standing);
  }

  get proved(): Proved | undefined {
    return this.standing.proved;
  }

  /** A first relaxation of the model as it was given. */
  get root(): Priced | undefined {
    return this.linear.root ?? this.plain;
  }

  /**
   * For the goals that follow: the given model, less what the budgets rule out at the cost of a
   * solution, and the best bound on it. `opening` gets the step.
   */
  leftAt(given: Model, cost: number, opening: ProofWriter): { model: Model; bound?: Bound } {
    const model = this.budgets?.leftAt(cost, opening) ?? given;
    const bound = this.root?.bound;
    return { model, bound: bound && model !== given ? boundBy(model, bound) : bound };
  }

  /** `opening` has the steps that led to the model. False if the proof would outgrow its limits. */
  *run(model: Model, opening: ProofWriter, earlier?: Relaxed): Task<boolean> {
    const { linear, standing, tools } = this;
    const family = impossibleRow(model) ? undefined : budgetsIn(model);
    if (!family) return yield* linear.run(model, opening, earlier);

    yield "relaxing";
    const { incumbent } = standing;
    const { meter } = tools.relaxer;
    const plain = yield* meter.charge(
      "flows and blossoms",
      relaxByKernel(model, earlier, incumbent),
    );
    const bound = boundBy(model, plain.duals);
    this.plain = { ...plain, bound };
    if (linear.conclude(opening, bound, leastCost(bound))) return true;

    const budgets = new BudgetSearch(model, family, opening, standing, tools.costRow, meter);
    this.budgets = budgets;
    const tasks = [budgets.run(bound), linear.run(model, opening, earlier)];
    // The budgets are owed so many steps. Where a kernel needed one multiplier at most, few bind.
    for (let owed = plain.isLinear ? HEAD_START : -HEAD_START; !standing.isDone; ) {
      const turn = owed > 0 ? 0 : 1;
      const [least, cost] = [budgets.least, incumbent.cost];
      const step = tasks[turn].next();
      if (turn === 0 && (budgets.least > least || incumbent.cost < cost))
        owed = Math.max(owed, HEAD_START);
      if (step.done) return step.value || (yield* tasks[1 - turn]);
      yield step.value;
      // Loading HiGHS is not counted, since it happens only in the first call.
      if (step.value instanceof Promise) continue;
      const lead = budgets.least - linear.least;
      owed += turn === 0 ? -1 : lead > 0 ? TURNS.ahead : lead < 0 ? TURNS.behind : TURNS.level;
    }
    return true;
  }
}
