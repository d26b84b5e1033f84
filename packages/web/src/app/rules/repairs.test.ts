import { expect, it } from "vitest";
import { repaired } from "./repairs.ts";

const rules = ["each student: exactly 1", " none where rank > 2", "minimize total rank"];

it("rewrites a rule in its place, and states an assumed one", () => {
  const upper = { side: "upper", by: 2 };
  expect(repaired(rules, { ...upper, rule: "none where rank > 2", atMost: 2 }).rules).toEqual(
    rules.with(1, "at most 2 where rank > 2"),
  );
  expect(repaired(rules, { ...upper, rule: "each project: at most 1", atMost: 3 }).rules).toEqual([
    ...rules,
    "each project: at most 3",
  ]);
});

it("asks for as many pairs as possible when nobody needs one any more", () => {
  const repair = { rule: rules[0], side: "lower", by: 1, atLeast: 0 };
  expect(repaired(rules, repair).rules).toEqual([
    "maximize count",
    ...rules.with(0, "each student: 0 to 1"),
  ]);
});

it("offers nothing where the limits are a column's", () => {
  expect(
    repaired(rules, { rule: "each project: at most places", side: "upper", by: 1 }),
  ).toBeUndefined();
});
