/**
 * Optimises a problem's goals one after the other, each with the earlier ones held at their values.
 * It can say at any moment what it has found and proved.
 */
import type { Problem, StopReason } from "@exact-matching/core";
import type { Selection } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { ProofWriter } from "../model/proof-writer.ts";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { Brancher } from "./branching.ts";
import { costRowOf, holding, openingModel, withCost } from "./goal-models.ts";
import { GoalSearch, type Proved } from "./goal-search.ts";
import { Incumbent } from "./incumbent.ts";

export class GoalsInOrder {
  private readonly problem: Problem;
  private readonly relaxer: Relaxer;
  private readonly gap: number;
  /** One for each goal that has been begun, or a single one if there is no goal. */
  private readonly stages: { readonly incumbent: Incumbent; readonly search: GoalSearch }[] = [];

  constructor(problem: Problem, relaxer: Relaxer, gap: number = 0) {
    this.problem = problem;
    this.relaxer = relaxer;
    this.gap = gap;
  }

  /** The best solution so far. */
  selection(): Selection | undefined {
    return this.stages.at(-1)?.incumbent.selection;
  }

  /** For each goal that has been begun, in costs: negated where the goal is to maximise. */
  proved(): (Proved | undefined)[] {
    return this.stages.map(({ search }) => search.proved);
  }

  /** Only the first `goalCount` goals are sought. With none, any solution will do. */
  *run(goalCount: number = this.problem.goals.length): Task<StopReason | undefined> {
    const { problem, relaxer } = this;
    const opening = new ProofWriter();
    let model = openingModel(problem, goalCount > 0 ? problem.goals[0] : undefined, opening);
    for (let number = 0; number < Math.max(1, goalCount); number++) {
      const goal = number < goalCount ? problem.goals[number] : undefined;
      const costRow = goal && costRowOf(problem, number);
      const incumbent = new Incumbent(goal, this.gap);
      const known = this.selection();
      if (known) incumbent.take(known);
      const search = new GoalSearch(
        { relaxer, brancher: new Brancher(), cuts: true, costRow },
        incumbent,
      );
      this.stages.push({ incumbent, search });
      if (goal && number > 0) model = withCost(model, goal);
      if (!(yield* search.run(model, opening))) return "too-large";
      if (!goal || !costRow || !incumbent.selection || number + 1 === goalCount) break;
      model = holding(model, goal, costRow, incumbent.cost, search.root?.bound, opening);
    }
    return undefined;
  }
}
