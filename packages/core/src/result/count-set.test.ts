import fc from "fast-check";
import { expect, test } from "vitest";
import {
  contains,
  fromFlags,
  fromRuns,
  highest,
  lowest,
  members,
  membership,
  progression,
  singleton,
  sumset,
  toRuns,
} from "./count-set.ts";

const lists = fc
  .uniqueArray(fc.nat(70), { maxLength: 40, size: "max" })
  .map((list) => list.sort((a, b) => a - b));
const setOf = (list) => list.reduce((set, count) => set | singleton(count), 0n);
const seeded = { seed: 1, numRuns: 300 };

test("look-ups agree with a plain list", () => {
  fc.assert(
    fc.property(lists, fc.integer({ min: -2, max: 80 }), (list, count) => {
      const set = setOf(list);
      expect(members(set)).toEqual(list);
      expect(contains(set, count)).toBe(list.includes(count));
      expect(membership(set)(count)).toBe(list.includes(count));
      expect(highest(set, count)).toBe(list.findLast((member) => member <= count));
      expect(lowest(set, count)).toBe(list.find((member) => member >= count));
      expect(fromRuns(toRuns(set))).toBe(set);
      expect(fromFlags(Array.from({ length: 71 }, (_, at) => +list.includes(at)))).toBe(set);
    }),
    seeded,
  );
});

test("sumset is every sum of one member from each set", () => {
  fc.assert(
    fc.property(fc.array(lists, { maxLength: 4 }), (terms) => {
      const sums = terms.reduce(
        (all, list) => [...new Set(all.flatMap((sum) => list.map((member) => sum + member)))],
        [0],
      );
      expect(sumset(terms.map(setOf))).toBe(setOf(sums));
    }),
    seeded,
  );
});

test("a progression stops at or before its end", () => {
  expect(members(progression(3, 17, 5))).toEqual([3, 8, 13]);
  expect(progression(4, 3)).toBe(0n);
  expect(toRuns(progression(0, 32, 2))).toEqual([{ from: 0, to: 32, step: 2 }]);
});

test("runs are taken greedily from the least member", () => {
  function runsOf([from, ...rest]) {
    if (from === undefined) return [];
    const step = rest[0] - from;
    const fitting = [...rest, -1].findIndex((count, at) => count !== from + (at + 1) * step);
    const more = step === 1 || fitting > 1 ? fitting : 0;
    const run = more ? { from, to: rest[more - 1], step } : { from, to: from, step: 1 };
    return [run, ...runsOf(rest.slice(more))];
  }
  for (let set = 0n; set < 2n ** 11n; set++) expect(toRuns(set)).toEqual(runsOf(members(set)));
});

test("a limit far beyond the set costs nothing", () => {
  expect(highest(0b1010n, Number.MAX_SAFE_INTEGER)).toBe(3);
  expect(lowest(0b1010n, Number.MAX_SAFE_INTEGER)).toBeUndefined();
  expect(contains(0b1010n, Number.MAX_SAFE_INTEGER)).toBe(false);
});
