import { ArgumentError } from "@exact-matching/core";
import { expect, test } from "vitest";
import { formatPredicate } from "./format-condition.ts";
import { formatLet } from "./format-expression.ts";
import { parseCondition, parsePredicate } from "./parse-condition.ts";
import { isLet, parseLet } from "./parse-expression.ts";

const [a, b, c] = ["a", "b", "c"].map((column) => ({ column }));
const is = (column, value) => ({ column, is: "=", value });

test.each([
  ["a-b-c", { op: "-", of: [a, b, c] }],
  ["a-(b - c)", { op: "-", of: [a, { op: "-", of: [b, c] }] }],
  ["a + b*c", { op: "+", of: [a, { op: "*", of: [b, c] }] }],
  ["a/b*c", { op: "*", of: [{ op: "/", of: [a, b] }, c] }],
  ["-a*-1e-3", { op: "*", of: [{ op: "-", of: [a] }, -0.001] }],
  ["2e-a", { op: "-", of: [{ column: "2e" }, a] }],
  ["[a-b]-left.[x y]", { op: "-", of: [{ column: "a-b" }, { column: "left.x y" }] }],
  ["0.10000000000000000001", { decimal: "0.10000000000000000001" }],
  ["MAX(a, abs, 2) # a comment", { op: "max", of: [a, { column: "abs" }, 2] }],
  ["km(lat, [lon, east])", { op: "km", columns: ["lat", "lon, east"] }],
  [
    "if(a = 2026-01-02,b-1,-c)",
    {
      if: [is("a", { word: "2026-01-02" })],
      yes: { op: "-", of: [b, 1] },
      no: { op: "-", of: [c] },
    },
  ],
])("let x = %s", (text, be) => {
  expect(parseLet(`let x=${text}`)).toEqual({ let: "x", be });
  expect(parseLet(formatLet({ let: "x y", be }))).toEqual({ let: "x y", be });
});

test("let is a keyword only where no range could start", () => {
  expect(["let to 4", "LET to = 4", "let x", "let", "each let: at most 1"].map(isLet)).toEqual([
    false,
    true,
    true,
    true,
    false,
  ]);
});

test.each([
  ["let x a", 6, 'expected "="'],
  ["let 5 = a", 4, "needs a name"],
  ["let x = a +", 11, "the rule ends"],
  ["let x = a b", 10, 'expected "+"'],
  ["let x = a^2", 9, "x * x"],
  ["let x = (a + b", 14, '")"'],
  ["let x = sqr(a)", 8, "did you mean sqrt?"],
  ["let x = constructor(a)", 8, "no function"],
  ["let x = 1 + abs(a, b)", 12, "write abs(x)"],
  ["let x = km(lat)", 8, "km(lat, lon)"],
  ["let x = round(a, b)", 8, "whole number of places"],
  ['let x = a + "b"', 12, "is text"],
  ["let x = if(a = 1, 2)", 19, "if(condition, x, y)"],
  ["let x = if(a - b > 1, 2, 3)", 13, "no arithmetic"],
  ["let x = 1e999999999", 8, "out of range"],
  [`let x = ${"(".repeat(40_000)}`, 40, "limit of 32"],
  [`let x = ${"1+1-".repeat(20_000)}1`, 2009, "more than 1000"],
  [`let x = max(${"1,".repeat(1000)}1)`, undefined, "limit of 1000"],
])("the mistake in %.40s is placed and explained", (text, offset, reason) => {
  expect(() => parseLet(text)).toThrow(
    expect.objectContaining({ offset, reason: expect.stringContaining(reason) }),
  );
});

test("a typed expression that is malformed is refused", () => {
  const loop = { op: "abs", of: [] };
  loop.of.push(loop);
  for (const be of [
    "a + b",
    Number.NaN,
    { op: "pow", of: [a, 2] },
    { op: "+", of: [a] },
    { op: "km", of: [a, b] },
    { decimal: "1 + a" },
    loop,
  ]) {
    expect(() => formatLet({ let: "x", be })).toThrow(ArgumentError);
  }
});

test.each([
  ["a = 1 or b = 2 and c = 3", [{ or: [[is("a", 1)], [is("b", 2), is("c", 3)]] }]],
  ["(a = 1 or b = 2) and c = 3", [{ or: [[is("a", 1)], [is("b", 2)]] }, is("c", 3)]],
  [
    "or = OR or contains contains [is]",
    [
      {
        or: [
          [is("or", { word: "OR" })],
          [{ column: "contains", is: "contains", value: { column: "is" } }],
        ],
      },
    ],
  ],
  [
    "is is not empty and empty is empty",
    [
      { column: "is", is: "not empty" },
      { column: "empty", is: "empty" },
    ],
  ],
])("where %s", (text, predicate) => {
  expect(parsePredicate(text)).toEqual(predicate);
  expect(parsePredicate(formatPredicate(predicate))).toEqual(predicate);
  expect(() => parseCondition(text)).toThrow("parsePredicate");
});

test.each([
  ["abs(a - b) > 1", "no arithmetic"],
  ["a > b + 1", "no arithmetic"],
  ["(a = 1 or b = 2", '")"'],
  ["a is blank", '"empty"'],
])("the condition %j is refused", (text, reason) => {
  expect(() => parsePredicate(text)).toThrow(reason);
});
