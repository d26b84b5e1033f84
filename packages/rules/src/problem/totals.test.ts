import { expect, test } from "vitest";
import { build, table } from "../tables.fixture.ts";

const costs = (cells, mark) =>
  table(
    ["l|r|cost", ...cells.map((cell, at) => `a|b${at}|${cell}`)].join(" / "),
    "pairs.csv",
    mark,
  );
const goalOf = (cells, { mark, rules = [], ...options } = {}) =>
  build(costs(cells, mark), [...rules, "minimize total cost"], options).goal;

test.each([
  [["0.1", "-0.25", "3"], 2, [10, -25, 300]],
  [["1000000000000", "1", "0.01"], 2, [1e14, 100, 1]],
  [["2.000000000000000000e+00", "1.50"], 1, [20, 15]],
  [["1e30", "-3e25"], -15, [1e15, -3e10]],
  [["1e-300", "2e-301"], 301, [10, 2]],
  [["1,5", "1.234"], 1, [15, 12340]],
  [["1,234.5", "1,000"], 1, [12345, 10000]],
  [["1 234,5", "−2"], 1, [12345, -20]],
  [["1.234", "2"], 3, [1234, 2000]],
])("%j are exact", (cells, decimals, coefficient) => {
  expect(goalOf(cells)).toMatchObject({ decimals, rounded: false, coefficient });
});

test("values are rounded only as far as sums need", () => {
  expect(goalOf(["1e12", "0.0625", "0.00004"])).toMatchObject({
    decimals: 3,
    rounded: true,
    coefficient: [1e15, 63, 0],
  });
  expect(goalOf(["1.00000000000000000001"])).toMatchObject({ rounded: true, coefficient: [1] });
});

test("the sides' limits tell how many values can add up", () => {
  const cells = ["1", ...Array(9).fill("500000000000000")];
  expect(goalOf(cells).rounded).toBe(false);
  expect(goalOf(cells, { rules: ["each l: at most 2"] })).toMatchObject({
    rounded: true,
    decimals: -1,
  });
  expect(goalOf(cells, { rules: ["each l: at most 2", "at most 1"] }).rounded).toBe(true);
});

test("a forbidden pair needs no cost, and a huge one rounds nothing", () => {
  const rules = ["none where r != b0"];
  expect(goalOf(["0.5", "", "Inf", "1e30"], { rules })).toMatchObject({
    rounded: false,
    coefficient: [5, 0, 0, 0],
  });
  expect(goalOf(["0.5", "7"], { rules }).coefficient).toEqual([5, 70]);
});

test.each([
  [["1,234", "2"], undefined],
  [["1.234", "2"], "unknown"],
  [["1,5", "2.5"], undefined],
])("%j is doubtful", (cells, mark) => {
  expect(() => goalOf(cells, { mark, empty: 0 })).toThrow(/line 2: .*--decimal/);
  expect(() => goalOf(cells, { mark, rules: ["none where cost = 2"] })).toThrow("--decimal");
});

test("a stated mark settles it", () => {
  expect([".", ","].map((mark) => goalOf(["1,234"], { mark }).decimals)).toEqual([0, 3]);
  expect(build(costs(["1,5"]), ["minimize total cost"]).notes).toContain("decimal comma");
});

test("`empty` stands in for a cell without a digit, and for nothing else", () => {
  expect(goalOf(["", "NA", "1"], { empty: 0.5 }).coefficient).toEqual([5, 5, 10]);
  expect(build(costs(["NA"]), ["minimize total cost"], { empty: 0 }).notes).toContain('"NA"');
  for (const cell of ["12 kg", "0x10", "Inf"])
    expect(() => goalOf([cell], { empty: 0 })).toThrow("line 2");
});

test.each([
  ["total cost 0.111 to 0.299", "2..2"],
  ["total cost -0.19 to -0.11", "-1..-2"],
  ["total cost exactly 0.3", "3..3"],
  ["at most 2.99999999999999999999", "..2"],
  ["total cost -1e300 to 1e300", ".."],
  ["at least 1e300", `${2 ** 51 + 1}..`],
])("the bounds of %s go inwards", (rule, bounds) => {
  expect(build(costs(["0.1"]), [rule]).last).toEqual([`${bounds} ab0`]);
});

test("a pool's total over a column of the names adds both ends", () => {
  const pool = (rule) =>
    build("l|r / b|a / b|c", [rule], { pool: true, tables: ["name|need / a|0.1 / b|0.2 / c|4"] });
  expect(pool("maximize total need").goal).toMatchObject({ decimals: 1, coefficient: [3, 42] });
  expect(() => pool("maximize total left.need")).toThrow("no direction");
});

test.each([
  ["cost / 4", 2, [25, 50, 75]],
  ["cost / 3", 6, [333333, 666667, 1000000]],
  ["cost * 0.5 * 2", 0, [1, 2, 3]],
])("a total of %s has the fewest decimals that hold it", (formula, decimals, units) => {
  const pairs = "left|right|cost / a|x|1 / b|x|2 / c|x|3";
  const goal = build(pairs, [`let v = ${formula}`, "minimize total v"]).problem.goals.at(-1);
  expect([goal.decimals, goal.rounded, [...goal.coefficient]]).toEqual([decimals, false, units]);
});
