/**
 * The best worst: `minimize largest` and `maximize smallest`. "At least this good" is a plain limit,
 * so this bisects on the value, and a flow stays a flow. The proof is that of the best value that
 * failed. Values are costs here: negated where the goal is to maximise.
 */
import type { Goal, GoalWish, Problem, Refutation } from "@exact-matching/core";
import {
  type Caps,
  capacities,
  capsAt,
  isWorst,
  type Selection,
  variableCount,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { offerExchanges } from "../search/exchanges.ts";
import { Incumbent, Probe } from "../search/incumbent.ts";
import type { Proved } from "../search/standing.ts";
import { Footing } from "./footing.ts";
import { sumOfAll, withCost } from "./goal-models.ts";

export interface Question {
  readonly problem: Problem;
  readonly caps: Caps;
  readonly relaxer: Relaxer;
  readonly gap: number;
}

export class WorstSearch {
  readonly incumbent: Incumbent;
  proved: Proved | undefined;
  private readonly question: Question;
  private readonly held: readonly number[];
  private readonly sign: number;
  private readonly scale: Scale;
  /** Of the exchanges. It halves whenever they fail. */
  private effort: number = 16;

  /** It is about the goal after those whose values are `held`. `known` has these values. */
  constructor(question: Question, held: readonly number[], known: Selection) {
    const goal = question.problem.goals[held.length] as Goal & { wish: GoalWish };
    this.question = question;
    this.held = held;
    this.sign = goal.maximize ? -1 : 1;
    this.incumbent = new Incumbent(goal, question.gap);
    this.incumbent.take(known);
    this.scale = (goal.wish.kind === "worst pair" ? cellScale : sumScale)(
      question.problem,
      goal.wish,
      this.sign,
    );
  }

  /** False if a proof would outgrow its limits. */
  *run(): Task<boolean> {
    const { incumbent, scale } = this;
    // The plain bound is often attained, and then no probe near the optimum is needed but one.
    let next = scale.least;
    for (let isClosing = false; (this.proved?.least ?? -Infinity) <= incumbent.cutoff(); ) {
      const cap = Math.min(next, incumbent.cutoff());
      const outcome = yield* this.probe(cap);
      if (!outcome) return false;
      if (outcome instanceof Int32Array) incumbent.take(outcome);
      else this.proved = { least: scale.above(cap), refutation: outcome as Refutation };
      // Sums leave wide gaps, so every other probe asks whether the best so far is the best of all.
      isClosing = !isClosing && scale.isFine && !(outcome instanceof Int32Array);
      const least = this.proved?.least ?? scale.least;
      next = isClosing ? Infinity : scale.middle(least, incumbent.cutoff());
    }
    return true;
  }

  /** A solution that costs at most `cap`, or the proof that there is none. */
  private *probe(cap: number): Task<Selection | Refutation | undefined> {
    const { held, question } = this;
    const { problem, relaxer } = question;
    const caps = withCaps(question.caps, capsAt(problem, [...held, 0 + this.sign * cap]));
    const footing = new Footing(problem, held.length + 1, caps, relaxer);
    // The last sum among the earlier goals steers the search better as a cost than as a row.
    const last = held.findLastIndex((_, number) => !isWorst(problem.goals[number]));
    const refutation = yield* footing.holdAll(held.slice(0, Math.max(0, last)));
    if (refutation) return refutation;
    const costRow = last < 0 ? undefined : footing.aimAt(last);
    const probe = costRow
      ? new Probe(problem.goals[last], 0 + costRow.sign * held[last])
      : this.steered(footing);
    // Exchanges often meet a limit on every group's total before a linear program could be loaded.
    if (!costRow && this.scale.isFine) yield* offerExchanges(footing.model, probe, this.effort);
    if (probe.selection) return probe.selection;
    this.effort /= 2;
    const [search, task] = footing.search(probe, costRow);
    return (yield* task) ? (probe.selection ?? search.proved?.refutation) : undefined;
  }

  /** Any solution will do. But most groups keep a limit on their totals by themselves if the sum of all is best. */
  private steered(footing: Footing): Probe {
    const { problem } = this.question;
    const goal = problem.goals[this.held.length] as Goal & { wish: GoalWish };
    if (!this.scale.isFine) return new Probe(() => 0, Infinity);
    const sum = sumOfAll(goal.wish.over, variableCount(footing.program), goal.maximize);
    footing.model = withCost(footing.model, sum);
    return new Probe(sum, Infinity);
  }
}

/** Where both have a cap, the later one, which is no looser. */
export function withCaps(earlier: Caps, later: Caps): Caps {
  return Array.from(
    { length: Math.max(earlier.length, later.length) },
    (_, at) => later[at] ?? earlier[at],
  );
}

/** The costs that the goal can have. */
interface Scale {
  /** No solution costs less. It only steers the search. */
  readonly least: number;
  /** Whether most costs on the scale are those of no solution. */
  readonly isFine: boolean;
  above(cost: number): number;
  middle(from: number, to: number): number;
}

/** The worst pair's cost is one of the cells, or 0. */
function cellScale(_: Problem, { over }: GoalWish, sign: number): Scale {
  const cells = new Float64Array(over.terms.reduce((size, { row }) => size + row.length, 1));
  let size = 1;
  for (const { coefficient = [] } of over.terms)
    for (let term = 0; term < coefficient.length; term++)
      cells[size++] = 0 + sign * coefficient[term];
  const costs = cells.sort().filter((cost, at) => cost !== cells[at - 1]);
  function countUpTo(cost: number): number {
    let low = 0;
    for (let high = costs.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (costs[middle] <= cost) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return {
    least: costs[0],
    isFine: false,
    above: (cost) => costs[countUpTo(cost)],
    middle: (from, to) => costs[(countUpTo(from) + countUpTo(to) - 2) >> 1] ?? to,
  };
}

/** A group can do no better than with as many of its best pairs as it has room for. */
function sumScale(problem: Problem, { over }: GoalWish, sign: number): Scale {
  const gains = Array.from(over.lower, (): number[] => []);
  for (const { row, coefficient } of over.terms) {
    for (let term = 0; term < row.length; term++) {
      const cost = sign * (coefficient ? coefficient[term] : 1);
      if (cost < 0) gains[row[term]].push(cost);
    }
  }
  const least = capacities(problem, over.terms, gains.length).reduce(
    (worst, room, group) => {
      const best = Float64Array.from(gains[group]).sort().subarray(0, room);
      return Math.max(
        worst,
        best.reduce((sum, cost) => sum + cost, 0),
      );
    },
    gains.length > 0 ? -Number.MAX_SAFE_INTEGER : 0,
  );
  return {
    least,
    isFine: over.terms.some(({ coefficient }) => coefficient),
    above: (cost) => cost + 1,
    middle: (from, to) => Math.floor(from / 2 + to / 2),
  };
}
