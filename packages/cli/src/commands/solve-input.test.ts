import { expect, it } from "vitest";
import { csv, workspace } from "../command.fixture.ts";

/** Four players, of whom everyone can meet everyone. */
const ROUND = csv([
  ["Ann", "Bo", "red"],
  ["Cy", "Di", "red"],
  ["Ann", "Cy", "blue"],
  ["Bo", "Di", "blue"],
  ["Ann", "Di", "blue"],
  ["Bo", "Cy", "blue"],
]);

it("warns under the first line when the two sides share names", () => {
  const { stdout } = workspace().exmatch("solve - -k 1", { input: ROUND });
  expect(stdout).toMatch(/^.*\n\nWarning: .*--pool/);
});

it.each(["auto", "ilp"])("--pool is solved by --method %s, with a proof", (method) => {
  const { exmatch, read } = workspace({ "round.csv": ROUND });
  const { stdout } = exmatch(
    `solve round.csv --pool -k 1 --method ${method} --output r.json --report r.html`,
  );
  expect(stdout).toMatch(/^Optimal: 0 red edges in 2 pairs/);
  expect(JSON.parse(read("r.json"))).toMatchObject({ version: 2, method });
  expect(read("r.html")).toMatch(/verified/i);
  expect(exmatch("verify round.csv r.json").stdout).toMatch(/^Accepted.*one pool/s);
});

it("explains an odd pool, and then names who is left out", () => {
  const { exmatch } = workspace({ "odd.csv": `${ROUND}Ed,Ann,blue\n` });
  expect(exmatch("counts odd.csv --pool").stdout).toMatch(/none\..*--cover maximum/s);
  const { stdout } = exmatch("solve odd.csv --pool -k 2 --cover maximum");
  expect(stdout).toContain('Left out: "Ed".');
});

it("refuses a method that needs two sides", () => {
  const { status, stderr } = workspace().exmatch("solve shifts.csv --pool -k 1 --method approx");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^exmatch: .*two sides.*\n$/);
});

it("--red-where colours any table, for solve and verify alike", () => {
  const { exmatch, shell } = workspace();
  const where = '--red-where "funded = yes"';
  expect(exmatch(`counts placements.csv ${where}`).stdout).toMatch(/^.*: 1, 3, 4, 6\./);
  const piped = `exmatch solve placements.csv -k 5 --json ${where} | exmatch verify placements.csv - ${where}`;
  expect(shell(piped).stdout).toMatch(/^Accepted/);
  expect(exmatch('counts placements.csv --red-where "fundd = yes"').stderr).toMatch(
    /^exmatch: --red-where .*did you mean funded/,
  );
});

it("solve names who is left out of the larger side", () => {
  const input = csv([
    ["a", "x", "red"],
    ["a", "y", "blue"],
  ]);
  expect(workspace().exmatch("solve - -k 1", { input }).stdout).toContain('Left out (right): "y".');
});
