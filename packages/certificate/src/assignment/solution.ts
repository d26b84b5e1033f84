/** Finds a list of named pairs in the problem, and checks that it keeps every limit. */
import type { Problem } from "@exact-matching/core";
import {
  findPair,
  inUnits,
  isEvidence,
  isIdle,
  type Selection,
  standingOf,
} from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";

export function readSolution(problem: Problem, list: Field): Selection {
  return checkSelection(
    problem,
    Int32Array.from(list.items(), (pair) => readPair(problem, pair)),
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

export function checkSelection(problem: Problem, pairs: Int32Array, list: Field): Selection {
  const selection = pairs.sort();
  if (selection.some((pair, at) => pair === selection[at - 1])) throw list.fault("repeats a pair");
  for (const limit of problem.limits) {
    if (isIdle(limit)) continue;
    const { groups, rule } = limit;
    const { values, misses } = standingOf(limit, selection);
    const row = misses.findIndex((miss) => miss !== 0);
    if (row < 0) continue;
    const broken = problem.rules[rule] ?? "at most one of the rows with the same two names";
    const group = groups ? ` for ${quote(groups[row])}` : "";
    throw list.fault(`breaks ${quote(broken)}${group}, with ${inUnits(limit, values[row])}`);
  }
  if (!isEvidence(problem, selection))
    throw list.fault("has values that are too large to be added up");
  return selection;
}

function readPair(problem: Problem, pair: Field): number {
  const [left, right] = [pair.get("left").text(), pair.get("right").text()];
  const alternative = pair.get("alternative").present ? pair.get("alternative").integer() : 0;
  const found = findPair(problem, { left, right, alternative });
  if (found < 0)
    throw pair.fault(`the table has no such pair of ${quote(left)} and ${quote(right)}`);
  return found;
}
