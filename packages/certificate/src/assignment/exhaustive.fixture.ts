/** Results whose refutations try every case. They prove whatever is true, so only a false claim fails. */
import {
  capsAt,
  describeGoal,
  describeProblem,
  describeSelection,
  goalValue,
  inUnits,
  isWorst,
  programOf,
  variableCount,
} from "@exact-matching/core/internal/problem";
import { bound } from "./problems.fixture.ts";

/** Each leaf cites every bound of the limits, and `goalBounds`, which are `[goal, multiplier]`. */
export function everyCase(program, goalBounds = []) {
  const rows = program.limits.flatMap(({ lower, upper }) =>
    Array.from(lower, (least, row) => [least, upper[row]]),
  );
  const steps = [
    ...rows.flatMap(([lower, upper], row) => [
      ...(lower > -Infinity ? [bound({ [row]: 1 })] : []),
      ...(upper < Infinity ? [bound({ [row]: -1 })] : []),
    ]),
    ...goalBounds.map(([goal, multiplier]) => bound({ [rows.length + goal]: multiplier })),
  ];
  const from = (pair) =>
    pair === variableCount(program)
      ? [{ steps }]
      : [{ steps: [], branch: { pair, used: true } }, ...from(pair + 1), ...from(pair + 1)];
  return from(0);
}

/** The claim that these pairs are the best, with their true description. */
export function claimedBest(problem, pairs) {
  const selection = Int32Array.from(pairs);
  const values = problem.goals.map((goal) => goalValue(goal, selection));
  const proofOf = ({ maximize }, number) => {
    const reached = [...values.slice(0, number), values[number] + (maximize ? 1 : -1)];
    const goalBounds = problem.goals
      .slice(0, number + 1)
      .flatMap((goal, at) => (isWorst(goal) ? [] : [[at, goal.maximize ? 1 : -1]]));
    const program = programOf(problem, number + 1, capsAt(problem, reached));
    return { bound: values[number], refutation: everyCase(program, goalBounds) };
  };
  return {
    version: 2,
    status: "optimal",
    ...describeProblem(problem),
    goals: problem.goals.map((goal, at) => ({
      ...describeGoal(problem, goal, selection),
      bound: inUnits(goal, values[at]),
    })),
    ...describeSelection(problem, selection),
    certificate: { goals: problem.goals.map(proofOf) },
  };
}
