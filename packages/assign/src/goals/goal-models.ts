/** The models in which goals are sought: the first, and those that hold earlier goals. */
import type { Goal, Limit, Problem } from "@exact-matching/core";
import { firstRows, type Program } from "@exact-matching/core/internal/problem";
import { withinBudgets } from "../cuts/budgets.ts";
import { withinCounts } from "../cuts/counted-budgets.ts";
import { loops } from "../loops.ts";
import type { Bound } from "../model/duals.ts";
import {
  boundStep,
  type CostRow,
  fixBy,
  forcingRows,
  impossibleRow,
  slackOf,
} from "../model/fixing.ts";
import { type Model, positionIn, valuesIn, wholeModel, withRows } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { withoutIdleRows } from "../model/restriction.ts";
import { stretchesOf } from "../model/stretches.ts";
import { withFace } from "../relaxation/pool/faces.ts";

/** With more lists of terms than this, a copy without the rows that always hold is worth making. */
const DEEP = 100;
/** But not of more terms than this: a copy takes 16 bytes for each, where the problem takes 4. */
const MOST_COPIED = 20_000_000;

/** At no cost. */
export function openingModel(program: Program, proof: ProofWriter): Model {
  const given = wholeModel(program);
  const terms = given.bands.reduce((sum, { row }) => sum + row.length, 0);
  const whole = given.depth > DEEP && terms <= MOST_COPIED ? withoutIdleRows(given) : given;
  return withinCounts(withinBudgets(withoutForcedPairs(program, whole, proof), proof), proof);
}

/** The problem without the pairs that `none` and `all` decide, which would cross its other rows. */
function withoutForcedPairs(problem: Problem, model: Model, proof: ProofWriter): Model {
  const first = firstRows(problem);
  // A name's own rows nest anyway, and forcing them would put bystanders into a conflict.
  const rows = problem.limits
    .flatMap(({ terms, lower }, number) =>
      lower.length === 1 || terms.some(({ pair }) => pair)
        ? Array.from(lower, (_, row) => positionIn(model.rows, first[number] + row))
        : [],
    )
    .filter((row) => row >= 0);
  const bound = impossibleRow(model) ? undefined : forcingRows(model, rows);
  if (!bound) return model;
  const slack = slackOf(bound, 0);
  // Rows that contradict each other are left to the relaxation.
  if (slack < 0) return model;
  proof.step(boundStep(bound));
  return fixBy(model, bound, slack);
}

export function costRowOf(problem: Problem, number: number): CostRow {
  const goalRow = firstRows(problem)[problem.limits.length] + number;
  return { goalRow, sign: problem.goals[number].maximize ? -1 : 1 };
}

/** The model with a goal as its cost. */
export function withCost(model: Model, { coefficient, maximize }: Goal): Model {
  const { open, fixed } = valuesIn(model, coefficient);
  if (!maximize) return { ...model, cost: open, fixedCost: fixed };
  // In stretches, since a whole copy in WebAssembly's memory would take twice the room again.
  const cost = new Float64Array(open.length);
  for (const stretch of stretchesOf(open, []))
    cost.set(loops.on(0).negated(stretch.cost), stretch.first);
  return { ...model, cost, fixedCost: 0 - fixed };
}

/** The model with a row for a goal, whose value must lie in a range. */
export function withGoalRow(
  model: Model,
  goal: Goal,
  { goalRow }: CostRow,
  lower: number,
  upper: number,
): Model {
  const { open, fixed } = valuesIn(model, goal.coefficient);
  return withRows(model, [
    { number: goalRow, lower: lower - fixed, upper: upper - fixed, fixed, coefficient: open },
  ]);
}

/** The model in which the goal that was its cost stays at `cost`. `bound` is the best that it has. */
export function holding(
  model: Model,
  goal: Goal,
  costRow: CostRow,
  cost: number,
  bound: Bound | undefined,
  proof: ProofWriter,
): Model {
  const value = costRow.sign * cost;
  if (!bound?.weight) return withGoalRow(model, goal, costRow, value, value);
  const slack = slackOf(bound, cost);
  proof.step(boundStep(bound, costRow));
  const fixed = fixBy(model, bound, slack);
  // With no slack and no odd sets, the goal needs no row.
  if (slack === 0 && !bound.oddSets) return fixed;
  const held = withGoalRow(fixed, goal, costRow, value, value);
  return slack < bound.weight ? withFace(held, bound, costRow) : held;
}

/** The sum of all a limit's rows, as a goal. */
export function sumOfAll(
  { rule, decimals, rounded, terms }: Limit,
  pairCount: number,
  maximize: boolean,
): Goal {
  const dense = new Float64Array(pairCount);
  for (const { pair, row, coefficient } of terms) {
    for (let term = 0; term < row.length; term++)
      dense[pair ? pair[term] : term] += coefficient ? coefficient[term] : 1;
  }
  return { rule, decimals, rounded, maximize, coefficient: dense };
}
