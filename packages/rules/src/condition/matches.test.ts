import { edgeAt } from "@exact-matching/core";
import { expect, test } from "vitest";
import { tableFromMatrix } from "../table/from-values.ts";
import { build, table } from "../tables.fixture.ts";
import { graphWhere } from "../view/graph-where.ts";

const BIDS = "who|what|bid|score|floor / a|x|Yes|1.0|1 / a|y|no|2|3 / b|x|score||0 / b|y|yes|10|9";
const matching = (condition, options = {}) =>
  build(BIDS, [`at most 1 where ${condition}`], options).last[0].slice(4);

test.each([
  ["BID = YES", "ax by"],
  ["bid != yes", "ay bx"],
  ['bid not in (yes, "score")', "ay"],
  ["score = 1", "ax"],
  ['score = "1"', ""],
  ['score = ""', "bx"],
  ["score = floor", "ax"],
  ["bid = yes and score > 9", "by"],
  ["left = a and score <= [floor]", "ax ay"],
])("%s", (condition, pairs) => expect(matching(condition)).toBe(pairs));

test("a word that is a value and a heading is refused", () => {
  expect(() => matching("bid = score")).toThrow('write "score" or [score]');
});

test("a misspelt column is not taken for text", () => {
  expect(() => matching("score > flor")).toThrow("did you mean floor?");
  expect(() => matching("bid = left.aeg", { tables: ["who|age / a|1"] })).toThrow(
    "did you mean left.age?",
  );
});

test("a value that matches no cell draws a warning", () => {
  expect(build(BIDS, ["none where bid = noo"]).notes).toContain(
    'Did you mean "no"? Its values are "Yes", "no", "score", "yes".',
  );
  expect(build(BIDS, ["all where left = a and bid = yes and right = y"]).notes).toContain(
    "No pair meets",
  );
});

test("a missing number is an error, unless it is supplied or its pair is removed", () => {
  expect(() => matching("score < 2")).toThrow(
    expect.objectContaining({
      rule: 0,
      line: 4,
      message: expect.stringContaining('pairs.csv, line 4: "score" is empty'),
    }),
  );
  expect(matching("score < 2", { empty: 0 })).toBe("ax bx");
  expect(matching("score = 0", { empty: 0 })).toBe("bx");
  expect(build(BIDS, ['none where bid = "score"', "none where score < 2"]).last).toEqual([
    "0..0 ax",
  ]);
  expect(() => build(BIDS, ['at most 0 where bid = "score"', "none where score < 2"])).toThrow(
    "line 4",
  );
});

test("names that are numbers, or too long for one, keep their identity", () => {
  const ids = "l|r|id / 1|x|12345678901234567890 / 01|x|12345678901234567891";
  expect(build(ids, ["none where l = 1"]).last).toEqual(["0..0 1x"]);
  expect(build(ids, ["none where id = 12345678901234567891"]).last).toEqual(["0..0 01x"]);
});

test("a name that is spelt exactly is not confused with one in another case", () => {
  const twins = "l|r / aB|x / Ab|x";
  expect(build(twins, ['none where l = "aB"'])).toMatchObject({ last: ["0..0 aBx"], notes: "" });
  expect(build(twins, ["none where l = ab"])).toMatchObject({
    last: ["0..0 Abx aBx"],
    notes: expect.stringContaining('"Ab", "aB"'),
  });
});

test("many rules on a column of numbers find the same pairs as one", () => {
  const pairs = tableFromMatrix([[0, -0, 2.5]]);
  for (const count of [1, 30]) {
    expect(build(pairs, Array(count).fill("none where value = 0")).last).toEqual(["0..0 00 01"]);
    expect(build(pairs, Array(count).fill('none where value = "2.5"')).last).toEqual(["0..0 02"]);
  }
});

test("a pool's pair meets a condition in either direction", () => {
  const pool = (rule) =>
    build("l|r / b|a / b|c / a|c", [rule], { pool: true, tables: ["name|age / a|1 / b|2 / c|2"] })
      .last;
  expect(pool("all where left = c and right = a")).toEqual(["1..1 ac"]);
  expect(pool("none where name = b")).toEqual(["0..0 ab bc"]);
  expect(pool("none where left.age > right.age")).toEqual(["0..0 ab ac"]);
  expect(() => pool("none where age = 1")).toThrow("left.age or right.age");
});

test("tests that pick few pairs find the same ones as a scan", () => {
  const pairs = tableFromMatrix(
    Array.from({ length: 40 }, (_, a) => Array.from({ length: 40 }, (_, b) => (a * b) % 7)),
  );
  for (const pool of [false, true]) {
    const [indexed, scanned] = [
      "left in (31, 4, 5)",
      "left >= 4 and left <= 31 and left not in (6)",
    ].map(
      (tests) =>
        build(
          pairs,
          [
            `none where ${tests} and value = 3 and left not in (${Array.from({ length: 24 }, (_, at) => 7 + at)})`,
          ],
          { pool },
        ).last[0],
    );
    expect(indexed).toBe(scanned);
    expect(indexed.split(" ").length).toBeGreaterThan(10);
  }
});

test("a condition colours a graph", () => {
  const notes = [];
  const graph = graphWhere(table(BIDS), "bid in (yes, maybe)", {
    onNote: (note) => notes.push(note),
  });
  expect(Array.from(graph.red, (_, edge) => Object.values(edgeAt(graph, edge)).join(" "))).toEqual([
    "a x red",
    "a y blue",
    "b x blue",
    "b y red",
  ]);
  expect(notes).toEqual([expect.stringContaining('"maybe"')]);
  expect(() => graphWhere(table(BIDS), "score < 1")).toThrow("line 4");
});
