import { expect, it } from "vitest";
import { allocate } from "./allocation.fixture.ts";
import { ordinal, peopleLines } from "./findings.ts";
import { nounOf } from "./nouns.ts";

const LISTS = "S2 P1 1, S2 P2 3, S10 P1 1, S10 P2 2, S3 P1 1, S3 P10 4, S4 P3 1, S4 P1 2";
const BEST = ["minimize total rank"];

it("says who got which choice, who is worst off, and what nobody got", async () => {
  const allocation = await allocate("student project rank", LISTS, [
    "each project: at most 2",
    ...BEST,
  ]);
  expect(peopleLines(allocation)).toEqual([
    "3 of 4 students got their first choice and 1 their second.",
    "Nobody is left out.",
    'Worst off, with their second choice: "S10".',
    '1 of 4 projects is given to nobody: "P10".',
    "Each project has 0 to 2 students: 1 project has none, 2 have 1 and 1 has 2.",
  ]);
});

it("counts those left out among the people, and in reading order", async () => {
  const allocation = await allocate("student project rank", LISTS, [
    "none where student != S4",
    ...BEST,
  ]);
  expect(peopleLines(allocation).slice(0, 2)).toEqual([
    "1 of 4 students got their first choice.",
    '3 of 4 students are left out: "S2", "S3", "S10".',
  ]);
});

it("does not call what was not chosen a choice", async () => {
  const allocation = await allocate("left right rank", "a x 1, a y 9, b x 1, b y 8", BEST);
  expect(peopleLines({ ...allocation, unlisted: 8 })).toEqual([
    "1 of 2 people got their first choice and 1 something they did not choose.",
    "Nobody is left out.",
    'Worst off, with something they did not choose: "b".',
  ]);
});

it("finds the side that chose", async () => {
  const rows = LISTS.replace(/(S\d+) (P\d+)/g, "$2 $1");
  expect(peopleLines(await allocate("project student rank", rows, BEST))[0]).toMatch(
    /^2 of 4 students got/,
  );
});

it.each([
  ["a class rank", "a x 1, a y 1, b x 2, b y 2", BEST],
  ["a rank of which more is better", "a x 1, a y 2, b x 3, b y 1", ["maximize total rank"]],
  ["ranks that start above 1", "a x 4, a y 2, b x 3, b y 5", BEST],
  ["fractions", "a x 1, a y 2.5, b x 1, b y 3.5", BEST],
])("does not take %s for choices", async (_, rows, rules) => {
  expect(peopleLines(await allocate("student project rank", rows, rules)).join()).not.toContain(
    "choice",
  );
});

it("names the worst pair where there are no ranks", async () => {
  const rows = "r1 p1 0.9, r1 p2 0.25, r2 p1 0.5, r3 p2 0.1";
  const rules = [
    "each reviewer: at most 2",
    "each paper: at most 2",
    "none where score < 0.2",
    "maximize total score",
  ];
  expect(peopleLines(await allocate("reviewer paper score", rows, rules))).toEqual([
    '1 of 3 reviewers is left out: "r3".',
    'The worst pair for "maximize total score", at 0.25: "r1 – p2".',
    "Each reviewer has 0 to 2 papers: 1 reviewer has none, 1 has 1 and 1 has 2.",
    "Each paper has 1 to 2 reviewers: 1 paper has 1 and 1 has 2.",
  ]);
});

it("counts both ends in a pool, and says nothing without a solution", async () => {
  const triangle = [
    "a b",
    "A B, B C, C A, C \u001b",
    ["each name: at most 2", 'none where b = "\\u001b"'],
    { pool: true },
  ];
  expect(peopleLines(await allocate(...triangle))).toEqual([
    '1 of 4 names is left out: "\\u001b".',
    "Each name has 0 to 2 partners: 1 name has none and 3 have 2.",
  ]);
  expect(peopleLines(await allocate("a b", "A B", ["at least 2"]))).toEqual([]);
});

it.each([
  ["Student name", "student", "students"],
  ["class_id", "class", "classes"],
  ["Activities", "activity", "activities"],
  ["Person", "person", "people"],
  ["Day", "day", "days"],
  ["E-mail address", 'name under "E-mail address"', 'names under "E-mail address"'],
  ["left", "name on the left", "names on the left"],
])("speaks of the heading %s", (left, one, many) => {
  expect(nounOf({ problem: {}, sides: { left, right: "right" } }, "left")).toMatchObject({
    one,
    many,
  });
});

it("spells ordinals", () => {
  expect([3, 11, 12, 21, 22, 113].map(ordinal).join(" ")).toBe("third 11th 12th 21st 22nd 113th");
});

it("takes a pool's pair for as bad as its worse end", async () => {
  const options = { pool: true, tables: [["name age", "A 30, B 50, C 35, D 40"]] };
  const allocation = await allocate("a b", "A B, C D", ["minimize largest age"], options);
  expect(peopleLines(allocation)).toContain(
    'The worst pair for "minimize largest age", at 50: "A – B".',
  );
});
