import { chmodSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { expect, it } from "vitest";
import { csv, workspace } from "../command.fixture.ts";
import { checkDestination, writeAtomically } from "./destination.ts";

it("saves the pairs as CSV, with formulas as text", () => {
  const { exmatch, read } = workspace({ "in.csv": csv([["=1+1", "x", "red"]]) });
  expect(exmatch("solve in.csv -k 1 --output OUT.CSV").status).toBe(0);
  expect(read("OUT.CSV")).toBe("left,right,color\n'=1+1,x,red\n");
});

it("leaves no older pairs behind when there is no matching", () => {
  const { exmatch, read } = workspace({ "out.csv": csv([["old", "pair", "red"]]) });
  expect(exmatch("solve shifts.csv -k 0 --output out.csv").status).toBe(1);
  expect(read("out.csv")).toBe(csv([]));
});

it("saves as JSON what --json prints, and a report with the climb", () => {
  const { exmatch, read, list } = workspace();
  const before = list();
  const { stdout } = exmatch(
    "solve shifts.csv -k 5 --method approx --json --output r.json --report r.html",
  );
  expect(read("r.json")).toBe(stdout);
  expect(read("r.html")).toMatch(/Chloe/);
  expect(read("r.html")).toMatch(/<h2[^>]*>[^<]*climb/i);
  expect(list()).toEqual([...before, "r.html", "r.json"].sort());
});

it("finds a bad path before it reads the input", () => {
  const { status, stderr } = workspace().exmatch("solve missing.csv -k 1 --report nowhere/r.html");
  expect(status).toBe(2);
  expect(stderr).toBe("exmatch: cannot write nowhere/r.html: no such file or directory\n");
});

it("never replaces the input, even as standard input", () => {
  const { shell, read } = workspace();
  const before = read("shifts.csv");
  const { status, stderr } = shell("exmatch solve - -k 3 --output shifts.csv < shifts.csv");
  expect([status, read("shifts.csv")]).toEqual([2, before]);
  expect(stderr).toContain("would replace the input");
});

it.each([
  ["shifts.csv", "replace the input"],
  ["hard.csv", "replace the input"],
  ["soft.csv", "replace the input"],
  ["folder.csv", "not a plain file"],
  ["loop.csv", "symbolic links"],
  ["shifts.csv/out.csv", "not a directory"],
  ["out.ods", "ends in .csv or .json"],
  ["out.csv/", "ends in .csv or .json"],
  [`${"x".repeat(300)}.csv`, "too long"],
])("refuses to write %s", (name, words) => {
  const { path } = workspace();
  linkSync(path("shifts.csv"), path("hard.csv"));
  symlinkSync("shifts.csv", path("soft.csv"));
  symlinkSync("loop.csv", path("loop.csv"));
  mkdirSync(path("folder.csv"));
  expect(() => checkDestination("--output", path(name), path("shifts.csv"))).toThrow(words);
});

it("writes through a link, and keeps the permissions", async () => {
  const { path, read } = workspace({ "real.csv": "old" });
  chmodSync(path("real.csv"), 0o600);
  symlinkSync("real.csv", path("link.csv"));
  await writeAtomically(checkDestination("--output", path("link.csv"), "in.csv"), ["n", "ew"]);
  expect(read("real.csv")).toBe("new");
  expect(lstatSync(path("link.csv")).isSymbolicLink()).toBe(true);
  expect(statSync(path("real.csv")).mode & 0o777).toBe(0o600);
});

it("keeps the old file, and leaves no other, if writing fails half way", async () => {
  const { path, read, list } = workspace({ "out.csv": "old" });
  const before = list();
  function* failing() {
    yield "half";
    throw new Error("broken");
  }
  const destination = checkDestination("--output", path("out.csv"), "in.csv");
  await expect(writeAtomically(destination, failing())).rejects.toThrow("broken");
  expect([read("out.csv"), list()]).toEqual(["old", before]);
});
