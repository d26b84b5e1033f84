/** The pairs that meet a condition. A pool's pair does if it meets it in either direction. */

import { complete, type Task } from "@exact-matching/core/internal/task";
import type { Predicate } from "../language/condition.ts";
import { excerpt } from "../language/mistake.ts";
import type { Scope } from "../scope.ts";
import { inSteps } from "../steps.ts";
import type { Sheet } from "../table/sheet.ts";
import { allOf, anyOf, type Check } from "./check.ts";
import { compileClause, fieldFinder } from "./compile.ts";

export interface Matches {
  /** Ascending. */
  readonly pairs: Int32Array;
  /** Throws if a cell without a number left some pair undecided, unless that pair is removed. */
  insist(removed: Uint8Array): void;
}

export function matchesOf(scope: Scope, condition: Predicate): Matches {
  return noted(scope, complete(matchesIn(scope.sheet, directionsOf(scope, condition))));
}

/** Leaves a note if there are none. */
export function noted({ sheet, source }: Scope, matches: Matches): Matches {
  if (matches.pairs.length === 0 && sheet.count > 0 && !sheet.pruned.has(source)) {
    sheet.notes.add(`No pair meets the condition of ${excerpt(source.text)}.`);
  }
  return matches;
}

/** The checks of a condition's clauses, for each direction that a pair has. */
export function directionsOf(scope: Scope, condition: Predicate): Check[][] {
  return (scope.sheet.schema.pool ? [false, true] : [false]).map((mirrored) =>
    condition.map((clause) => compileClause(scope, clause, fieldFinder(scope, mirrored))),
  );
}

/** Whether a pair passes all the checks of some direction. */
export function checkOf(directions: readonly (readonly Check[])[]): Check {
  return anyOf(directions.map(allOf));
}

/** The pairs that do. */
export function* matchesIn(sheet: Sheet, directions: readonly (readonly Check[])[]): Task<Matches> {
  const check = checkOf(directions);
  const candidates = candidatesOf(sheet, directions);
  const found = new Int32Array(candidates?.length ?? sheet.count);
  // Those that meet it fill the array from its start, and the undecided from its end.
  let met = 0;
  let open = found.length;
  function sortOut(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const pair = candidates ? candidates[at] : at;
      const verdict = check.holds(pair);
      if (verdict) found[met++] = pair;
      else if (verdict === undefined) found[--open] = pair;
    }
  }
  yield* inSteps(found.length, undefined, sortOut, check.size);
  const undecided = found.slice(open).reverse();
  return {
    // A copy pays only if it frees much.
    pairs: met > 0.9 * found.length ? found.subarray(0, met) : found.slice(0, met),
    insist(removed) {
      const pair = undecided.find((other) => !removed[other]);
      if (pair !== undefined) check.fail?.(pair);
    },
  };
}

/** If a test such as `left = Ana` leaves few pairs, these. So many such rules cost little each. */
function candidatesOf(
  sheet: Sheet,
  directions: readonly (readonly Check[])[],
): Int32Array | undefined {
  const lengthOf = (lists: readonly Int32Array[]): number =>
    lists.reduce((sum, { length }) => sum + length, 0);
  const lists: Int32Array[] = [];
  for (const checks of directions) {
    let fewest: Int32Array[] | undefined;
    for (const { within } of checks) {
      if (!within?.cells.codes) continue;
      const { items, first } = sheet.buckets(within.cells.codes, within.cells.size);
      const own = Array.from(within.slots, (slot) => items.subarray(first[slot], first[slot + 1]));
      if (!fewest || lengthOf(own) < lengthOf(fewest)) fewest = own;
    }
    if (!fewest || lengthOf(fewest) > sheet.count / 8) return undefined;
    for (const list of fewest) lists.push(list);
  }
  const all = new Int32Array(lengthOf(lists));
  let end = 0;
  for (const list of lists) {
    all.set(list, end);
    end += list.length;
  }
  return all.sort().filter((pair, at) => pair !== all[at - 1]);
}
