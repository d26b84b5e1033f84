import { optimize } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import { ArgumentError } from "@exact-matching/core";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import { describe, expect, it } from "vitest";
import { COURSE_RULES, course, textOf } from "../samples.fixture.ts";
import { assignmentReport } from "./assignment-report.ts";

const built = course(COURSE_RULES);
const result = await optimize(built.problem);
const sides = { left: "student", right: "project" };
const page = await assignmentReport({ ...built, result, sides, notes: ["one row was skipped"] });
const part = (id, of = page) =>
  textOf(of.match(new RegExp(`<section id="${id}">.*?</section>`, "s"))[0]);

async function reportOn(rules, options) {
  const other = course(rules, options);
  return assignmentReport({ ...other, result: await optimize(other.problem) });
}

describe("the best assignment", () => {
  it("has its goals, the assumed one marked", () => {
    expect(textOf(page)).toContain("The best assignment has 3 pairs.");
    expect(textOf(page)).toContain("maximize count assumed3the most possible");
    expect(textOf(page)).toContain("minimize total rank4the least possible");
    for (const fact of verify(built.problem, result).established)
      expect(textOf(page)).toContain(fact);
  });

  it("opens with who got their first choice, and who is left out", () => {
    expect(textOf(page.match(/<p class="lead">.*?<\/p>/s))).toBe(
      "2 of 4 students got their first choice and 1 their second. 1 of 4 students is left out: Dev. No lottery was drawn.",
    );
    expect(part("people")).toContain("Worst off of those placed, with their second choice: Cy");
    expect(part("by-right")).toContain("By projectBees2Ana Ben Ice1Cy");
  });

  it("shows how near each rule is to its limit", () => {
    expect(part("rules")).toContain(
      "each project: at most places1 to 2 in each of 2 projects; 2 are at the limit",
    );
    expect(part("rules")).toContain("total hours at most 10.54.5; the limit is 10.5");
    expect(part("source")).toContain("One row was skipped.");
  });

  it("draws the spread of costs and loads, and lists the rows with all their columns", () => {
    const bars = part("spread").replaceAll(" ", "");
    expect(bars).toContain("minimizetotalrankApairaddsPairs" + "12" + "21");
    expect(bars).toContain("atmostplacesLoadHowmanyhaveit" + "11" + "21");
    expect(part("pairs")).toContain("CyIce21.51");
  });
});

it("names everyone in full and in reading order, and folds nothing away", async () => {
  const students = Array.from({ length: 1200 }, (_, at) => `${"long ".repeat(40)}S${at};`);
  const rows = students.map((student, at) => ({ note: "x", student, project: `P${at % 100}` }));
  const many = buildProblem(tableFromObjects(rows, { left: "student", right: "project" }), [
    "each project: at most 10",
  ]);
  const report = await assignmentReport({ ...many, result: await optimize(many.problem), sides });
  const named = (id) => part(id, report).match(/(?:long ){40}S\d+;/g);
  const placed = new Set(named("pairs"));
  expect(named("pairs")).toEqual(students.filter((student) => placed.has(student)));
  expect(named("left-out")).toEqual(students.filter((student) => !placed.has(student)));
  expect(part("pairs", report)).toContain("studentprojectnote");
  expect(report).not.toContain("<details");
});

it("takes nothing from the result that the checker has not checked", async () => {
  const labels = { method: "magic", assumed: [], stopped: "aborted", explanation: "Trust me." };
  const relabelled = {
    ...built,
    result: { ...result, ...labels },
    sides,
    notes: ["one row was skipped"],
  };
  expect(await assignmentReport(relabelled)).toBe(page);
});

it("shows nothing of a result that is rejected, or whose check was stopped", async () => {
  for (const options of [
    { result: { ...result, pairs: result.pairs.slice(1) } },
    { result: "<b>" },
    { result, signal: AbortSignal.abort() },
  ]) {
    const text = textOf(await assignmentReport({ ...built, ...options }));
    expect(text).toContain("none of");
    expect(text).not.toMatch(/verified|optimal|Ana/);
  }
});

it("claims no more of a stopped search than it found", async () => {
  const stopped = await optimize(built.problem, { signal: AbortSignal.abort() });
  const text = textOf(await assignmentReport({ ...built, result: stopped }));
  expect(text).toContain("No assignment was found, and none was ruled out.");
});

it("names a conflict, whom it is about, and the least change that removes it", async () => {
  const rules = [
    "each student: exactly 1",
    "each project: at most places",
    "total hours at most 99",
  ];
  const report = await reportOn(rules);
  expect(textOf(report)).toContain("These 2 rules cannot hold together, but without any one");
  const conflict = part("conflict", report);
  expect(conflict).toContain("These 4 need at least 4 in all: Ana Ben Cy Dev");
  expect(conflict).toContain("is to raise every limit by 1.");
  expect(conflict).not.toContain("hours");
});

it("counts both ends of a pool's pairs", async () => {
  const pool = course(["each name: at most 2", "maximize total hours"], { pool: true, tables: [] });
  const best = await optimize(pool.problem);
  const report = await assignmentReport({ ...pool, result: best });
  expect(textOf(report)).toContain("The best assignment has 4 pairs.");
  expect(part("rules", report)).toContain("in each of 6 groups");
});

it("refuses options of the wrong kind", async () => {
  for (const wrong of [
    { problem: {} },
    { notes: "a" },
    { sides: {} },
    { title: 1 },
    { rowsOf: 1 },
  ]) {
    await expect(assignmentReport({ ...built, result, ...wrong })).rejects.toThrow(ArgumentError);
  }
});
