/** What `assign` promises, as checks that throw a `Disagreement` when it is broken. */
import type { SearchOptions } from "@exact-matching/assign";
import type { Assignment, Problem } from "@exact-matching/core";
import { inUnits, NO_RULE } from "@exact-matching/core/internal/problem";
import { enumerateSolutions } from "@exact-matching/oracle";
import type { Optimum } from "../../problem-folder.ts";
import type { Solvers } from "../solvers.ts";
import { demand, demandAccepted, TIME_LIMIT } from "../truth.ts";

/** Solves the problem, and demands a proved answer that `verify` accepts against `subject`. */
export async function provedResult(
  solvers: Solvers,
  problem: Problem,
  subject: Problem = problem,
  options: SearchOptions = {},
): Promise<Assignment> {
  const result = await solvers.optimize(problem, { timeLimit: TIME_LIMIT, ...options });
  demand(result.status === "optimal" || result.status === "infeasible", `ends as ${result.status}`);
  demandAccepted(solvers.verify(subject, JSON.parse(JSON.stringify(result))));
  return result;
}

export function optimumOf(result: Assignment): Optimum {
  return result.pairs && result.goals.map(({ value }) => Number(value));
}

/** From an oracle's whole units. */
export function inDecimals(
  { goals }: Problem,
  values: readonly number[] | null | undefined,
): Optimum {
  return values?.map((value, at) => inUnits(goals[at], value)) ?? null;
}

export function demandOptimum(
  found: Optimum,
  reference: Optimum,
  source: string,
  tolerance: number = 0,
): void {
  const show = (optimum: Optimum): string => (optimum ? `[${optimum.join(", ")}]` : "no solution");
  const agrees =
    found && reference
      ? found.length === reference.length &&
        found.every((value, at) => Math.abs(value - reference[at]) <= tolerance)
      : found === reference;
  demand(agrees, `gives ${show(found)}, but ${source} gives ${show(reference)}`);
}

/** Without any one rule of a conflict, the others can hold. */
export function demandMinimal(problem: Problem, conflict: readonly string[] | undefined): void {
  demand(conflict !== undefined, "names no conflict");
  for (const spared of conflict) {
    const limits = problem.limits.filter(({ rule }) => {
      const text = problem.rules[rule];
      return rule === NO_RULE || (text !== spared && conflict.includes(text));
    });
    const { done } = enumerateSolutions({ ...problem, limits }).next();
    demand(!done, `names "${spared}" in a conflict that does not need it`);
  }
}
