/** From a problem with two goals to the curve between them. */
import { type SearchOptions, tradeoff } from "@exact-matching/assign";
import type { Tradeoff } from "@exact-matching/core";
import { holdGoal } from "@exact-matching/rules";
import { remarkLines } from "../input/remarks.ts";
import type { LoadedProblem } from "../question/problem.ts";
import { type Answer, stamped } from "./answer.ts";
import { answerAssign } from "./assign.ts";
import type { CheckOptions } from "./check.ts";

export async function answerTradeoff(
  loaded: LoadedProblem,
  options: SearchOptions & CheckOptions = {},
): Promise<Answer<Tradeoff>> {
  const found = await tradeoff(loaded.problem, { ...options, holdGoal });
  const isInfeasible = found.complete && found.points.length === 0;
  const settled = isInfeasible ? await provedEmpty(found, loaded, options) : found;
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

/** The points carry no proof. That there are none is a claim of infeasibility, which needs one. */
async function provedEmpty(
  found: Tradeoff,
  loaded: LoadedProblem,
  options: SearchOptions & CheckOptions,
): Promise<Answer<Tradeoff>["result"]> {
  if (options.check === false) return { ...found, checked: false };
  const { result } = await answerAssign(loaded, options);
  if (result.pairs) throw new Error("tradeoff found no solution, but assign has one");
  return result.status === "unknown"
    ? { ...found, complete: false, stopped: result.stopped }
    : found;
}
