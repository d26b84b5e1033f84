/** What follows from a choice of pairs: its rows' values, its goals' values, and its description. */
import { type Goal, inUnits, type Limit, NO_RULE, type Problem } from "./problem.ts";
import type { ChosenPair, LimitUse, Solution } from "./result.ts";

/** The numbers of the used pairs, ascending. */
export type Selection = Readonly<Int32Array>;

export function goalValue({ coefficient }: Goal, selection: Selection): number {
  let value = 0;
  for (const pair of selection) value = exact(value + coefficient[pair]);
  return value;
}

export function rowValues({ lower, terms }: Limit, selection: Selection): Float64Array {
  const values = new Float64Array(lower.length);
  for (const { pair, row, coefficient } of terms) {
    let term = 0;
    for (const used of selection) {
      if (!pair) term = used;
      else while (term < pair.length && pair[term] < used) term++;
      if (pair && pair[term] !== used) continue;
      values[row[term]] = exact(values[row[term]] + (coefficient ? coefficient[term] : 1));
    }
  }
  return values;
}

/** A sum that may have lost a digit becomes NaN, which keeps no limit and equals no claim. */
function exact(sum: number): number {
  return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? sum : Number.NaN;
}

export function describeSelection(problem: Problem, selection: Selection): Solution {
  const { pool, left, right, leftNames, rightNames, limits } = problem;
  const leftUsed = new Uint8Array(leftNames.length);
  const rightUsed = pool ? leftUsed : new Uint8Array(rightNames.length);
  for (const pair of selection) leftUsed[left[pair]] = rightUsed[right[pair]] = 1;
  return {
    pairs: Array.from(selection, (pair) => chosenPair(problem, pair)),
    unmatched: {
      left: leftNames.filter((_, name) => !leftUsed[name]),
      right: pool ? [] : rightNames.filter((_, name) => !rightUsed[name]),
    },
    limits: limits
      .filter(({ rule }) => rule !== NO_RULE)
      .map((limit) => limitUse(problem, limit, rowValues(limit, selection))),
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

function limitUse({ rules }: Problem, limit: Limit, values: Float64Array): LimitUse {
  const { lower, upper, groups } = limit;
  const room = (row: number): number =>
    Math.min(values[row] - lower[row], upper[row] - values[row]);
  let [least, most, atLower, atUpper, nearest] = [values[0] ?? 0, values[0] ?? 0, 0, 0, 0];
  for (let row = 0; row < values.length; row++) {
    least = Math.min(least, values[row]);
    most = Math.max(most, values[row]);
    if (values[row] === lower[row]) atLower++;
    if (values[row] === upper[row]) atUpper++;
    if (room(row) < room(nearest)) nearest = row;
  }
  const finite = (bound: number): number | null =>
    Number.isFinite(bound) ? inUnits(limit, bound) : null;
  return {
    rule: rules[limit.rule],
    groups: values.length,
    least: inUnits(limit, least),
    most: inUnits(limit, most),
    atLower,
    atUpper,
    ...(values.length > 0 && {
      nearest: {
        ...(groups && { group: groups[nearest] }),
        value: inUnits(limit, values[nearest]),
        lower: finite(lower[nearest]),
        upper: finite(upper[nearest]),
      },
    }),
  };
}
