// A saved proof cites helpers and rows by number, so even an equivalent program would not fit it.
import { expect, test } from "vitest";
import { limit, problemOf, terms, wish } from "../bridges/tiny.fixture.ts";
import { programOf } from "./program.ts";
import { rowsOf } from "./rows.ts";

const VALUES = [-1, 2, 2, 3];
const count = (range, more) => limit([range], [terms([0, 0, 0, 0])], more);
const valued = (range, more) => limit([range], [terms([0, 0, 0, 0], VALUES)], more);

/** The pairs are a to d, and the helpers follow. */
function spelt({ pairs, coefficients, lower, upper }) {
  const sum = pairs.map((pair, at) => `${coefficients[at]}${String.fromCharCode(97 + pair)}`);
  return [lower, sum.join(" "), upper].filter((part) => Math.abs(part) !== Infinity).join(" <= ");
}

test.each([
  [
    "none or",
    count([2, 3], { orNone: true }),
    ["0 <= 1a 1b 1c 1d <= 3", "0 <= 1a 1b 1c 1d -2e", "1a 1b 1c 1d -3e <= 0"],
  ],
  ["mean", valued([-1, 2], { kind: "mean" }), ["-3a 1d <= 0"]],
  [
    "distinct at least",
    valued([2], { kind: "distinct" }),
    ["0 <= 1a -1e", "0 <= 1b 1c -1f", "0 <= 1d -1g", "2 <= 1e 1f 1g"],
  ],
  [
    "distinct at most",
    valued([0, 2], { kind: "distinct" }),
    ["1a -1e <= 0", "1b 1c -2f <= 0", "1d -1g <= 0", "0 <= 1e 1f 1g <= 2"],
  ],
  ["balance", wish("balance", count([])), ["0 <= 1a 1b 1c 1d -1e -1f -1g -1h <= 0"]],
  ["prefer a count", wish("prefer", count([3, 4])), ["3 <= 1a 1b 1c 1d 1e 1f 1g"]],
  ["prefer a total", wish("prefer", valued([-Infinity, 1])), ["-1a 2b 2c 3d -1e -2f -3g <= 1"]],
  [
    "prefer distinct",
    wish("prefer", valued([3], { kind: "distinct" })),
    ["0 <= 1a -1e", "0 <= 1b 1c -1f", "0 <= 1d -1g", "3 <= 1e 1f 1g 1h 1i 1j"],
  ],
  ["largest", wish("worst pair", valued([])), ["1b 1c 1d <= 0", "1 <= 1a 1b 1c 1d"], -1],
])("the rows for %s", (_, rule, rows, cap) => {
  const problem = rule.wish ? problemOf([], [rule]) : problemOf([rule]);
  const { limits } = programOf(problem, problem.goals.length, [cap]);
  expect(limits.flatMap((own) => Array.from(rowsOf(own), spelt))).toEqual(rows);
});
