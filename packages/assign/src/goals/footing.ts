/** Where the search for a goal stands: a program, and what is left of it with the earlier goals held. */
import type { Problem, Refutation } from "@exact-matching/core";
import { type Caps, isWorst, type Program, programOf } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { type Bound, leastCost } from "../model/duals.ts";
import { boundStep, type CostRow } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import { ProofWriter } from "../model/proof-writer.ts";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { Brancher } from "../search/branching.ts";
import { GoalSearch } from "../search/goal-search.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { costRowOf, holding, openingModel, withCost } from "./goal-models.ts";

export class Footing {
  readonly program: Program;
  model: Model;
  private readonly problem: Problem;
  readonly relaxer: Relaxer;
  /** The steps that led to the model. */
  private readonly opening: ProofWriter = new ProofWriter();

  /** The first `goalCount` goals are in play, and so are the plain sums that follow them. */
  constructor(problem: Problem, goalCount: number, caps: Caps, relaxer: Relaxer) {
    const nextWish = problem.goals.findIndex(({ wish }, number) => number >= goalCount && wish);
    this.problem = problem;
    this.relaxer = relaxer;
    this.program = programOf(problem, nextWish < 0 ? problem.goals.length : nextWish, caps);
    this.model = openingModel(this.program, this.opening);
    relaxer.forget();
  }

  /** Makes a goal the model's cost. */
  aimAt(number: number): CostRow {
    this.model = withCost(this.model, this.program.goals[number]);
    return costRowOf(this.program, number);
  }

  /** A search of the model, and the task that runs it. That gives false if the proof would outgrow its limits. */
  search(incumbent: Incumbent, costRow?: CostRow): [GoalSearch, Task<boolean>] {
    const tools = { relaxer: this.relaxer, brancher: new Brancher(), cuts: true, costRow };
    const search = new GoalSearch(tools, incumbent);
    return [search, search.run(this.model, this.opening)];
  }

  /** Keeps the goal that is the model's cost at `cost`. `bound` is the best that it has. */
  hold(number: number, cost: number, bound: Bound | undefined): void {
    const { model, program, opening } = this;
    this.model = holding(
      model,
      program.goals[number],
      costRowOf(program, number),
      cost,
      bound,
      opening,
    );
  }

  /** The same after a search, which may know more. */
  holdAfter(number: number, cost: number, search: GoalSearch): void {
    const { model, bound } = search.leftAt(this.model, cost, this.opening);
    this.model = model;
    this.hold(number, cost, bound);
  }

  /**
   * Holds the first goals at these values, with one relaxation each. Caps hold those that are no
   * sum. Returns a refutation if a relaxation shows that they cannot be held.
   */
  *holdAll(values: readonly number[]): Task<Refutation | undefined> {
    for (const [number, value] of values.entries()) {
      if (isWorst(this.problem.goals[number])) continue;
      const costRow = this.aimAt(number);
      const cost = 0 + costRow.sign * value;
      yield "relaxing";
      const listener = { offer: (): void => {}, cutoff: (): number => cost };
      const { bound } = yield* this.relaxer.relax(this.model, undefined, listener);
      if (leastCost(bound) > cost) {
        this.opening.close(boundStep(bound, costRow));
        return this.opening.refutation();
      }
      this.hold(number, cost, bound);
    }
    return undefined;
  }
}
