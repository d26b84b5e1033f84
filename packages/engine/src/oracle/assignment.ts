/**
 * `assign --method ilp`. The pairs are GLPK's, and the proof is that of `optimize`. GLPK works in
 * floating point, so its pairs are called optimal only if they reach the proved bounds.
 */
import { type OptimizeOptions, optimize } from "@exact-matching/assign";
import type { Assignment, GoalOutcome, Problem, StopReason } from "@exact-matching/core";
import {
  describeGoal,
  describeSelection,
  goalValue,
  inUnits,
  type Selection,
} from "@exact-matching/core/internal/problem";
import { METHOD } from "./claim.ts";
import type { AskOracle } from "./oracle.ts";

export async function assignByIlp(
  ask: AskOracle,
  problem: Problem,
  options: OptimizeOptions,
): Promise<Assignment> {
  const { gap, timeLimit } = options;
  const { claim, stopped, remaining } = await ask("solveProblemIlp", problem, { gap, timeLimit });
  const isOpen = !claim || claim.status === "unknown";
  // Where GLPK left the question open there is nothing to prove, and the result only needs its form.
  const signal = isOpen ? AbortSignal.abort() : options.signal;
  const proved = await optimize(problem, { ...options, gap: 0, signal, timeLimit: remaining });
  if (claim?.status === "infeasible" && proved.pairs) {
    throw new Error(`GLPK says infeasible, but the exact solver says ${proved.status}`);
  }
  const reason = isOpen ? stopped : proved.status === "unknown" ? proved.stopped : undefined;
  return certify(problem, claim?.selection ?? null, proved, { gap, stopped: reason });
}

/** GLPK's pairs under the proofs of `proved`. Throws if they contradict each other. */
export function certify(
  problem: Problem,
  selection: Selection | null,
  proved: Assignment,
  { gap = 0, stopped }: { readonly gap?: number; readonly stopped?: StopReason },
): Assignment {
  const { version, pool, rules, assumed, empty, rounded } = proved;
  const base = { version, pool, method: METHOD, rules, assumed, empty, rounded };
  if (!selection) {
    if (proved.status === "infeasible") return { ...proved, method: METHOD };
    const goals = proved.goals.map(({ goal }) => ({ goal, value: null, bound: null }));
    const nothing = { pairs: null, unmatched: null, limits: null, certificate: {} };
    return { ...base, status: "unknown", stopped, goals, ...nothing };
  }
  if (proved.status === "infeasible") {
    throw new Error("GLPK says that the rules can hold, but the exact solver says infeasible");
  }

  const goals = outcomes(problem, selection, proved.goals);
  const proofs = goals.map(({ bound }, at) =>
    bound === null ? null : (proved.certificate.goals?.[at] ?? null),
  );
  const found = { goals, ...describeSelection(problem, selection), certificate: { goals: proofs } };
  const within = (percent: number): boolean =>
    goals.every(
      ({ value, bound }) =>
        value !== null &&
        bound !== null &&
        100 * Math.abs(value - bound) <= percent * Math.abs(value),
    );
  if (within(0)) return { ...base, status: "optimal", ...found };
  if (within(gap)) return { ...base, status: "approximate", gap, ...found };
  return { ...base, status: "unknown", stopped, ...found };
}

/** A bound holds only while the earlier goals have the values that it was proved for. */
function outcomes(
  problem: Problem,
  selection: Selection,
  proved: readonly GoalOutcome[],
): GoalOutcome[] {
  let agrees = true;
  return problem.goals.map((goal, at) => {
    const value = inUnits(goal, goalValue(goal, selection));
    const bound = agrees ? proved[at].bound : null;
    if (bound !== null && (goal.maximize ? value > bound : value < bound)) {
      throw new Error(`GLPK says ${value} is possible, but the exact solver's bound is ${bound}`);
    }
    agrees &&= value === proved[at].value;
    return { ...describeGoal(problem, goal, selection), bound };
  });
}
