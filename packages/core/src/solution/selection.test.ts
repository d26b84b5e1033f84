import { expect, test } from "vitest";
import { limit, problemOf, terms, wish } from "../bridges/tiny.fixture.ts";
import { describeGoal, describeSelection, stated } from "./selection.ts";

const NAMES = ["a", "b", "c", "d"];
const ALL = Int32Array.of(0, 1, 2, 3);

function useOf(own) {
  const ends = { leftNames: NAMES, rightNames: NAMES, left: ALL, right: ALL };
  return describeSelection({ ...problemOf([own]), ...ends }, ALL).limits[0];
}

const apart = (values, ranges, more) =>
  limit(ranges, [terms([0, 1, 2, 3], values)], { groups: NAMES, ...more });

test.each([
  [[5, 9, 3, 6], 3, 9, 0, 0, "b"],
  [[9, 2, 8, 6], 2, 9, 0, 0, "a"],
  [[5, 1, 1, 10], 1, 10, 2, 1, "b"],
  [[5, 6, 2, 7], 2, 7, 0, 0, "c"],
])("how near the values %j come to 1 to 10", (values, least, most, atLower, atUpper, group) => {
  const ranges = values.map(() => [1, 10]);
  expect(useOf(apart(values, ranges))).toEqual({
    ...{ rule: "the rule", groups: 4, least, most, atLower, atUpper },
    nearest: { group, value: values[NAMES.indexOf(group)], lower: 1, upper: 10 },
  });
});

test("a group of 0 is closed only under `none or` with `each`", () => {
  const values = [0, -3, -2, 0];
  const ranges = values.map(() => [-Infinity, 1]);
  expect(useOf(apart(values, ranges, { orNone: true }))).toMatchObject({
    ...{ closed: ["a", "d"], least: -3, most: -2 },
    nearest: { group: "c", lower: null, upper: 1 },
  });
  expect(useOf(apart(values, ranges))).toMatchObject({ most: 0, nearest: { group: "a" } });
  const whole = useOf(limit([[2, 3]], [], { orNone: true }));
  expect([whole.closed, whole.nearest]).toEqual([undefined, { value: 0, lower: 2, upper: 3 }]);
});

test("a limit without groups has none that is nearest", () => {
  expect(useOf(limit([], []))).not.toHaveProperty("nearest");
});

test("the worst are all the groups that have the goal's value", () => {
  const goal = wish("worst group", apart([7, 2, 7, 1], [[], [], [], []]));
  expect(describeGoal(problemOf([]), goal, ALL)).toMatchObject({ value: 7, worst: ["a", "c"] });
});

test("a result states whole units exactly, a mean to six more places, and no infinity", () => {
  const state = (units, decimals) => stated(problemOf([]), { rule: 0, decimals }, units);
  expect(state(2 ** 51 - 1, 0)).toBe(2 ** 51 - 1);
  expect(state(2 / 3, 2)).toBe(0.00666667);
  expect(() => state(2, -308)).toThrow(/"the rule" comes to more than/);
});
