import { expect, test } from "vitest";
import { goalValue } from "./goal.ts";
import { standingOf } from "./limit.ts";
import { expectBridged, limit, randomLimit, terms, wish } from "./tiny.fixture.ts";

test("distinct counts each group's values once, whichever end has them", () => {
  const ends = [terms([0, 0, 0, 1], [7, 7, 8, 7]), terms([0, null, null, 1], [8, 0, 0, 9])];
  const own = limit([[], [], []], ends, { kind: "distinct" });
  expect([...standingOf(own, [0, 1, 2, 3]).values]).toEqual([2, 2, 0]);
  expect([...standingOf(own, [1]).values]).toEqual([1, 0, 0]);
  const rooms = limit([[]], [terms([0, 0, 0, 0], [7, 7, 8, 0])], { kind: "distinct" });
  expect(goalValue(wish("distinct", rooms), [0, 1, 3])).toBe(2);
});

test("a limit's program agrees with enumeration", () => {
  expectBridged(60, (random) => ({
    limits: [randomLimit(random, { kind: "distinct", valued: true })],
  }));
});

test.each([false, true])("so does a goal's, with maximize = %s", (maximize) => {
  expectBridged(10, (random) => ({
    goals: [
      wish(
        "distinct",
        randomLimit(random, { kind: "distinct", valued: true, groups: 1 }),
        maximize,
      ),
    ],
  }));
});
