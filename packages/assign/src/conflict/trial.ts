/** One question of a diagnosis: can these limits hold? It may be hard, so its work is limited. */
import type { Goal, Problem, Refutation } from "@exact-matching/core";
import type { Selection } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { GoalsInOrder } from "../search/goals-in-order.ts";

export type Trial =
  | { readonly status: "holds"; readonly selection: Selection }
  | { readonly status: "fails"; readonly refutation: Refutation }
  | { readonly status: "out of work" };

/** Work is counted in a task's steps and not in time, so the same input gives the same answer. */
export class Allowance {
  spent: number = 0;
  private readonly steps: number;

  constructor(steps: number) {
    this.steps = steps;
  }

  /** Undefined if the task does not end within what is left, or within `most` steps. */
  *spend<T>(task: Task<T>, phase?: string, most: number = Infinity): Task<T | undefined> {
    for (const end = Math.min(this.steps, this.spent + most); this.spent < end; ) {
      const step = task.next();
      if (step.done) return step.value;
      // Loading HiGHS is not counted, since it happens only in the first call.
      if (step.value instanceof Promise) yield step.value;
      else {
        this.spent++;
        yield phase ?? step.value;
      }
    }
    return undefined;
  }
}

/** The problem's goals are ignored. With `goal`, the solution is the best that the work allowed. */
export function* tryLimits(
  problem: Problem,
  goal: Goal | undefined,
  relaxer: Relaxer,
  allowance: Allowance,
  phase: string,
  most: number,
): Task<Trial> {
  relaxer.forget();
  const search = new GoalsInOrder(goal ? { ...problem, goals: [goal] } : problem, relaxer);
  yield* allowance.spend(search.run(goal ? 1 : 0), phase, most);
  const selection = search.selection();
  const [proved] = search.proved();
  if (selection) return { status: "holds", selection };
  if (proved?.least !== Infinity) return { status: "out of work" };
  return { status: "fails", refutation: proved.refutation };
}
