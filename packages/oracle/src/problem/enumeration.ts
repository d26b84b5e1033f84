/** Every solution of a small problem, by trying each pair both ways. Takes exponential time. */
import type { Problem } from "@exact-matching/core";
import { goalRow, rowsOf, selectionOf, sumOf } from "@exact-matching/core/internal/integer-program";
import {
  checkProblem,
  goalValue,
  isPlain,
  standingOf,
} from "@exact-matching/core/internal/problem";

export interface ProblemSolution {
  /** The numbers of the used pairs, ascending. */
  readonly selection: Int32Array;
  /** Of the goals, as whole numbers of their units. */
  readonly values: readonly number[];
}

export function* enumerateSolutions(problem: Problem): Generator<ProblemSolution> {
  checkProblem("enumerateSolutions", problem);
  const goals = problem.goals.map((goal) => goalRow(goal));
  const used = new Uint8Array(problem.pairCount);
  // `least` and `most` are what a row can still come to, given the pairs decided so far.
  const others = problem.limits.filter((limit) => !isPlain(limit));
  const rows = problem.limits
    .filter(isPlain)
    .flatMap((limit) => [...rowsOf(limit)])
    .map((row) => ({ ...row, least: 0n, most: 0n }));
  type Reach = (typeof rows)[number];
  const entries = Array.from(used, (): [Reach, bigint][] => []);
  for (const row of rows) {
    row.pairs.forEach((pair, at) => {
      const coefficient = BigInt(row.coefficients[at]);
      entries[pair].push([row, coefficient]);
      row[coefficient < 0n ? "least" : "most"] += coefficient;
    });
  }
  const canHold = ({ least, most, lower, upper }: Reach): boolean =>
    least <= upper && most >= lower;

  /** A `sign` of -1 takes the decision back. */
  function decide(pair: number, use: number, sign: bigint): void {
    used[pair] = use;
    for (const [row, coefficient] of entries[pair]) {
      const change = use ? coefficient : -coefficient;
      row[change > 0n ? "least" : "most"] += sign * change;
    }
  }

  function* from(pair: number): Generator<ProblemSolution> {
    if (pair === used.length) {
      const selection = selectionOf(used);
      if (others.some((limit) => standingOf(limit, selection).misses.some((miss) => miss !== 0)))
        return;
      const values = problem.goals.map((goal, at) =>
        goal.wish ? goalValue(goal, selection) : Number(sumOf(goals[at], used)),
      );
      yield { selection, values };
      return;
    }
    for (const use of [0, 1]) {
      decide(pair, use, 1n);
      if (entries[pair].every(([row]) => canHold(row))) yield* from(pair + 1);
      decide(pair, use, -1n);
    }
  }
  if (rows.every(canHold)) yield* from(0);
}

/** A best solution under the goals in order, or undefined if there is none. */
export function enumerateBest(problem: Problem): ProblemSolution | undefined {
  let best: ProblemSolution | undefined;
  for (const solution of enumerateSolutions(problem)) {
    const rival = best?.values ?? [];
    const goal = rival.findIndex((value, at) => value !== solution.values[at]);
    const better =
      goal >= 0 && solution.values[goal] > rival[goal] === problem.goals[goal].maximize;
    if (!best || better) best = solution;
  }
  return best;
}
