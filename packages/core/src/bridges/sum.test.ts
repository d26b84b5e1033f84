import { expect, test } from "vitest";
import { Draft } from "./draft.ts";
import { goalValue } from "./goal.ts";
import { sumsIn, sumsOf } from "./sum.ts";
import { limit, problemOf, terms, total } from "./tiny.fixture.ts";

test("a sum has a term for each list in which a used pair stands", () => {
  const own = limit([[], []], [terms([0, 0, 1, 1], [1, 2, 4, 8]), terms([null, 1, null, 1])]);
  expect([...sumsIn(own, [0, 1, 3])]).toEqual([1 + 2, 8 + 1 + 1]);
  expect([...sumsIn(own, [2])]).toEqual([0, 4]);
});

test.each([1, -1])("one that has passed %d times 2^53 on its way is no number", (sign) => {
  const values = [2 ** 52, 2 ** 52 - 1, 2, -(2 ** 52)].map((value) => sign * value);
  const own = limit([[]], [terms([0, 0, 0, 0], values)]);
  for (const sum of [
    (pairs) => sumsIn(own, pairs)[0],
    (pairs) => goalValue(total(values), pairs),
  ]) {
    expect(sum([0, 1])).toBe(sign * Number.MAX_SAFE_INTEGER);
    expect(sum([0, 1, 2, 3])).toBeNaN();
  }
});

function reach(values, limits = []) {
  const own = limit([[], []], [terms([0, 0, 0, 0], values)]);
  const { least, most } = sumsOf(new Draft(problemOf(limits)), own);
  return [least[0], most[0]];
}

test("a group reaches its terms of one sign, or its capacity in the largest", () => {
  expect(reach([-3, 2, 4, 5])).toEqual([-3, 11]);
  expect(reach([-3, 2, 4, 5], [limit([[0, 2]], [terms([0, 0, 0, 0])])])).toEqual([-3, 10]);
});

test.each([1, -1])("a reach beyond %d times 2^52 is refused", (sign) => {
  const large = sign * 2 ** 51;
  expect(reach([large, large, 0, 0])).toContain(2 * large);
  expect(() => reach([large, large, sign, 0])).toThrow(/too large/);
});
