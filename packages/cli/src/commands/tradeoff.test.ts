import { expect, it } from "vitest";
import { PROJECTS, workspace } from "../command.fixture.ts";

/** One name with 30 partners, each dearer and lighter than the one before. */
const STAIRS = `who,what,cost,weight\n${Array.from({ length: 30 }, (_, at) => `a,b${at},${at},${29 - at}\n`).join("")}`;
const GOALS = '"minimize total cost" "minimize total weight"';

it("shows a short table with both ends, and saves every point", () => {
  const { exmatch, read } = workspace({ "in.csv": STAIRS });
  const { status, stdout } = exmatch(`tradeoff in.csv ${GOALS} --output all.csv --report all.html`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^There are 30 .*^ +0 +29 .*^ +29 +0 .*20 of 30.*maximize count/ms);
  expect(read("all.html")).toContain("<svg");
  const lines = read("all.csv").trimEnd().split("\n");
  expect(lines).toHaveLength(31);

  const [cost, weight, rule] = lines[8].split(",");
  const { goals } = JSON.parse(exmatch(`assign in.csv ${GOALS} "${rule}" --json`).stdout);
  expect(goals.slice(1).map(({ value }) => `${value}`)).toEqual([cost, weight]);
});

it.each([
  ['"minimize count where rank > 2" "none where rank > 1"', 1, "conflict"],
  ['"minimize count where rank > 2" --time-limit 0', 3, "there may be more"],
  ["", 2, "exactly two goals, not 1"],
])("with %j exits with %i", (args, code, words) => {
  const { status, stdout, stderr } = workspace().exmatch(`tradeoff ${PROJECTS} ${args}`);
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(words)]);
});
