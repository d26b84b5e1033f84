import { ArgumentError, LimitError } from "@exact-matching/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatRule } from "./format.ts";
import { RuleError } from "./mistake.ts";
import { parseRule } from "./parse.ts";
import { holdGoal, withBounds } from "./rewrite.ts";
import { readRules } from "./rules-file.ts";

test.each([
  ["EACH nurse, day: At Most 1 # a comment", { each: ["nurse", "day"], atMost: 1 }],
  [
    "total control.[birth year] least to 4.5e3",
    { total: "control.birth year", atLeast: { column: "least" }, atMost: 4500 },
  ],
  [
    "minimise count where rank>=4",
    { goal: "minimize", where: [{ column: "rank", is: ">=", value: 4 }] },
  ],
  [
    "none where a not in (C#, “x y”, 007)",
    {
      none: true,
      where: [{ column: "a", is: "not in", values: [{ word: "C#" }, "x y", { word: "007" }] }],
    },
  ],
  [
    'all where path = "C:\\temp"',
    { all: true, where: [{ column: "path", is: "=", value: "C:\\temp" }] },
  ],
  ["at most 2.99999999999999999999", { atMost: { decimal: "2.99999999999999999999" } }],
])("%s", (text, rule) => {
  expect(parseRule(text)).toEqual(rule);
  expect(parseRule(formatRule(rule))).toEqual(rule);
});

test("a typed rule's text is one clean line that parses back to it", () => {
  const pieces = [
    ..."\"[]\\#\n\r\t ,:()=<'“”.\u202e\ud800é1",
    "\\n",
    "\\u0041",
    "where",
    "and",
    "to",
    "total",
    "at",
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 4 })
    .map((parts) => parts.join(""));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const column = fc.record({ column: text });
  const one = fc.oneof(
    fc.record({
      column: text,
      is: fc.constantFrom("=", "!=", "<", ">="),
      value: fc.oneof(text, number, column),
    }),
    fc.record({
      column: text,
      is: fc.constantFrom("in", "not in"),
      values: fc.array(fc.oneof(text, number), { minLength: 1, maxLength: 3 }),
    }),
  );
  const shared = { total: text, where: fc.array(one, { minLength: 1, maxLength: 3 }) };
  const limit = (amount) =>
    fc.record(
      { each: fc.array(text, { minLength: 1, maxLength: 2 }), ...shared, ...amount },
      { requiredKeys: Object.keys(amount) },
    );
  const rule = fc.oneof(
    fc.record(
      { goal: fc.constantFrom("minimize", "maximize"), ...shared },
      { requiredKeys: ["goal"] },
    ),
    limit({ exactly: fc.oneof(number, column) }),
    limit({ atLeast: column, atMost: fc.oneof(number, column) }),
    limit({ none: fc.constant(true) }),
  );
  fc.assert(
    fc.property(rule, (typed) => {
      const line = formatRule(typed);
      expect(line).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
      expect(parseRule(readRules(line)[0].text)).toEqual(typed);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["each paper: exacly 3", 12, 'did you mean "exactly"?'],
  ["minimze total cost", 0, 'did you mean "minimize"?'],
  ["each paper: 3", 12, '"exactly 3" or "at most 3"'],
  ["each paper exactly 3", 11, 'expected ":"'],
  ["each first name: at most 1", 11, "[brackets]"],
  ["minimize cost", 9, '"total cost"'],
  ["at most 1,000", 9, "no thousands mark"],
  ["at most", 7, "the rule ends"],
  ["4 to 2", 0, '"2 to 4"'],
  ["none where a == 1", 13, 'did you mean "="?'],
  ["none where a => 1", 13, 'did you mean ">="?'],
  ["at most 10%", 8, "a count or a sum"],
  ["none where a = New York", 19, '"quotes"'],
  ["none where a = 'x'", 15, "double quotes"],
  ['none where a = "x', 15, "never closed"],
  ["none wher a = 1", 5, 'did you mean "where"?'],
  ["", 0, "the rule ends"],
])("the mistake in %j is placed and explained", (text, offset, reason) => {
  expect(() => parseRule(text)).toThrow(RuleError);
  expect(() => parseRule(text)).toThrow(
    expect.objectContaining({ offset, reason: expect.stringContaining(reason) }),
  );
});

test.each([
  [{ each: "a", atmost: 1 }, 'did you mean "atMost"?'],
  [{ exactly: 1, atMost: 2 }, "exactly and atMost"],
  [{ atMost: "1 where a = b" }, "a bound is"],
  [{ atMost: Number.NaN }, "a bound is"],
  [{ none: false }, "none is true"],
  [{ goal: "minimize", each: "a" }, 'cannot have "each"'],
  [{ none: true, where: "a = b" }, "where is a list"],
  [{ none: true, where: [{ column: "a", is: "= 1 and b =", value: 1 }] }, '"is" is'],
  [{ none: true, where: [{ column: "a", is: "=", value: { word: "x and b = y" } }] }, "a value is"],
])("the typed rule %j is refused", (rule, reason) => {
  expect(() => formatRule(rule)).toThrow(ArgumentError);
  expect(() => formatRule(rule)).toThrow(reason);
});

test("an overlong rule is refused", () => {
  expect(() => parseRule(`none where a = ${"x".repeat(100_000)}`)).toThrow(LimitError);
});

test("a rules file keeps its line numbers", () => {
  expect(readRules("\ufeff# loads\r\nat most 1 # why\r\n\r\n  none\n")).toEqual([
    { text: "at most 1 # why", line: 2 },
    { text: "none", line: 4 },
  ]);
});

test("goals become limits, and limits get new bounds", () => {
  expect(holdGoal("minimize count where rank >= 4", 6)).toBe("at most 6 where rank >= 4");
  expect(holdGoal("maximize total [my score]", 1.85)).toBe("total [my score] at least 1.85");
  expect(withBounds("each paper: exactly 3", { atLeast: 2 })).toBe("each paper: 2 to 3");
  expect(withBounds("each paper: least to 4", { atMost: 5 })).toBe("each paper: least to 5");
  expect(withBounds("total gain none", { atMost: 2 })).toBe("total gain 0 to 2");
  expect(withBounds("2 to 3", { atMost: 2 })).toBe("exactly 2");
  expect(withBounds("none where bid = no", { atMost: 2 })).toBe("at most 2 where bid = no");
});
