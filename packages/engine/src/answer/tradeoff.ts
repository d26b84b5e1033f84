/** From a problem with two goals to the curve between them. */
import { type SearchOptions, tradeoff } from "@exact-matching/assign";
import type { Problem, Tradeoff } from "@exact-matching/core";
import { formatRule, parseWish } from "@exact-matching/rules";
import { isGoal, limitHolding } from "@exact-matching/rules/internal/wishes";
import { remarkLines } from "../input/remarks.ts";
import type { LoadedProblem } from "../question/problem.ts";
import { type Answer, stamped } from "./answer.ts";
import type { CheckOptions } from "./check.ts";
import { solved } from "./search.ts";

export async function answerTradeoff(
  loaded: LoadedProblem,
  options: SearchOptions & CheckOptions = {},
): Promise<Answer<Tradeoff>> {
  const holdGoal = (goal: string, value: number): string =>
    ruleHolding(loaded.problem, goal, value);
  const found = await tradeoff(loaded.problem, { ...options, holdGoal });
  const isInfeasible = found.complete && found.points.length === 0;
  const settled = isInfeasible ? await provedEmpty(found, loaded.problem, options) : found;
  const result = stamped(settled, "tradeoff", loaded.reading);
  return {
    result,
    rows: async () =>
      (await import("@exact-matching/report/internal/handouts")).pointsTable(result),
    async page() {
      const { tradeoffPage } = await import("@exact-matching/report/internal/pages");
      return tradeoffPage({ ...loaded, notes: remarkLines(loaded.remarks), tradeoff: result });
    },
  };
}

/** The rule that, added to the problem's, keeps a goal at a value and changes nothing else. Empty if there is none. */
function ruleHolding({ goals, limits, assumed }: Problem, text: string, value: number): string {
  const goal = parseWish(text);
  const limit = limitHolding(goal, value);
  if (!limit) return "";
  const isFull = goals.some(({ rule }) => assumed.includes(rule));
  if (
    isGoal(goal) &&
    goal.column !== undefined &&
    (goal.goal === "minimize" ? value < 0 : value > 0)
  ) {
    // The worst of no pairs is 0, which forbidding the worse pairs does not rule out.
    const needsPairs =
      isFull ||
      limits.some(
        ({ lower, kind, orNone }) => !kind && !orNone && lower.some((least) => least > 0),
      );
    if (goal.where || !needsPairs) return "";
  }
  // A side's own minimum would lift the assumed `maximize count`, unless it has a condition.
  const lifts = isFull && limit.each !== undefined && limit.atLeast !== undefined && !limit.where;
  return formatRule(lifts ? { ...limit, where: [{ column: "left", is: "not empty" }] } : limit);
}

/** The points carry no proof. That there are none is a claim of infeasibility, which needs one. */
async function provedEmpty(
  found: Tradeoff,
  problem: Problem,
  options: SearchOptions & CheckOptions,
): Promise<Answer<Tradeoff>["result"]> {
  if (options.check === false) return { ...found, checked: false };
  const { result } = await solved(problem, options, performance.now());
  if (result.pairs) throw new Error("tradeoff found no solution, but assign has one");
  return result.status === "unknown"
    ? { ...found, complete: false, stopped: result.stopped }
    : found;
}
