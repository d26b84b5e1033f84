/**
 * Optimises a problem's goals one after the other, each with the earlier ones held at their values.
 * It can say at any moment what it has found and proved.
 */
import type { Goal, Problem, StopReason } from "@exact-matching/core";
import { goalValue, type Selection } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import {
  boundStep,
  type CostRow,
  fixBy,
  forcingRows,
  impossibleRow,
  slackOf,
} from "../model/fixing.ts";
import { type Model, valuesIn, wholeModel, withRows } from "../model/model.ts";
import { withFace } from "../pool/faces.ts";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { Brancher } from "./branching.ts";
import { GoalSearch, type Proved } from "./goal-search.ts";
import { Incumbent } from "./incumbent.ts";
import { ProofWriter } from "./proof-writer.ts";

/** Forcing one row can force others. Longer chains than this are left to the relaxation. */
const FORCING_ROUNDS = 3;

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

  /** `start` is a solution, if one is known. */
  *run(start?: Selection): Task<StopReason | undefined> {
    const { problem, relaxer } = this;
    const opening = new ProofWriter();
    let model = withoutForcedPairs(wholeModel(problem), opening);
    for (let number = 0; number < Math.max(1, problem.goals.length); number++) {
      const goal: Goal | undefined = problem.goals[number];
      const goalRow = model.firstCut - problem.goals.length + number;
      const costRow: CostRow | undefined = goal && { goalRow, sign: goal.maximize ? -1 : 1 };
      const incumbent = new Incumbent(goal, this.gap);
      const known = this.selection() ?? start;
      if (known) incumbent.take(known);
      const search = new GoalSearch(
        { relaxer, brancher: new Brancher(), cuts: true, costRow },
        incumbent,
      );
      this.stages.push({ incumbent, search });
      if (goal) model = withCost(model, goal);
      if (!(yield* search.run(model, opening))) return "too-large";
      if (!incumbent.selection || number + 1 >= problem.goals.length) break;

      // The goal's own bound fixes what it can. With no slack and no odd sets, the goal needs no row.
      const bound = search.root?.bound;
      const slack = bound?.weight ? slackOf(bound, incumbent.cost) : Infinity;
      if (bound && slack < Infinity) {
        opening.step(boundStep(bound, costRow));
        model = fixBy(model, bound, slack);
      }
      if (slack > 0 || bound?.oddSets) model = holding(model, goalRow, goal, incumbent.selection);
      if (bound && costRow && slack < bound.weight) model = withFace(model, bound, costRow);
    }
    return undefined;
  }
}

function withoutForcedPairs(whole: Model, proof: ProofWriter): Model {
  let model = whole;
  for (let round = 0; round < FORCING_ROUNDS && !impossibleRow(model); round++) {
    const bound = forcingRows(model);
    // Rows that contradict each other are left to the relaxation.
    if (!bound || slackOf(bound, 0) < 0) break;
    proof.step(boundStep(bound));
    model = fixBy(model, bound, slackOf(bound, 0));
  }
  return model;
}

function withCost(model: Model, { coefficient, maximize }: Goal): Model {
  const { open, fixed } = valuesIn(model, coefficient);
  if (!maximize) return { ...model, cost: open, fixedCost: fixed };
  return { ...model, cost: negated(open), fixedCost: 0 - fixed };
}

function negated(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) result[at] = 0 - values[at];
  return result;
}

/** The model with a row that keeps a goal at its value in `selection`. */
function holding(model: Model, number: number, goal: Goal, selection: Selection): Model {
  const { open, fixed } = valuesIn(model, goal.coefficient);
  const rest = goalValue(goal, selection) - fixed;
  return withRows(model, [{ number, lower: rest, upper: rest, fixed, coefficient: open }]);
}
