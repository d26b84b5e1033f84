/** One question of a diagnosis: can these limits hold? It may be hard, so its work is limited. */
import { type Goal, LimitError, type Problem, type Refutation } from "@exact-matching/core";
import { isEvidence, type Selection } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { GoalsInOrder } from "../goals/goals-in-order.ts";
import type { Relaxer } from "../relaxation/relaxer.ts";
import type { Allowance } from "../search/allowance.ts";

export type Trial =
  | { readonly status: "holds"; readonly selection: Selection }
  | { readonly status: "fails"; readonly refutation: Refutation }
  | { readonly status: "undecided" };

/** The problem's goals are ignored. With `goal`, the solution is the best that the work allowed. */
export function* tryLimits(
  problem: Problem,
  goal: Goal | undefined,
  relaxer: Relaxer,
  allowance: Allowance,
  phase: string,
  most: number,
): Task<Trial> {
  const search = new GoalsInOrder(goal ? { ...problem, goals: [goal] } : problem, relaxer);
  try {
    yield* allowance.spend(search.run(goal ? 1 : 0), phase, most);
  } catch (error) {
    // Without the other rules, a bridge's numbers may outgrow what is exact.
    if (!(error instanceof LimitError)) throw error;
  }
  const [selection, refutation] = [search.selection(), search.impossible()];
  if (selection && isEvidence(problem, selection)) return { status: "holds", selection };
  return refutation ? { status: "fails", refutation } : { status: "undecided" };
}
