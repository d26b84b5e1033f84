import { expect, test } from "vitest";
import { programOf } from "../program/program.ts";
import { standingOf } from "./limit.ts";
import { expectBridged, limit, problemOf, randomLimit, terms } from "./tiny.fixture.ts";

const HOURS = [terms([0, 0, 0, 0], [-1, 1, 4, 9])];

test.each([
  [[], 0, 0],
  [[0, 1], 0, 0],
  [[1, 2], 0, 0],
  [[0], 1, 6],
  [[1], 1, 4],
  [[2], 1, 1],
  [[3], 3, 3],
])("none or 5 to 6 on the pairs %j misses by %d, the nearer way", (pairs, ...expected) => {
  const { misses, excess } = standingOf(limit([[5, 6]], HOURS, { orNone: true }), pairs);
  expect([misses[0], excess[0]]).toEqual(expected);
});

test.each([
  ["a count", { valued: false }],
  ["a total", { valued: true }],
  ["a mean", { valued: true, kind: "mean" }],
  ["distinct", { valued: true, kind: "distinct" }],
])("its program for %s agrees with enumeration", (_, measure) => {
  expectBridged(40, (random) => ({ limits: [randomLimit(random, { ...measure, orNone: true })] }));
});

test("a helper's coefficient that might be inexact is refused", () => {
  const far = limit([[2 ** 53]], HOURS, { orNone: true });
  expect(() => programOf(problemOf([far]))).toThrow(/"the rule" are too large/);
});
