import { expect, test } from "vitest";
import { goalValue } from "./goal.ts";
import {
  expectBridged,
  expectFaithful,
  limit,
  problemOf,
  randomLimit,
  terms,
  wish,
} from "./tiny.fixture.ts";

const VALUES = [-5, -2, 3, 4];
const OVER = {
  "worst pair": limit([[]], [terms([0, 0, 0, 0], VALUES)]),
  "worst group": limit([[], []], [terms([0, 0, 1, 1], VALUES)]),
};

test.each([
  ["worst pair", [], 0, 0],
  ["worst pair", [0, 1], -5, -2],
  ["worst pair", [2, 3], 3, 4],
  ["worst group", [0, 1], -7, 0],
  ["worst group", [1, 2, 3], -2, 7],
])("the %s of %j is %d at the smallest and %d at the largest", (kind, pairs, ...expected) => {
  const values = [true, false].map((maximize) =>
    goalValue(wish(kind, OVER[kind], maximize), pairs),
  );
  expect(values).toEqual(expected);
});

test.each([false, true])("its caps agree with enumeration, with maximize = %s", (maximize) => {
  expectBridged(12, (random) => ({
    goals: [
      wish("worst pair", randomLimit(random, { groups: 1 }), maximize),
      wish("worst group", randomLimit(random), maximize),
    ],
  }));
  expectFaithful(problemOf([], [wish("worst group", limit([], []), maximize)]));
});
