/** The pairs that meet a condition. A pool's pair does if it meets it in either direction. */
import { excerpt } from "../language/mistake.ts";
import type { Condition } from "../language/rule.ts";
import type { Scope } from "../scope.ts";
import type { Sheet } from "../table/sheet.ts";
import type { Check } from "./check.ts";
import { compileTest } from "./compile.ts";

export interface Matches {
  /** Ascending. */
  readonly pairs: Int32Array;
  /** Throws if a cell without a number left some pair undecided, unless that pair is removed. */
  insist(removed: Uint8Array): void;
}

export function matchesOf(scope: Scope, condition: Condition): Matches {
  const { sheet, source } = scope;
  const directions = (sheet.schema.pool ? [false, true] : [false]).map((mirrored) =>
    condition.map((test) => compileTest(scope, test, mirrored)),
  );
  const candidates = candidatesOf(sheet, directions);
  const found = new Int32Array(candidates?.length ?? sheet.count);
  // Those that meet it fill the array from its start, and the undecided from its end.
  let met = 0;
  let open = found.length;
  for (let at = 0; at < found.length; at++) {
    const pair = candidates ? candidates[at] : at;
    const verdict = meetsAny(directions, pair);
    if (verdict) found[met++] = pair;
    else if (verdict === undefined) found[--open] = pair;
  }
  if (met === 0 && sheet.count > 0)
    sheet.notes.add(`No pair meets the condition of ${excerpt(source.text)}.`);
  const undecided = found.slice(open).reverse();
  return {
    pairs: found.slice(0, met),
    insist(removed) {
      const pair = undecided.find((other) => !removed[other]);
      if (pair === undefined) return;
      const checks = directions.find((tests) => meetsAll(tests, pair) === undefined);
      checks?.find((check) => check.holds(pair) === undefined)?.fail?.(pair);
    },
  };
}

function meetsAny(directions: readonly (readonly Check[])[], pair: number): boolean | undefined {
  let verdict: boolean | undefined = false;
  for (const checks of directions) {
    const holds = meetsAll(checks, pair);
    if (holds) return true;
    if (holds === undefined) verdict = undefined;
  }
  return verdict;
}

function meetsAll(checks: readonly Check[], pair: number): boolean | undefined {
  let verdict: boolean | undefined = true;
  for (const check of checks) {
    const holds = check.holds(pair);
    if (holds === false) return false;
    if (holds === undefined) verdict = undefined;
  }
  return verdict;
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
