import { expect, test } from "vitest";
import { programOf } from "../program/program.ts";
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

const LOADS = [terms([0, 0, 0, 1])];
const prefer = (...ranges) => wish("prefer", limit(ranges, LOADS));

test("prefer adds up what the groups miss, on either side", () => {
  expect(goalValue(prefer([1, 1], [2, 3]), [0, 1, 2, 3])).toBe(2 + 1);
  expect(goalValue(prefer([1, 1], [2, 3]), [])).toBe(1 + 2);
  expect(goalValue(prefer([1, 1], [0, 3]), [0])).toBe(0);
});

test.each(
  [
    { valued: false },
    { valued: true },
    { valued: true, kind: "mean", groups: 1 },
    { valued: true, kind: "distinct" },
  ].flatMap((measure) => [measure, { ...measure, orNone: true }]),
)("its program for %j agrees with enumeration", (measure) => {
  expectBridged(12, (random) => ({ goals: [wish("prefer", randomLimit(random, measure))] }));
});

test("a count that is far off takes few helpers", () => {
  const problem = problemOf([], [prefer([200], [])]);
  expect(programOf(problem, 1).helperCount).toBe(8);
  expectFaithful(problem);
});

test("a miss that might be inexact has no program and no value", () => {
  const goal = prefer([2 ** 52 + 1], [2 ** 52]);
  expect(() => programOf(problemOf([], [goal]), 1)).toThrow(/too large/);
  expect(goalValue(goal, [])).toBeNaN();
});
