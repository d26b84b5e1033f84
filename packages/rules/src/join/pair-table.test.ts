import { expect, test } from "vitest";
import { built } from "../lists/lists.fixture.ts";

const SCORES = "paper|reviewer|score / P1|Ada|9 / P1|Bo|1 / P2|Ada|9 / P2|Bo|1";
const MEMBERS = { list: "name / a / b / c", everyone: true };

test.each([
  "paper|reviewer|bid / P1|Bo|yes / P2|Ada|no",
  "who|what|bid / bo|P1|yes / Ada|P2|no",
  "left|right|bid / Bo|P1|yes / Ada|P2|no",
  "x|y|bid / Bo|P1|yes / P2|Ada|no / P2|Ada|no",
])("%j joins on both names", (rows) => {
  const { cells, warnings } = built(SCORES, ["none where said.bid = no and bid = no"], {
    pairTables: [{ rows, as: "said" }],
  });
  expect([cells("said"), cells("bid"), warnings]).toEqual([
    ["0", "1", "1", "0"],
    ["", "yes", "no", ""],
    "",
  ]);
});

test("without a name it is called after its file, and adds no pair and no name", () => {
  const { cells, joins, warnings } = built(SCORES, [], {
    pairTables: ["a|b / P1|Ada / P1|Adá / P9|Bo"],
  });
  expect([cells("bids"), warnings]).toEqual([
    ["1", "0", "0", "0"],
    expect.stringContaining('"Adá" for "Ada"'),
  ]);
  expect(joins[0]).toMatchObject({ rows: 3, matched: 1, unused: ["Adá", "P9"] });
  expect(built(SCORES, [], { pairTables: ["a|b|score / P1|Ada|5"] }).cells("bids.score")).toEqual([
    "5",
    "",
    "",
    "",
  ]);
});

test("a row has a direction among givers and receivers, and none in a pool", () => {
  const pairTables = [{ rows: "giver|receiver / b|a / b|c", as: "past" }];
  expect(built(MEMBERS, [], { pairTables })).toMatchObject({ warnings: "" });
  expect(built(MEMBERS, ["let back = reverse.past"], { pairTables }).cells("back").join("")).toBe(
    "100001",
  );
  expect(built(MEMBERS, [], { pairTables }).cells("past").join("")).toBe("001100");
  expect(built(MEMBERS, [], { pairTables, pool: true }).cells("past").join("")).toBe("101");
});

test("numbered sides are told apart by their headings, or else with a warning", () => {
  const pairs = "paper|reviewer / 1|2 / 2|1";
  const listed = (headings) => built(pairs, [], { pairTables: [`${headings} / 1|2`] });
  expect([listed("reviewer|paper").cells("bids"), listed("reviewer|paper").warnings]).toEqual([
    ["0", "1"],
    "",
  ]);
  expect(listed("x|y").warnings).toContain('head its names "paper" and "reviewer"');
});

test("rows that differ are an error only for a rule that asks about the difference", () => {
  const options = {
    pool: true,
    pairTables: [{ rows: "x|y|month / a|b|May / b|a|June", as: "met" }],
  };
  expect(built(MEMBERS, ["none where met = 1"], options).cells("met")).toEqual(["1", "0", "0"]);
  expect(() => built(MEMBERS, ["none where month = May"], options)).toThrow(
    'line 3: "a" and "b" have a different "month" in line 2',
  );
});

test("a table can be joined to its column, and a missing number names the pair", () => {
  const options = {
    pairTables: ["a|b|bid / P1|Ada|yes / P2|Bo|no"],
    tables: ["bid|points / yes|2 / no|-1"],
  };
  expect(built(SCORES, [], options).cells("points")).toEqual(["2", "", "", "-1"]);
  expect(() => built(SCORES, ["maximize total points"], options)).toThrow(
    'bids.csv has no row for "P1" and "Bo"',
  );
});

test("what would mislead draws a warning or an error", () => {
  const grid = { rows: "left|right|value / Ada|P1|1 / Ada|P2|0", as: "allowed" };
  expect(built(SCORES, ["none where allowed = 0"], { pairTables: [grid] }).warnings).toContain(
    'The cell itself is "allowed.value"',
  );
  expect(built(SCORES, ["none where allowed.value = 0"], { pairTables: [grid] }).warnings).toBe("");
  expect(built(SCORES, [], { pairTables: ["a|b / x|y"] }).warnings).toContain(
    "No row of bids.csv matches",
  );
  expect(() => built(SCORES, [], { pairTables: [{ ...grid, as: "score" }] })).toThrow(
    'cannot be called "score"',
  );
});
