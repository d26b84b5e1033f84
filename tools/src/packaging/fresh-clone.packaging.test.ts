import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { attempt, newRepository, run, scratchFolder, studentProjects } from "./projects.fixture.ts";

const clone = scratchFolder();
const start = "npm start --silent --";

function edit(file, change) {
  const path = join(clone, file);
  const before = readFileSync(path, "utf8");
  writeFileSync(path, change(before));
  return () => writeFileSync(path, before);
}

beforeAll(() => newRepository(clone));

describe("npm start in a fresh clone", { timeout: 300_000 }, () => {
  it("sets up, and leaves standard input and output to the command", () => {
    const input = readFileSync(join(clone, "examples/shifts.csv"));
    const { stdout, stderr } = attempt(clone, `${start} solve - -k 3 --json`, input);
    expect(stdout, stderr).toMatch(/^\{/);
    expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", red: 2 });
    expect(run(clone, "git status --porcelain")).toBe("");
  });

  it("sets up only once, and hands on the exit code", () => {
    const infeasible = attempt(clone, `${start} solve examples/shifts.csv -k 0`);
    expect(infeasible).toMatchObject({ status: 1, stderr: "" });
    expect(attempt(clone, `${start} solve examples/shifts.csv`).status).toBe(2);
  });

  it("runs the example of student projects", () => {
    const { input, rules } = studentProjects("examples/projects");
    expect(run(clone, `${start} assign ${input} ${rules}`)).toContain("22, the least possible");
  });

  it("never runs a stale build", () => {
    const answer = () => run(clone, `${start} solve examples/shifts.csv -k 4`);
    const file = "packages/core/src/result/status.ts";
    const undo = edit(file, (text) => text.replace("reaches the limit", "has been edited"));
    expect(answer()).toContain("has been edited");
    undo();
    expect(answer()).toContain("reaches the limit");
  });

  it("does not let a broken build pass for an answer", () => {
    edit("packages/core/src/index.ts", (text) => `${text}\nexport {`);
    expect(attempt(clone, `${start} --version`)).toMatchObject({ status: 70, stdout: "" });
  });
});
