/** Turns what the search found into a result. Every status is decided here, from the findings alone. */
import type {
  Assignment,
  AssignProgress,
  Goal,
  GoalOutcome,
  GoalProof,
  Problem,
  StopReason,
} from "@exact-matching/core";
import {
  describeProblem,
  describeSelection,
  goalValue,
  inUnits,
  isWithinGap,
  type Selection,
} from "@exact-matching/core/internal/problem";
import type { Diagnosis } from "./conflict/diagnosis.ts";
import type { Proved } from "./search/goal-search.ts";

export interface Findings {
  readonly selection: Selection | undefined;
  /** For each goal that was begun. */
  readonly proved: readonly (Proved | undefined)[];
  readonly diagnosis: Diagnosis | undefined;
}

const NO_SOLUTION = { pairs: null, unmatched: null, limits: null } as const;

export function conclude(
  problem: Problem,
  findings: Findings,
  gap: number,
  stopped: StopReason | undefined,
): Assignment {
  const { selection, proved, diagnosis } = findings;
  const asked = { method: "auto", ...describeProblem(problem) };
  const proofs = problem.goals.map((goal, number) => proofOf(goal, proved[number]));
  const goals = problem.goals.map((goal, number) =>
    outcomeOf(problem, goal, selection, proofs[number]),
  );
  if (proved[0]?.least === Infinity) {
    const why = diagnosis?.explanation() ?? { certificate: { infeasible: proved[0].refutation } };
    return { version: 2, status: "infeasible", ...asked, goals, ...NO_SOLUTION, ...why };
  }
  const certificate = { goals: proofs };
  if (!selection)
    return { version: 2, status: "unknown", stopped, ...asked, goals, ...NO_SOLUTION, certificate };

  const found = { ...asked, goals, ...describeSelection(problem, selection), certificate };
  const isWithin = (percent: number): boolean =>
    proofs.every(
      (proof, number) =>
        proof && isWithinGap(goalValue(problem.goals[number], selection), proof.bound, percent),
    );
  if (isWithin(0)) return { version: 2, status: "optimal", ...found };
  if (isWithin(gap)) return { version: 2, status: "approximate", gap, ...found };
  return { version: 2, status: "unknown", stopped, ...found };
}

/** The goal that is being worked on, for a line of progress. */
export function standing(
  problem: Problem,
  { selection, proved }: Findings,
): Omit<AssignProgress, "phase" | "seconds"> {
  const goal = problem.goals.at(proved.length - 1);
  if (!goal) return { goal: null, value: null, bound: null, gap: null };
  const outcome = outcomeOf(problem, goal, selection, proofOf(goal, proved.at(-1)));
  const { value, bound } = outcome;
  if (value === null || bound === null || (value === 0 && bound !== 0))
    return { ...outcome, gap: null };
  return { ...outcome, gap: value === bound ? 0 : 100 * Math.abs((value - bound) / value) };
}

function proofOf({ maximize }: Goal, proved: Proved | undefined): GoalProof | null {
  if (!proved || proved.least === Infinity) return null;
  return { bound: maximize ? 0 - proved.least : proved.least, refutation: proved.refutation };
}

function outcomeOf(
  { rules }: Problem,
  goal: Goal,
  selection: Selection | undefined,
  proof: GoalProof | null,
): GoalOutcome {
  return {
    goal: rules[goal.rule],
    value: selection ? inUnits(goal, goalValue(goal, selection)) : null,
    bound: proof && inUnits(goal, proof.bound),
  };
}
