/** The chosen rows, each with what a rule needs to name it and no other. */
import type { ChosenPair, PairTable, Problem } from "@exact-matching/core";
import type { LoadedProblem } from "@exact-matching/engine/internal/assignment";
import { type Clause, cellText, type Predicate } from "@exact-matching/engine/internal/language";
import { inReadingOrder } from "@exact-matching/report/internal/pages";
import type { Chosen } from "../protocol.ts";

export function chosenOf({ problem, rowsOf }: LoadedProblem, pairs: readonly ChosenPair[]): Chosen {
  const listed = inReadingOrder(pairs);
  let find: ReturnType<typeof alternativesOf> | undefined;
  function markOf(pair: ChosenPair): Predicate {
    if (pair.alternative === undefined) return [];
    find ??= alternativesOf(problem);
    const all = find(pair).map((_, alternative) => ({ ...pair, alternative }));
    return telling(rowsOf(all), pair.alternative);
  }
  return {
    rows: rowsOf(listed),
    marks: listed.map(markOf),
    names: { left: problem.leftNames, right: problem.rightNames },
  };
}

/** Finds the problem's pairs that have two names. */
export function alternativesOf({
  left,
  right,
  leftNames,
  rightNames,
  pool,
}: Problem): (pair: ChosenPair) => number[] {
  const found = new Map<string, number[]>();
  const keyOf = (...names: string[]): string => JSON.stringify(pool ? names.sort() : names);
  for (let pair = 0; pair < left.length; pair++) {
    const key = keyOf(leftNames[left[pair]], rightNames[right[pair]]);
    if (!found.get(key)?.push(pair)) found.set(key, [pair]);
  }
  return (pair) => found.get(keyOf(pair.left, pair.right)) ?? [];
}

/** Tests that only one row and its copies meet. Words come first: a shift tells more than its cost does. */
function telling({ columns, rowCount, left, right }: PairTable, row: number): Predicate {
  let others = Array.from({ length: rowCount }, (_, at) => at).filter((at) => at !== row);
  const tests: Clause[] = [];
  const details = columns.filter((_, at) => at !== left && at !== right);
  for (const column of details.toSorted(
    (a, b) => Number(b.kind === "text") - Number(a.kind === "text"),
  )) {
    const cell = cellText(column, row);
    const alike = others.filter((other) => cellText(column, other) === cell);
    if (alike.length === others.length) continue;
    others = alike;
    const value = column.kind === "number" ? column.numbers[row] : cell;
    const { heading } = column;
    tests.push(
      cell === "" ? { column: heading, is: "empty" } : { column: heading, is: "=", value },
    );
  }
  return tests;
}
