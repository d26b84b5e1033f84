/** How a result describes a choice of pairs: by name, and by what it makes of each limit and goal. */
import { goalValue } from "../bridges/goal.ts";
import { standingOf } from "../bridges/limit.ts";
import { sizesIn } from "../bridges/mean.ts";
import { LimitError } from "../errors.ts";
import {
  type Goal,
  inUnits,
  type Limit,
  type Measure,
  NO_RULE,
  type Problem,
  type Selection,
} from "../problem/problem.ts";
import type { ChosenPair, GoalOutcome, LimitUse, Solution } from "../problem/result.ts";
import type { BySide } from "../result/certificate.ts";
import { quote } from "../text.ts";

/** A mean is given to six more decimal places than its values have. */
const FINENESS = 1e6;

/** A number of a measure's units, as a result states it. JSON has no infinity. */
export function stated({ rules }: Problem, measure: Measure, units: number): number {
  const value = inUnits(
    measure,
    Number.isInteger(units) ? units : Math.round(FINENESS * units) / FINENESS,
  );
  if (Number.isFinite(value) || !Number.isFinite(units)) return value;
  throw new LimitError(
    `${quote(rules[measure.rule])} comes to more than 1.8e308, the largest number that a result can hold; use a larger unit`,
  );
}

export function rowValues(limit: Limit, selection: Selection): Float64Array {
  return standingOf(limit, selection).values;
}

export function describeSelection(problem: Problem, selection: Selection): Solution {
  return {
    pairs: Array.from(selection, (pair) => chosenPair(problem, pair)),
    unmatched: namesIn(problem, selection, false),
    limits: problem.limits
      .filter(({ rule }) => rule !== NO_RULE)
      .map((limit) => limitUse(problem, limit, selection)),
  };
}

/** The number of a pair that a result names, or -1 if there is none. A pool's may be either way round. */
export function findPair(
  problem: Pick<Problem, "pool" | "leftNames" | "rightNames" | "left" | "right">,
  chosen: ChosenPair,
): number {
  const { pool, leftNames, rightNames, left, right } = problem;
  const names = [chosen.left, chosen.right];
  const [first, second] = pool ? names.sort() : names;
  let low = 0;
  for (let high = left.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const own = leftNames[left[middle]];
    if (own < first || (own === first && rightNames[right[middle]] < second)) low = middle + 1;
    else high = middle;
  }
  const pair = low + (chosen.alternative ?? 0);
  return leftNames[left[pair]] === first && rightNames[right[pair]] === second ? pair : -1;
}

function chosenPair({ left, right, leftNames, rightNames }: Problem, pair: number): ChosenPair {
  const names = { left: leftNames[left[pair]], right: rightNames[right[pair]] };
  const isAlike = (other: number): boolean =>
    left[other] === left[pair] && right[other] === right[pair];
  let alternative = 0;
  while (alternative < pair && isAlike(pair - alternative - 1)) alternative++;
  return alternative > 0 || isAlike(pair + 1) ? { ...names, alternative } : names;
}

function limitUse(problem: Problem, limit: Limit, selection: Selection): LimitUse {
  const { lower, upper, groups, kind, orNone } = limit;
  const values = rowValues(limit, selection);
  // A group without pairs has no mean, least of all one that is outside its limits.
  const sizes = kind === "mean" ? sizesIn(limit, selection) : undefined;
  const isClosed = (row: number): boolean => !!orNone && !!groups && values[row] === 0;
  const room = (row: number): number =>
    Math.min(values[row] - lower[row], upper[row] - values[row]);
  let [least, most, atLower, atUpper, nearest] = [0, 0, 0, 0, -1];
  for (let row = 0; row < values.length; row++) {
    if (isClosed(row) || sizes?.[row] === 0) continue;
    least = nearest < 0 ? values[row] : Math.min(least, values[row]);
    most = nearest < 0 ? values[row] : Math.max(most, values[row]);
    if (values[row] === lower[row]) atLower++;
    if (values[row] === upper[row]) atUpper++;
    if (nearest < 0 || room(row) < room(nearest)) nearest = row;
  }
  const finite = (bound: number): number | null =>
    Number.isFinite(bound) ? inUnits(limit, bound) : null;
  return {
    rule: problem.rules[limit.rule],
    groups: values.length,
    least: stated(problem, limit, least),
    most: stated(problem, limit, most),
    atLower,
    atUpper,
    ...(nearest >= 0 && {
      nearest: {
        ...(groups && { group: groups[nearest] }),
        value: stated(problem, limit, values[nearest]),
        lower: finite(lower[nearest]),
        upper: finite(upper[nearest]),
      },
    }),
    ...(orNone && groups && { closed: groups.filter((_, row) => isClosed(row)) }),
  };
}

export function describeGoal(
  problem: Problem,
  goal: Goal,
  selection: Selection | undefined,
): Omit<GoalOutcome, "bound"> {
  const text = problem.rules[goal.rule];
  if (!selection) return { goal: text, value: null };
  const value = goalValue(goal, selection);
  const outcome = { goal: text, value: stated(problem, goal, value) };
  const { wish } = goal;
  if (wish?.kind !== "prefer" && wish?.kind !== "worst group") return outcome;
  const { over } = wish;
  const { values, misses } = standingOf(over, selection);
  if (wish.kind === "worst group")
    return { ...outcome, worst: over.groups?.filter((_, row) => values[row] === value) };
  const missed = [...misses.keys()]
    .filter((row) => misses[row] > 0)
    .map((row) => ({
      ...(over.groups && { group: over.groups[row] }),
      value: stated(problem, over, values[row]),
      by: stated(problem, over, misses[row]),
    }));
  return { ...outcome, missed };
}

/** The pairs that are in just one of two selections. */
export function difference(one: Selection, other: Selection): Int32Array {
  const both = Int32Array.from([...one, ...other]).sort();
  return both.filter((pair, at) => pair !== both[at - 1] && pair !== both[at + 1]);
}

/** The names that are in some pairs, or the others. A pool lists them under `left`. */
export function namesIn(problem: Problem, pairs: Selection, areIn: boolean): BySide<string[]> {
  const { pool, left, right, leftNames, rightNames } = problem;
  const leftUsed = new Uint8Array(leftNames.length);
  const rightUsed = pool ? leftUsed : new Uint8Array(rightNames.length);
  for (const pair of pairs) leftUsed[left[pair]] = rightUsed[right[pair]] = 1;
  return {
    left: leftNames.filter((_, name) => leftUsed[name] === +areIn),
    right: pool ? [] : rightNames.filter((_, name) => rightUsed[name] === +areIn),
  };
}
