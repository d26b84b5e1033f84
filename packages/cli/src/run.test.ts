import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { HELP } from "./arguments/help.ts";
import { csv, ring, workspace } from "./command.fixture.ts";

it.each([
  ["", "expected a command"],
  ["solv", "Did you mean solve?"],
  ["solve shifts.csv", "-k"],
  ["solve shifts.csv extra.csv -k 1", "too many arguments"],
  ["solve shifts.csv -k -1", '-k must be a whole number, 0 or more, not "-1"'],
  ["solve shifts.csv -k 1 --method best", "auto, approx, ilp"],
  ["solve shifts.csv -k 1 --forced-edges 2", "needs --method approx"],
  ["solve shifts.csv -k 1 --method two-sided --exact", "--exact"],
  ["solve missing.csv -k 1", "cannot read missing.csv: no such file"],
  ["counts .", "cannot read ."],
  ["counts bad.csv", "bad.csv: line 3: "],
  ["counts huge.mtx", "limit"],
  ["counts shifts.csv --encoding klingon", "klingon"],
  ["verify - -", "both"],
  ["verify shifts.csv shifts.csv", "shifts.csv: line 1: "],
  ["audit shifts.csv", "shifts.csv: line 1: "],
])("exmatch %s gets one clear line and exit code 2", (args, words) => {
  const { status, stdout, stderr } = workspace({
    "bad.csv": "left,right,color\na,x,red\nb,y,green\n",
    "huge.mtx": "%%MatrixMarket matrix coordinate pattern general\n3000000000 3000000000 0\n",
  }).exmatch(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^exmatch: .*\n$/);
  expect(stderr).toContain(words);
});

it("prints its version and its help", () => {
  const { exmatch } = workspace();
  expect(exmatch("--version")).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
  expect(exmatch("--help").stdout).toContain(HELP.exmatch);
  for (const name of ["solve", "counts", "verify"]) {
    const { stdout } = exmatch(`${name} --help`);
    expect(stdout).toContain(HELP[name]);
    expect(stdout).toContain("--keep-zeros");
  }
});

it("has examples in its help that work", () => {
  const { exmatch } = workspace({
    "bids.csv": "left,right,color\na,x,yes\nb,x,maybe\nb,y,no\n",
    "choices.csv": "student,project,rank\na,x,1\na,y,2\nb,x,1\nb,y,3\n",
    "staff.csv": "name,team\nAna,a\nBen,b\n",
    "projects.csv": "project,places\nx,1\ny,2\n",
  });
  const examples = new Set(
    Object.values(HELP)
      .join("\n")
      .match(/(?<=^ {2}exmatch ).*/gm),
  );
  expect(examples.size).toBeGreaterThan(8);
  for (const args of examples) expect([args, exmatch(args).status]).toEqual([args, 0]);
});

it.each([
  ["in the solver", "performance.now = () => { throw new RangeError('broken clock'); };"],
  ["out of the blue", "process.on('beforeExit', () => { throw new RangeError('broken clock'); });"],
])("a fault %s does not look like an answer", (_, preload) => {
  const { status, stderr } = workspace().exmatch("solve shifts.csv -k 3", { preload });
  expect(status).toBe(70);
  expect(stderr).toMatch(/^exmatch: internal fault.*broken clock/s);
});

it("takes a closed pipe calmly, and still saves its output", () => {
  const { shell, read } = workspace({ "ring.csv": csv(ring(20_000)) });
  const { stdout, stderr } = shell(
    "(exmatch solve ring.csv -k 0 --json --output pairs.csv; echo $? >code) | head -c 1",
  );
  expect([stdout, read("code")]).toEqual(["{", "0\n"]);
  expect(stderr).not.toContain("EPIPE");
  expect(read("pairs.csv").split("\n")).toHaveLength(20_002);
});

it("lets no control character of the user's reach the terminal", () => {
  const name = "\x1b[2J\u202e\x9b";
  const { exmatch } = workspace({ [`${name}.csv`]: csv([[`a${name}`, `b${name}`, "red"]]) });
  const runs = [
    ["solve", `${name}.csv`, "-k", "1"],
    ["solve", `${name}.csv`, "-k", "1", "--json"],
    ["solve", `${name}\n.csv`, "-k", "1"],
    ["solve", `${name}.csv`, "-k", "1", "--cover", name],
    [`--${name}`],
  ];
  for (const args of runs) {
    const { stdout, stderr } = exmatch(args);
    expect(stdout + stderr).toContain("\\u001b[2J\\u202e\\u009b");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  }
});
