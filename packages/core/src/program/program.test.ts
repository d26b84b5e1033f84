import { expect, test } from "vitest";
import {
  expectBridged,
  limit,
  problemOf,
  randomLimit,
  terms,
  total,
  wish,
} from "../bridges/tiny.fixture.ts";
import { capsAt, programOf, variableCount } from "./program.ts";

const COUNT = limit([[0, 2]], [terms([0, 0, 0, 0])]);
const GOALS = [total([1, 2, 3, 4]), wish("worst pair", COUNT), wish("balance", COUNT)];

test("a problem is its own program while only sums are in play", () => {
  const problem = problemOf([COUNT], GOALS);
  expect(programOf(problem, 1, [undefined])).toBe(problem);
  expect(variableCount(problem)).toBe(4);
});

test("only goals in play have helpers and coefficients, and only a worst one needs its cap", () => {
  const problem = problemOf([COUNT], GOALS);
  const coefficients = (count) =>
    programOf(problem, count).goals.map(({ coefficient }) => [...coefficient]);
  expect(coefficients(2)).toEqual([[1, 2, 3, 4], [], []]);
  expect(coefficients(3)).toEqual([[1, 2, 3, 4, 0, 0], [], [0, 0, 0, 0, 1, 3]]);
  expect(capsAt(problem, [7, 8, 9])).toEqual([undefined, 8, undefined]);
});

test("bridges side by side agree with enumeration", () => {
  expectBridged(12, (random) => ({
    limits: [randomLimit(random, { groups: 1, orNone: random(2) === 0 })],
    goals: [
      total([random(3), -2, 1, 3], random(2) === 0),
      wish("prefer", randomLimit(random, { groups: 1, valued: true })),
      wish("balance", COUNT),
    ],
  }));
});
