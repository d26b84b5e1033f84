/** Checks every claim of an assignment. docs/proofs.md specifies how, and why that is enough. */
import type { Problem } from "@exact-matching/core";
import {
  describeProblem,
  describeSelection,
  goalValue,
  inUnits,
  isWithinGap,
  type Selection,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { counted, printable } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";
import type { Acceptance } from "../verdict.ts";
import { SAFE } from "./combination.ts";
import { requireFields } from "./fields.ts";
import { checkInfeasible } from "./infeasible.ts";
import { type Range, refute } from "./refutation.ts";
import { readSolution } from "./solution.ts";

const STATUSES = ["optimal", "approximate", "infeasible", "unknown"] as const;

export function* checkAssignment(problem: Problem, result: Field): Task<Acceptance> {
  result.get("version").oneOf([2]);
  const status = result.get("status").oneOf(STATUSES);
  const { pool, rules, empty, rounded } = describeProblem(problem);
  requireFields(result, { pool, rules, empty, rounded });
  result.get("goals").list(problem.goals.length);

  const pairs = result.get("pairs");
  const isSolved = status === "unknown" ? pairs.value !== null : status !== "infeasible";
  const selection = isSolved ? readSolution(problem, pairs) : undefined;
  const established: string[] = [];
  if (selection) {
    const { unmatched, limits } = describeSelection(problem, selection);
    requireFields(result, { unmatched, limits });
    established.push(`Every limit holds for the ${counted(selection.length, "pair")} listed.`);
  } else {
    requireFields(result, { pairs: null, unmatched: null, limits: null });
  }
  if (status === "infeasible") established.push(...(yield* checkInfeasible(problem, result)));
  established.push(...(yield* checkGoals(problem, selection, result, allowedGap(status, result))));
  for (const { rule, unit } of rounded ?? []) {
    established.push(`All this is about "${printable(rule)}" with its values rounded to ${unit}.`);
  }
  return { accepted: true, established };
}

/** The distance between a goal's value and its bound that a status promises, in per cent. */
function allowedGap(status: (typeof STATUSES)[number], result: Field): number | undefined {
  if (status !== "approximate") return status === "optimal" ? 0 : undefined;
  const { value } = result.get("gap");
  if (typeof value === "number" && value >= 0 && value < Infinity) return value;
  throw result.get("gap").expected("a number of per cent, 0 or more");
}

function* checkGoals(
  problem: Problem,
  selection: Selection | undefined,
  result: Field,
  gap: number | undefined,
): Task<string[]> {
  const established: string[] = [];
  const held: Range[] = [];
  for (const [number, goal] of problem.goals.entries()) {
    const claim = result.get("goals").at(number);
    const text = problem.rules[goal.rule];
    const value = selection && goalValue(goal, selection);
    requireFields(claim, { goal: text, value: value === undefined ? null : inUnits(goal, value) });
    const facts = value === undefined ? [] : [`the value is ${inUnits(goal, value)}`];
    if (gap !== undefined || claim.get("bound").value !== null) {
      if (held.length < number) throw claim.get("bound").fault("needs the earlier goals' values");
      const proof = result.get("certificate").get("goals").at(number);
      const bound = proof.get("bound").integer(-SAFE + 1, SAFE - 1);
      requireFields(claim, { bound: inUnits(goal, bound) });
      if (gap !== undefined && !isWithinGap(value as number, bound, gap)) {
        throw claim.fault(`its bound is more than ${gap} per cent from its value`);
      }
      yield `checking goal ${number + 1}`;
      const beyond: Range = goal.maximize ? [bound + 1, Infinity] : [-Infinity, bound - 1];
      yield* refute(problem, [...held, beyond], proof.get("refutation"));
      const rivals = number > 0 ? "no solution with the earlier goals' values" : "no solution";
      facts.push(`${rivals} has ${goal.maximize ? "more" : "less"} than ${inUnits(goal, bound)}`);
    }
    if (value !== undefined) held.push([value, value]);
    if (facts.length > 0) established.push(`"${printable(text)}": ${facts.join(", and ")}.`);
  }
  return established;
}
