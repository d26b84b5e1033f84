import { expect, test } from "vitest";
import { programOf } from "../program/program.ts";
import { standingOf } from "./limit.ts";
import { expectBridged, limit, problemOf, randomLimit, terms } from "./tiny.fixture.ts";

const AGES = [terms([0, 0, 0, 0], [-4, 1, 2, 9])];

test.each([
  [[], 0, 0, 0],
  [[0, 3], 2.5, 0, 0],
  [[1, 2], 1.5, 1, 1],
  [[0, 1], -1.5, 7, 4],
  [[2, 3], 5.5, 5, 3],
])("a mean of 2 to 3 on the pairs %j is %d, and its total misses by %d", (pairs, ...expected) => {
  const { values, misses, excess } = standingOf(limit([[2, 3]], AGES, { kind: "mean" }), pairs);
  expect([values[0], misses[0], excess[0]]).toEqual(expected);
});

test("a group without pairs keeps a mean that has one bound", () => {
  expect([...standingOf(limit([[2]], AGES, { kind: "mean" }), []).misses]).toEqual([0]);
});

test("its program agrees with enumeration", () => {
  expectBridged(80, (random) => ({
    limits: [randomLimit(random, { kind: "mean", valued: true })],
  }));
});

test("a bound that every value keeps needs no row, however far off it is", () => {
  const far = limit([[-(2 ** 53), 2 ** 53]], AGES, { kind: "mean" });
  expect(programOf(problemOf([far])).limits).toEqual([]);
});
