/**
 * The trade-off between two goals where one is a wish. A wish's program changes with its value, so
 * each point is sought afresh: both goals in order, under a cap on the second that the last point misses.
 */
import type { Problem, StopReason } from "@exact-matching/core";
import { type Caps, goalValue } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { counted } from "@exact-matching/core/internal/text";
import { GoalsInOrder } from "../goals/goals-in-order.ts";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { Allowance } from "../search/allowance.ts";

export class Steps {
  private readonly problem: Problem;
  private readonly relaxer: Relaxer;
  private readonly found: [number, number][] = [];

  /** The problem's last two goals are traded. Any before them are held at their best. */
  constructor(problem: Problem, relaxer: Relaxer) {
    this.problem = problem;
    this.relaxer = relaxer;
  }

  /** The values of the two goals, from the best of the first. */
  points(): [number, number][] {
    return this.found;
  }

  *run(): Task<StopReason | undefined> {
    const { problem, found } = this;
    const { goals } = problem;
    let best: number[] | undefined;
    for (let caps: Caps = []; ; ) {
      const search = new GoalsInOrder(problem, this.relaxer, 0, caps);
      const phase = `${counted(found.length, "point")} so far`;
      const stopped = yield* new Allowance(Infinity).spend(search.run(), phase);
      const selection = search.selection();
      if (stopped || !selection) return stopped;
      const values = goals.map((goal) => goalValue(goal, selection));
      best ??= values.slice(0, -2);
      if (best.some((value, number) => value !== values[number])) return undefined;
      const [first, second] = values.slice(-2);
      found.push([first, second]);
      caps = [...values.slice(1).map(() => undefined), second + (goals.at(-1)?.maximize ? 1 : -1)];
    }
  }
}
