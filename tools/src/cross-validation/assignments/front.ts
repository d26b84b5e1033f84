/** `tradeoff` against the front that enumeration gives. */
import type { Problem } from "@exact-matching/core";
import { enumerateBest, enumerateSolutions } from "@exact-matching/oracle";
import type { Solvers } from "../solvers.ts";
import { demand, TIME_LIMIT } from "../truth.ts";
import { inDecimals } from "./check.ts";

/** Does nothing unless exactly two goals are stated. */
export async function checkTradeoff(solvers: Solvers, problem: Problem): Promise<void> {
  const stated = problem.goals.filter(({ rule }) => !problem.assumed.includes(rule));
  if (stated.length !== 2) return;
  const { complete, points } = await solvers.tradeoff(problem, { timeLimit: TIME_LIMIT });
  const found = JSON.stringify(points.map(({ values }) => values));
  const front = JSON.stringify(
    frontOf(problem).map((values) => inDecimals(problem, values)?.slice(-2)),
  );
  demand(complete, "as tradeoff is incomplete");
  demand(found === front, `as tradeoff gives ${found}, but enumeration gives ${front}`);
}

/** Among the solutions that are best for an assumed goal, those that no other beats in both. */
function frontOf(problem: Problem): (readonly number[])[] {
  const first = problem.goals.length - 2;
  const best = enumerateBest(problem)?.values ?? [];
  const cost = (values: readonly number[], goal: number): number =>
    problem.goals[first + goal].maximize ? -values[first + goal] : values[first + goal];
  const all = Array.from(enumerateSolutions(problem), ({ values }) => values)
    .filter((values) => first === 0 || values[0] === best[0])
    .sort((a, b) => cost(a, 0) - cost(b, 0) || cost(a, 1) - cost(b, 1));
  const front = all.slice(0, 1);
  for (const values of all)
    if (cost(values, 1) < cost(front[front.length - 1], 1)) front.push(values);
  return front;
}
