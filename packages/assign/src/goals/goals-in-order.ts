/**
 * Optimises a problem's goals one after the other, each with the earlier ones held at their values.
 * Plain sums share one program. A wish changes it, and the goals before it are then held anew.
 * It can say at any moment what it has found and proved.
 */
import type { Problem, Refutation, StopReason } from "@exact-matching/core";
import {
  type Caps,
  capsAt,
  goalValue,
  isWorst,
  type Selection,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import type { Relaxer } from "../relaxation/relaxer.ts";
import type { GoalSearch } from "../search/goal-search.ts";
import { Incumbent } from "../search/incumbent.ts";
import type { Proved } from "../search/standing.ts";
import { Footing } from "./footing.ts";
import { type Question, WorstSearch, withCaps } from "./worst-search.ts";

/** The search for one goal, and the earlier goals' values that it holds. */
interface Stage {
  readonly held: readonly number[];
  readonly search: GoalSearch | WorstSearch;
}

export class GoalsInOrder {
  private readonly question: Question;
  private readonly stages: Stage[] = [];
  private incumbent: Incumbent | undefined;
  /** The last search whose program had the limits and no more. */
  private ofLimits: GoalSearch | undefined;
  /** That of the last stage, if it was a sum. */
  private footing: Footing | undefined;

  /** `caps` are further limits, on the goals' values. */
  constructor(problem: Problem, relaxer: Relaxer, gap: number = 0, caps: Caps = []) {
    this.question = { problem, relaxer, gap, caps };
  }

  /** The best solution so far. */
  selection(): Selection | undefined {
    return this.incumbent?.selection;
  }

  /** The proof that there is no solution. */
  impossible(): Refutation | undefined {
    const proved = this.ofLimits?.proved;
    return proved?.least === Infinity ? proved.refutation : undefined;
  }

  /** For each goal that has been begun, in costs: negated where the goal is to maximise. */
  proved(): (Proved | undefined)[] {
    return this.stages.map((stage) => {
      const { proved } = stage.search;
      return proved?.least !== Infinity && this.stillHolds(stage) ? proved : undefined;
    });
  }

  /** Only the first `goalCount` goals are sought. With none, any solution will do. */
  *run(goalCount: number = this.question.problem.goals.length): Task<StopReason | undefined> {
    const { stages } = this;
    const { goals } = this.question.problem;
    if ((goalCount === 0 || isWorst(goals[0])) && !(yield* this.seekAny())) return "too-large";
    while (stages.length < goalCount && !this.impossible()) {
      const isWithinLimits = yield* isWorst(goals[stages.length])
        ? this.seekWorst()
        : this.seekSum();
      if (!isWithinLimits) return "too-large";
      // That there is no solution is proved on the limits alone, without the rows of a wish.
      if (!this.selection() && !this.impossible() && !(yield* this.seekAny())) return "too-large";
      // Within a gap, a later stage may better an earlier wish. The stages after that one start again.
      const stale = stages.findIndex((stage) => !this.stillHolds(stage));
      if (stale >= 0) [stages.length, this.footing] = [stale, undefined];
    }
    return undefined;
  }

  /** After a run that found a solution: the footing with all its goals held at their values. */
  *held(goalCount: number = this.stages.length): Task<Footing> {
    const { problem, relaxer, caps } = this.question;
    const values = this.values();
    const { footing, incumbent } = this;
    if (footing && incumbent && !problem.goals[values.length]?.wish) {
      const search = this.stages.at(-1)?.search as GoalSearch | undefined;
      if (search) footing.holdAfter(values.length - 1, incumbent.cost, search);
      return footing;
    }
    const fresh = new Footing(problem, goalCount, withCaps(caps, capsAt(problem, values)), relaxer);
    yield* fresh.holdAll(values);
    return fresh;
  }

  private *seekAny(): Task<boolean> {
    const { problem, relaxer, caps } = this.question;
    this.incumbent = new Incumbent(undefined, 0);
    this.footing = new Footing(problem, 0, caps, relaxer);
    const [search, task] = this.footing.search(this.incumbent);
    this.ofLimits = search;
    return yield* task;
  }

  private *seekSum(): Task<boolean> {
    const number = this.stages.length;
    const goal = this.question.problem.goals[number];
    const [held, known] = [this.values(), this.selection()];
    this.footing = yield* this.held(number + 1);
    this.incumbent = new Incumbent(goal, this.question.gap);
    if (known) this.incumbent.take(known);
    const [search, task] = this.footing.search(this.incumbent, this.footing.aimAt(number));
    if (number === 0 && !goal.wish) this.ofLimits = search;
    this.stages.push({ held, search });
    return yield* task;
  }

  private *seekWorst(): Task<boolean> {
    const held = this.values();
    const search = new WorstSearch(this.question, held, this.selection() as Selection);
    [this.incumbent, this.footing] = [search.incumbent, undefined];
    this.stages.push({ held, search });
    return yield* search.run();
  }

  /** Of the goals that have been begun. */
  private values(count: number = this.stages.length): number[] {
    const selection = this.selection();
    const goals = this.question.problem.goals.slice(0, count);
    return selection ? goals.map((goal) => goalValue(goal, selection)) : [];
  }

  private stillHolds({ held }: Stage): boolean {
    return this.values(held.length).every((value, number) => value === held[number]);
  }
}
