import type { Task } from "@exact-matching/core/internal/task";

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
