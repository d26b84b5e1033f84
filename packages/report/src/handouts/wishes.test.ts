import { expect, it } from "vitest";
import { assignmentReport } from "../assignment/assignment-report.ts";
import { textOf } from "../samples.fixture.ts";
import { allocate } from "./allocation.fixture.ts";
import { peopleLines } from "./findings.ts";

const LISTS = "A Art 1, A Bees 2, B Art 1, B Cod 2, C Bees 1, C Art 2";
const SCORES = "r1 p1 0.9, r1 p2 0.25, r2 p1 0.5, r2 p2 0.1, r1 p3 0.7";
const ranked = (...rules) => allocate("pupil workshop rank", LISTS, rules);
const scored = (...rules) =>
  allocate("reviewer paper score", SCORES, [
    "each paper: exactly 1",
    "each reviewer: at most 3",
    ...rules,
  ]);
const twins = (...rules) => allocate("pupil workshop rank", "A Art 1, B Art 1", rules);

it.each([
  [
    () => ranked("each pupil: exactly 1", "each workshop: none or 2 to 3"),
    '2 of 3 workshops did not open: "Bees", "Cod".',
    "3 in 1 workshop; 1 is at the limit; 2 did not open",
  ],
  [
    () => ranked("each workshop: at most 3", "each rank: none or 3 to 4", "minimize total rank"),
    '1 of the 2 under "each rank: none or 3 to 4" did not open: "2".',
    "1 did not open",
  ],
  [
    () => ranked("none or 5 to 6"),
    '3 of 3 pupils are left out: "A", "B", "C".',
    "none, which the rule allows",
  ],
  [
    () => scored("prefer each reviewer: at least 3"),
    /^"prefer each reviewer: at least 3" is missed by 3 in all: "r\d has \d"/,
    "3the least possible miss",
  ],
  [
    () => scored("prefer each reviewer: at most 2"),
    '"prefer each reviewer: at most 2" is met in full.',
    "is met in full",
  ],
  [
    () => scored("maximize smallest total score per paper"),
    'Worst off for "maximize smallest total score per paper", at 0.25: "p2".',
    "How many have it",
  ],
  [
    () => scored("maximize smallest score"),
    'The worst pair for "maximize smallest score", at 0.25: "r1 – p2".',
    "0.25the most possible",
  ],
  [
    () =>
      scored(
        "let cost = 1 - score",
        "each reviewer: mean cost at most 0.6",
        "balance count per reviewer",
      ),
    "Each reviewer has 1 to 2 papers: 1 reviewer has 1 and 1 has 2.",
    /5the least possible sum of squared loads.*let cost = 1 - score/,
  ],
  [
    () => twins(),
    'Another assignment is just as good, and differs for: "A", "B".',
    "A tie decided who got what",
  ],
  [() => twins("lottery 7"), 'Ties were drawn by lottery, with the seed "7".', "lottery 7drawn"],
])("words a wish for the terminal and the report (%#)", async (solve, line, shown) => {
  const allocation = await solve();
  expect(peopleLines(allocation)).toContainEqual(
    typeof line === "string" ? line : expect.stringMatching(line),
  );
  const text = textOf(await assignmentReport(allocation));
  expect(text).toMatch(shown);
  expect(text).not.toMatch(/NaN|undefined/);
});

it("offers a lottery that works, and whose weights are nobody's cost", async () => {
  const [, rule] = /add "(.*)" as the last rule/.exec(peopleLines(await twins()).join());
  expect(peopleLines(await scored(rule)).join()).not.toMatch(/worst|hash/i);
  expect(peopleLines(await twins(rule)).at(-1)).toContain("drawn by lottery");
});
