import { describe, expect, test } from "vitest";
import { ArgumentError } from "../errors.ts";
import { flipCycle } from "./alternating.ts";
import { graphFromArrays } from "./builders.ts";
import { namedPairs, redCount } from "./matching.ts";

const square = graphFromArrays({
  leftCount: 2,
  rightCount: 2,
  left: [0, 0, 1, 1],
  right: [0, 1, 0, 1],
  red: [0, 1, 1, 0],
});

test("a matching may leave vertices free", () => {
  expect(redCount(square, Int32Array.of(-1, 2))).toBe(1);
  expect(namedPairs(square, Int32Array.of(-1, 2))).toEqual([
    { left: "1", right: "0", color: "red" },
  ]);
});

describe.each(Object.entries({ namedPairs, redCount, flipCycle }))("%s", (name, call) => {
  test.each([
    [[0], "a matching needs one entry for each left vertex"],
    ["03", "a matching needs one entry for each left vertex"],
    [[0, 4], "there is no edge number 4; the graph has 4 edges"],
    [[0, -2], "there is no edge number -2; the graph has 4 edges"],
    [[3, 0], "entry 0 of the matching is not that vertex's edge"],
    [[1, 3], 'edges 1 and 3 share the vertex "1"'],
  ])("refuses %j", (matching, message) => {
    expect(() => call(square, matching, [])).toThrow(new ArgumentError(`${name}: ${message}`));
  });
});
