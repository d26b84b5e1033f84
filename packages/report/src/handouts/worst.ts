/** Who does worst by the goals: the groups that a goal is about, or else some pairs. */
import type { BySide, Goal } from "@exact-matching/core";
import { inUnits, type Selection } from "@exact-matching/core/internal/problem";
import { byName, inReadingOrder } from "../markup/text.ts";
import { type Allocation, pairAt } from "./allocation.ts";

interface AtValue {
  readonly goal: string;
  readonly value: number;
}

export interface WorstGroups extends AtValue {
  readonly names: readonly string[];
}

export interface WorstPairs extends AtValue {
  readonly pairs: readonly BySide<string>[];
}

/** One for each goal that is a largest or smallest `per` group. */
export function worstGroupsOf({ result }: Allocation): WorstGroups[] {
  return result.goals.flatMap(({ goal, value, worst }) =>
    value !== null && worst?.length ? { goal, value, names: worst.toSorted(byName()) } : [],
  );
}

/** By the first goal that tells the chosen pairs apart. */
export function worstPairsOf(
  { problem }: Allocation,
  selection: Selection,
): WorstPairs | undefined {
  for (const goal of problem.goals) {
    const values = pairValues(goal, selection);
    if (!values?.some((value) => value !== values[0])) continue;
    const worst = values.reduce((one, other) => (goal.maximize ? Math.min : Math.max)(one, other));
    const pairs = [...selection]
      .filter((_, at) => values[at] === worst)
      .map((pair) => pairAt(problem, pair));
    return {
      goal: problem.rules[goal.rule],
      value: inUnits(goal, worst),
      pairs: inReadingOrder(pairs).map(({ left, right }) => ({ left, right })),
    };
  }
  return undefined;
}

/** What each chosen pair is worth to a goal. Undefined if the goal draws lots, only counts, or is about groups. */
export function pairValues(
  { coefficient, wish, seed, maximize }: Goal,
  selection: Selection,
): Float64Array | undefined {
  // With a condition, the worst pair is among only some.
  const terms = wish?.kind === "worst pair" ? wish.over.terms : [];
  const ends = wish
    ? terms.flatMap((own) => (own.pair ? [] : [own.coefficient ?? []]))
    : [coefficient];
  if (ends.length === 0 || seed !== undefined) return undefined;
  // In a pool, a pair is as bad as its worse end.
  const values = Float64Array.from(selection, (pair) =>
    (maximize ? Math.min : Math.max)(...ends.map((end) => end[pair])),
  );
  return values.some((value) => value !== 0 && value !== 1) ? values : undefined;
}
