import { expect, test } from "vitest";
import { goalValue } from "./goal.ts";
import { expectBridged, limit, randomLimit, terms, wish } from "./tiny.fixture.ts";

test("balance is the sum of the squares of the counts", () => {
  const goal = wish("balance", limit([[], [], []], [terms([0, 0, 0, 1])]));
  expect(goalValue(goal, [0, 1, 2, 3])).toBe(9 + 1);
  expect(goalValue(goal, [0, 1, 3])).toBe(4 + 1);
  expect(goalValue(goal, [])).toBe(0);
});

test("its program agrees with enumeration", () => {
  expectBridged(20, (random) => ({
    goals: [wish("balance", randomLimit(random, { valued: false }))],
  }));
});
