/** What a refutation uses of a problem: the rules, and within them the groups. */
import type { Culprit, Problem, Refutation } from "@exact-matching/core";
import {
  culpritOf,
  firstRows,
  isIdle,
  isPlain,
  limitOf,
  limitRules,
  premisesOf,
  programOf,
} from "@exact-matching/core/internal/problem";

const SIDES = ["lower", "upper"] as const;

/** With those that they rest on. */
export function citedRules(problem: Problem, refutation: Refutation): string[] {
  const program = plainProgram(problem);
  const rules = program
    ? rulesIn(program, citedSides(program, refutation))
    : limitRules({ ...problem, limits: problem.limits.filter((limit) => !isIdle(limit)) });
  const needed = new Set([...rules, ...premisesOf(problem, rules)]);
  return limitRules(problem).filter((rule) => needed.has(rule));
}

/** A bridge makes its rows with an eye on all the other limits, so beside one, any may be needed. */
function plainProgram(problem: Problem): Problem | undefined {
  return problem.limits.every((limit) => isPlain(limit) || isIdle(limit))
    ? programOf(problem)
    : undefined;
}

function rulesIn(problem: Problem, cited: Uint8Array): string[] {
  const first = firstRows(problem);
  const texts = new Set(
    problem.limits.flatMap((limit, number) => {
      const isCited = cited
        .subarray(first[number], first[number + 1])
        .some((sides, row) =>
          SIDES.some((side, bit) => sides & (1 << bit) && Number.isFinite(limit[side][row])),
        );
      return isCited ? [problem.rules[limit.rule]] : [];
    }),
  );
  return limitRules(problem).filter((rule) => texts.has(rule));
}

/** The groups that a refutation without cases is about. One with cases is not worth retelling. */
export function citedGroups(whole: Problem, refutation: Refutation): Culprit[] {
  const problem = plainProgram(whole);
  if (!problem || refutation.length > 1) return [];
  const [first, cited] = [firstRows(problem), citedSides(problem, refutation)];
  const all = rulesIn(problem, cited);
  const rules = all.filter((rule) => !premisesOf(problem, all).includes(rule));
  const culprits = SIDES.flatMap((side, bit) =>
    rules.flatMap((rule) => {
      const limit = limitOf(problem, rule);
      // A rule that is stated twice has two limits with the same groups.
      const starts = problem.limits.flatMap((other, number) =>
        problem.rules[other.rule] === rule ? [first[number]] : [],
      );
      const isCited = (row: number): boolean =>
        starts.some((start) => cited[start + row] & (1 << bit)) &&
        Number.isFinite(limit[side][row]);
      const groups = limit.groups?.filter((_, row) => isCited(row)) ?? [];
      return groups.length > 0 ? [culpritOf(problem, rule, side, groups)] : [];
    }),
  );
  return culprits.every(({ total }) => Number.isFinite(total)) ? culprits : [];
}

/** By row: 1 if its lower bound may be used, plus 2 if its upper. */
function citedSides(problem: Problem, refutation: Refutation): Uint8Array {
  const first = firstRows(problem);
  const cited = new Uint8Array(first[problem.limits.length]);
  // Bounds that cross contradict each other, so a step that cites either uses both.
  const isCrossed = problem.limits.flatMap(({ lower, upper }) =>
    Array.from(lower, (least, row) => least > upper[row]),
  );
  for (const { steps, branch } of refutation) {
    if (branch && "row" in branch) cited[branch.row] = 3;
    for (const step of steps) {
      for (const [at, row] of step.rows.entries()) {
        cited[row] |= isCrossed[row] ? 3 : step.multipliers[at] > 0 ? 1 : 2;
      }
      if (step.rule !== "bound") continue;
      for (const row of step.kept ?? []) cited[row] = 3;
      if (!step.oddSets) continue;
      for (const row of step.oddSets.order) cited[first[step.oddSets.limit] + row] |= 2;
    }
  }
  return cited;
}
