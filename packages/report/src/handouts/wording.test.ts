import { expect, it } from "vitest";
import { assignmentRemarks, goalInWords, useInWords } from "./wording.ts";

it.each([
  ["minimize total rank", 12, 12, "12, the least possible"],
  ["MAXIMISE count", 12, 12, "12, the most possible"],
  ["minimize total rank", 12, 10, "12, nothing below 10 is possible"],
  ["maximize count", null, 10, "nothing above 10 is possible"],
  ["maximize count", 7, null, "7, not proved to be the best"],
])("words the goal %s at %s with the bound %s", (goal, value, bound, words) => {
  expect(goalInWords({ goal, value, bound })).toBe(words);
});

const single = (value, lower, upper) => ({
  groups: 1,
  least: value,
  most: value,
  atLower: Number(value === lower),
  atUpper: Number(value === upper),
  nearest: { value, lower, upper },
});
const grouped = { groups: 9, least: 1, most: 3, atLower: 0, atUpper: 0 };
const nearest = { group: "Ana\n", value: 3, lower: null, upper: 5 };

it.each([
  [single(4, null, 4), "4, at the limit"],
  [single(3, null, 4), "3; the limit is 4"],
  [single(3, 2, 9), "3; the minimum is 2"],
  [single(3, 3, 3), "3, as required"],
  [{ ...grouped, groups: 0 }, "applies to nothing"],
  [{ ...grouped, atUpper: 1, nearest }, "1 is at the limit"],
  [{ ...grouped, nearest }, 'nearest is "Ana\\u000a", with 3 against a limit of 5'],
])("words use %#", (use, words) => {
  expect(useInWords(use)).toContain(words);
});

it("owns up to empty cells and rounding", () => {
  const remarks = assignmentRemarks({
    empty: 0,
    rounded: [{ rule: "minimize total x", unit: 0.01 }],
  });
  expect(remarks).toEqual([
    "Empty cells count as 0.",
    expect.stringContaining("multiples of 0.01"),
  ]);
});
