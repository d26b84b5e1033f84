/** Finds a list of named pairs in the problem, and checks that it keeps every limit. */
import type { Problem } from "@exact-matching/core";
import { inUnits, rowValues, type Selection } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";

export function readSolution(problem: Problem, list: Field): Selection {
  return checkSelection(
    problem,
    Int32Array.from(list.items(), (pair) => findPair(problem, pair)),
    list,
  );
}

/** The same for a list of pairs by number. */
export function readSelection(problem: Problem, list: Field): Selection {
  return checkSelection(
    problem,
    Int32Array.from(list.integers(undefined, 0, problem.pairCount - 1)),
    list,
  );
}

function checkSelection(problem: Problem, pairs: Int32Array, list: Field): Selection {
  const selection = pairs.sort();
  if (selection.some((pair, at) => pair === selection[at - 1])) throw list.fault("repeats a pair");
  for (const limit of problem.limits) {
    const { lower, upper, groups, rule } = limit;
    const values = rowValues(limit, selection);
    const row = values.findIndex((value, at) => !(lower[at] <= value && value <= upper[at]));
    if (row < 0) continue;
    const broken = problem.rules[rule] ?? "at most one of the rows with the same two names";
    const group = groups ? ` for ${quote(groups[row])}` : "";
    throw list.fault(`breaks ${quote(broken)}${group}, with ${inUnits(limit, values[row])}`);
  }
  return selection;
}

function findPair({ pool, leftNames, rightNames, left, right }: Problem, pair: Field): number {
  const names = [pair.get("left").text(), pair.get("right").text()];
  const [first, second] = pool ? names.sort() : names;
  const alternative = pair.get("alternative").present ? pair.get("alternative").integer() : 0;
  const vertex = firstWhere(leftNames.length, (at) => leftNames[at] >= first);
  const partner = firstWhere(rightNames.length, (at) => rightNames[at] >= second);
  const found =
    alternative + firstWhere(left.length, (at) => (left[at] - vertex || right[at] - partner) >= 0);
  if (leftNames[left[found]] === first && rightNames[right[found]] === second) return found;
  throw pair.fault(`the table has no such pair of ${quote(first)} and ${quote(second)}`);
}

/** Binary search for the first position that passes a test which all later ones pass too. */
function firstWhere(length: number, passes: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
