/** Checks every claim of an assignment. docs/proofs.md specifies how, and why that is enough. */
import type { Problem, Rounding } from "@exact-matching/core";
import {
  capsAt,
  describeGoal,
  describeProblem,
  describeSelection,
  difference,
  goalValue,
  inUnits,
  isWithinGap,
  isWorst,
  namesIn,
  programOf,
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
import { checkSelection, readSolution } from "./solution.ts";

const STATUSES = ["optimal", "approximate", "infeasible", "unknown"] as const;

export function* checkAssignment(problem: Problem, result: Field): Task<Acceptance> {
  result.get("version").oneOf([2]);
  const status = result.get("status").oneOf(STATUSES);
  const { pool, rules, empty, rounded: all } = describeProblem(problem);
  requireFields(result, { pool, rules, empty });
  const rounded = checkRounding(result, status === "infeasible", all);
  result.get("goals").list(problem.goals.length);

  const pairs = result.get("pairs");
  const isSolved = status === "unknown" ? pairs.value !== null : status !== "infeasible";
  const selection = isSolved ? readSolution(problem, pairs) : undefined;
  const established: string[] = [];
  if (selection) {
    const { unmatched, limits } = describeSelection(problem, selection);
    requireFields(result, {
      unmatched,
      limits: limits.map(({ nearest, ...use }) => ({
        closed: undefined,
        ...use,
        nearest: nearest && withGroup(nearest),
      })),
    });
    established.push(`Every limit holds for the ${counted(selection.length, "pair")} listed.`);
  } else {
    requireFields(result, { pairs: null, unmatched: null, limits: null });
  }
  if (status === "infeasible") established.push(...(yield* checkInfeasible(problem, result)));
  established.push(...(yield* checkGoals(problem, selection, result, allowedGap(status, result))));
  if (result.get("tie").present) established.push(checkTie(problem, selection, result));
  for (const { rule, unit } of rounded) {
    established.push(`All this is about "${printable(rule)}" with its values rounded to ${unit}.`);
  }
  return { accepted: true, established };
}

/** A rule without `each` has no group, so a claim must name none. */
function withGroup(truth: object): object {
  return { group: undefined, ...truth };
}

/** A conflict says nothing of the rules outside it, so there any rounding of those will do. */
function checkRounding(
  result: Field,
  isInfeasible: boolean,
  all: readonly Rounding[] = [],
): Rounding[] {
  const [conflict, listed] = [result.get("conflict"), result.get("rounded")];
  const named = isInfeasible && conflict.present ? conflict.list() : undefined;
  const matters = (rule: string): boolean => named?.includes(rule) ?? true;
  const claims = (listed.present ? [...listed.items()] : []).filter((claim) =>
    matters(claim.get("rule").text()),
  );
  const rounded = all.filter(({ rule }) => matters(rule));
  if (claims.length !== rounded.length)
    throw listed.expected(`${counted(rounded.length, "rule")} whose values are rounded`);
  for (const [at, claim] of claims.entries()) requireFields(claim, rounded[at]);
  return rounded;
}

function checkTie(problem: Problem, selection: Selection | undefined, result: Field): string {
  const listed = result.get("certificate").get("tie");
  const pairs = Int32Array.from(listed.integers(undefined, 0, problem.pairCount - 1));
  if (!selection) throw result.get("tie").fault("needs a solution");
  const rival = checkSelection(problem, difference(selection, pairs), listed);
  const changed = difference(selection, rival);
  const isEqual = problem.goals.every(
    (goal) => goalValue(goal, rival) === goalValue(goal, selection),
  );
  if (changed.length === 0 || !isEqual)
    throw listed.fault("leads to no other solution with the same values");
  requireFields(result, { tie: namesIn(problem, changed, true) });
  return 'Another solution has the same values, and differs for the names under "tie".';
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
  const held: number[] = [];
  for (const [number, goal] of problem.goals.entries()) {
    const claim = result.get("goals").at(number);
    const text = problem.rules[goal.rule];
    const value = selection && goalValue(goal, selection);
    const { missed, ...outcome } = describeGoal(problem, goal, selection);
    requireFields(claim, { worst: undefined, ...outcome, missed: missed?.map(withGroup) });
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
      yield* refuteBetter(
        problem,
        held,
        goal.maximize ? bound + 1 : bound - 1,
        proof.get("refutation"),
      );
      const rivals = number > 0 ? "no solution with the earlier goals' values" : "no solution";
      facts.push(`${rivals} has ${goal.maximize ? "more" : "less"} than ${inUnits(goal, bound)}`);
    }
    if (value !== undefined) held.push(value);
    if (facts.length > 0) established.push(`"${printable(text)}": ${facts.join(", and ")}.`);
  }
  return established;
}

/** Shows that nothing has the first goals' values, and `target` or better in the next. */
function refuteBetter(
  problem: Problem,
  held: readonly number[],
  target: number,
  proof: Field,
): Task<void> {
  const values = [...held, target];
  const ranges = values.map((value, number): Range => {
    const goal = problem.goals[number];
    if (isWorst(goal)) return [-Infinity, Infinity];
    if (number < held.length) return [value, value];
    return goal.maximize ? [value, Infinity] : [-Infinity, value];
  });
  return refute(programOf(problem, values.length, capsAt(problem, values)), ranges, proof);
}
