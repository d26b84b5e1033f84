import {
  ArgumentError,
  type Problem,
  type Tradeoff,
  type TradeoffPoint,
} from "@exact-matching/core";
import {
  describeProblem,
  programOf,
  stated as statedValue,
} from "@exact-matching/core/internal/problem";
import { supervise } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import { checkArguments, type SearchOptions } from "../options.ts";
import { Relaxer } from "../relaxation/relaxer.ts";
import { Steps } from "./steps.ts";
import { Sweep } from "./sweep.ts";

export interface TradeoffOptions extends SearchOptions {
  /** Words the limit that keeps a goal at a value or better, as the function of `rules` does. It gives each point its `rule`, unless it is empty. */
  readonly holdGoal?: (goal: string, value: number) => string;
}

/** Every best trade-off between a problem's two stated goals, those off the convex hull included. */
export async function tradeoff(problem: Problem, options: TradeoffOptions = {}): Promise<Tradeoff> {
  checkArguments("tradeoff", problem, options);
  const { holdGoal } = options;
  if (holdGoal !== undefined && typeof holdGoal !== "function") {
    throw new ArgumentError(`tradeoff: holdGoal must be a function, not ${quote(holdGoal)}`);
  }
  const stated = problem.goals.filter(({ rule }) => !problem.assumed.includes(rule));
  if (stated.length !== 2 || problem.goals.at(-2) !== stated[0]) {
    throw new ArgumentError(
      `tradeoff: the rules must state exactly two goals, not ${stated.length}`,
    );
  }
  const [first, second] = stated;
  const goals = [problem.rules[first.rule], problem.rules[second.rule]] as const;
  const relaxer = new Relaxer(options);
  const sweep = problem.goals.some(({ wish }) => wish)
    ? new Steps(problem, relaxer)
    : new Sweep(programOf(problem, problem.goals.length), relaxer);
  try {
    const stopped = await supervise(sweep.run(), options, () => ({
      goal: null,
      value: null,
      bound: null,
      gap: null,
    }));
    const points = sweep.points().map(([one, other]): TradeoffPoint => {
      const values = [
        statedValue(problem, first, one),
        statedValue(problem, second, other),
      ] as const;
      const rule = holdGoal?.(goals[1], values[1]);
      return { values, ...(rule && { rule }) };
    });
    return {
      version: 2,
      complete: !stopped,
      ...(stopped && { stopped }),
      ...describeProblem(problem),
      goals,
      points,
    };
  } finally {
    relaxer.dispose();
  }
}
