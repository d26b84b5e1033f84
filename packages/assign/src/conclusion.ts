/** Turns what the search found into a result. Every status is decided here, from the findings alone. */
import type {
  Assignment,
  AssignProgress,
  Goal,
  GoalProof,
  Problem,
  Refutation,
  StopReason,
} from "@exact-matching/core";
import {
  describeGoal,
  describeProblem,
  describeSelection,
  difference,
  goalValue,
  inUnits,
  isWithinGap,
  namesIn,
  type Selection,
  stated,
} from "@exact-matching/core/internal/problem";
import type { Diagnosis } from "./conflict/diagnosis.ts";
import type { Proved } from "./search/goal-search.ts";

export interface Findings {
  readonly selection: Selection | undefined;
  /** For each goal that was begun. */
  readonly proved: readonly (Proved | undefined)[];
  /** Another solution with the same values. */
  readonly rival?: Selection;
  readonly impossible: Refutation | undefined;
  readonly diagnosis: Diagnosis | undefined;
}

const NO_SOLUTION = { pairs: null, unmatched: null, limits: null } as const;

export function conclude(
  problem: Problem,
  findings: Findings,
  gap: number,
  stopped: StopReason | undefined,
): Assignment {
  const { selection, rival, proved, impossible, diagnosis } = findings;
  const asked = { method: "auto", ...describeProblem(problem) };
  const proofs = problem.goals.map((goal, number) => proofOf(goal, proved[number]));
  const goals = problem.goals.map((goal, number) => {
    const { goal: text, value, ...details } = describeGoal(problem, goal, selection);
    const proof = proofs[number];
    return { goal: text, value, bound: proof && stated(problem, goal, proof.bound), ...details };
  });
  if (impossible) {
    const why = diagnosis?.explanation() ?? { certificate: { infeasible: impossible } };
    return { version: 2, status: "infeasible", ...asked, goals, ...NO_SOLUTION, ...why };
  }
  const certificate = { goals: proofs };
  if (!selection)
    return { version: 2, status: "unknown", stopped, ...asked, goals, ...NO_SOLUTION, certificate };

  const tie = rival && difference(selection, rival);
  const found = {
    ...asked,
    goals,
    ...describeSelection(problem, selection),
    ...(tie && { tie: namesIn(problem, tie, true) }),
    certificate: { ...certificate, ...(tie && { tie: Array.from(tie) }) },
  };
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
  const goal = problem.goals.at(Math.max(0, proved.length - 1));
  if (!goal) return { goal: null, value: null, bound: null, gap: null };
  const proof = proofOf(goal, proved.at(-1));
  const value = selection ? inUnits(goal, goalValue(goal, selection)) : null;
  const bound = proof && inUnits(goal, proof.bound);
  const outcome = { goal: problem.rules[goal.rule], value, bound };
  if (value === null || bound === null || (value === 0 && bound !== 0))
    return { ...outcome, gap: null };
  return { ...outcome, gap: value === bound ? 0 : 100 * Math.abs((value - bound) / value) };
}

function proofOf({ maximize }: Goal, proved: Proved | undefined): GoalProof | null {
  if (!proved) return null;
  return { bound: maximize ? 0 - proved.least : proved.least, refutation: proved.refutation };
}
