import { writeFileSync } from "node:fs";
import { readGraph, verify } from "@exact-matching/engine";
import { expect, it } from "vitest";
import { PROJECTS, TABLES, workspace } from "../command.fixture.ts";

it("accepts a result from a pipe, with the same reader flags as solve", () => {
  const { shell } = workspace({
    "bids.txt": "bid|who|what\nyes|a|x\nmaybe|a|y\nno|b|y\nyes|b|x\n",
  });
  const flags =
    "--delimiter bar --left who --right what --color bid --red maybe --blue yes --skip no";
  const { status, stdout } = shell(
    `exmatch solve bids.txt -k 2 --json ${flags} | exmatch verify bids.txt - ${flags}`,
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Accepted\./);
});

it.each([
  ["a set without partners", "-k 2", "hall"],
  ["a bound on the count", "-k 0 --cover maximum", "counts"],
])("accepts %s in a vast matrix, with or without its empty rows", (_, question, part) => {
  const matrix = "%%MatrixMarket matrix coordinate real general\n300 500000 2\n1 1 -1\n300 7 1\n";
  const { exmatch, read, path } = workspace({ "vast.mtx": matrix });
  exmatch(`solve vast.mtx ${question} --output short.json`);
  exmatch(`solve vast.mtx ${question} --output whole.json --keep-empty`);
  expect(JSON.parse(read("whole.json")).certificate).toHaveProperty(part);
  expect(exmatch("verify vast.mtx short.json").status).toBe(0);
  expect(exmatch("verify vast.mtx whole.json").status).toBe(0);
  // The first release kept every row, and its results do not say how they were read.
  const old = { ...JSON.parse(read("whole.json")), reading: undefined };
  writeFileSync(path("old.json"), JSON.stringify(old));
  expect(exmatch("verify - old.json", { input: matrix }).status).toBe(0);
  expect(verify(readGraph(matrix).graph, old).accepted).toBe(true);
});

it("rejects a false claim, and a file that is no result, with 1", () => {
  const { exmatch } = workspace();
  const result = JSON.parse(exmatch("solve shifts.csv -k 3 --json").stdout);
  const input = JSON.stringify({ ...result, k: 4 });
  expect(exmatch("verify shifts.csv -", { input })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Rejected: /),
  });
  const { status, stdout } = exmatch("verify shifts.csv - --json", { input: "[]" });
  expect([status, JSON.parse(stdout).accepted]).toEqual([1, false]);
});

it("holds an assignment to the rules that it states, and to today's tables", () => {
  const { exmatch, read } = workspace({
    "few.csv": "supervisor,limit\nOkafor,2\nLindqvist,4\nMoreau,3\nTanaka,3\n",
  });
  exmatch(`assign ${PROJECTS} --output r.json`);
  const result = JSON.parse(read("r.json"));
  const check = (tables, changes) =>
    exmatch(`verify projects/choices.csv - ${tables}`, {
      input: JSON.stringify({ ...result, ...changes }),
    });
  const rejected = { status: 1, stdout: expect.stringMatching(/^Rejected/) };
  expect(check(TABLES.replace("projects/supervisors", "few"))).toMatchObject(rejected);
  expect(check(TABLES, { rules: [...result.rules, "no rule", 7] })).toMatchObject(rejected);
  expect(check("")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs the tables"),
  });
});
