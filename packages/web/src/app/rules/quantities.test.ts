import { expect, it } from "vitest";
import { parseStatement, textOf } from "../../job/entries.ts";
import { sumOf, termsOf } from "./quantities.ts";

it.each([
  ["x", 1],
  ["-x", 1],
  ["10 * shared(a, b) - x + if(x = 1, 0, 2)", 3],
  ["x - (y - z) - 2 * (y + z)", 3],
  ["-(x + y) + 2 * x * y", 2],
])("sees in %s %i terms, which add up to it again", (text, count) => {
  const terms = termsOf(parseStatement(`let v = ${text}`).be);
  expect(terms).toHaveLength(count);
  expect(textOf({ let: "v", be: sumOf(terms) })).toBe(`let v = ${text}`);
});
