/** Adds the cuts of nested odd sets to an inequality, in constant time for each pair. */
import type { Problem } from "@exact-matching/core";
import { firstRows } from "@exact-matching/core/internal/problem";
import type { Field } from "../field.ts";
import type { Case } from "./case.ts";
import { type Inequality, SAFE, TOO_LARGE } from "./combination.ts";

export function addOddSets(
  sum: Inequality,
  sets: Field,
  problem: Problem,
  known: Case,
): Inequality {
  const number = sets.get("limit").integer(0, problem.limits.length - 1);
  const { terms, lower } = problem.limits[number];
  if (terms.length !== 2 || terms.some(({ pair, coefficient }) => pair || coefficient)) {
    throw sets.get("limit").fault("must be a limit that counts every pair twice");
  }
  const firstRow = firstRows(problem)[number];
  const order = sets.get("order").integers(undefined, 0, lower.length - 1);
  const position = new Int32Array(lower.length).fill(-1);
  const roomBefore = [0n];
  for (const [at, row] of order.entries()) {
    const { upper, fixed } = known.rows[firstRow + row];
    if (upper === undefined || position[row] >= 0) {
      throw sets.get("order").at(at).fault(`row ${row} is listed twice, or has no upper bound`);
    }
    position[row] = at;
    roomBefore.push(roomBefore[at] + upper - fixed);
  }

  const from = sets.get("from").integers(undefined, 0, order.length);
  const to = sets.get("to").integers(from.length, 0, order.length);
  const multipliers = sets.get("multipliers").integers(from.length, -SAFE, -1);
  /** Summed from the start, entry `i` is the multiplier of the sets that hold both `i` and `i + 1`. */
  const across = new Float64Array(order.length + 1);
  const around: number[] = [];
  let [bound, total] = [sum.bound, 0];
  for (const [set, start] of from.entries()) {
    while (around.length > 0 && around[around.length - 1] <= start) around.pop();
    total -= multipliers[set];
    const isNested = start >= (from[set - 1] ?? 0) && to[set] <= (around.at(-1) ?? order.length);
    if (!isNested || to[set] <= start || total > SAFE) {
      throw sets.fault(`set ${set} is empty, out of order or overlapping, or weighs too much`);
    }
    around.push(to[set]);
    across[start] += multipliers[set];
    across[to[set] - 1] -= multipliers[set];
    bound += BigInt(multipliers[set]) * ((roomBefore[to[set]] - roomBefore[start]) >> 1n);
  }
  for (let at = 1; at < across.length; at++) across[at] += across[at - 1];

  // Since the sets nest, those around a pair are the ones at the lightest gap between its ends.
  const lightest = rangeMaximum(across);
  const [ends, otherEnds] = terms.map(({ row }) => row);
  const { numbers } = known.open;
  function addTo(coefficient: Float64Array, start: number): void {
    for (let at = 0; at < coefficient.length; at++) {
      const pair = numbers ? numbers[start + at] : start + at;
      // The helpers come last, and are in no set.
      if (pair >= ends.length) return;
      const first = Math.min(position[ends[pair]], position[otherEnds[pair]]);
      const last = Math.max(position[ends[pair]], position[otherEnds[pair]]);
      // Leaving a pair out of a cut only weakens the cut.
      if (first < 0 || first === last) continue;
      coefficient[at] += lightest(first, last);
      if (coefficient[at] < -SAFE) throw sets.fault(TOO_LARGE);
    }
  }
  return {
    bound,
    eachStretch: (visit) =>
      sum.eachStretch((coefficient, start) => {
        addTo(coefficient, start);
        visit(coefficient, start);
      }),
  };
}

/** The greatest of the values from `from` up to `to - 1`, by a sparse table. */
function rangeMaximum(values: Float64Array): (from: number, to: number) => number {
  const levels = [values];
  for (let span = 1; 2 * span <= values.length; span *= 2) {
    const below = levels[levels.length - 1];
    levels.push(below.slice(span).map((value, at) => Math.max(value, below[at])));
  }
  return (from, to) => {
    const level = 31 - Math.clz32(to - from);
    return Math.max(levels[level][from], levels[level][to - (1 << level)]);
  };
}
