import { readFileSync } from "node:fs";
import { cellText } from "@exact-matching/core/internal/problem";
import { readTable } from "@exact-matching/io";
import { describe, expect, it } from "vitest";
import { PROJECTS, TABLES, workspace } from "../command.fixture.ts";

const FIVE = "a,b,km\nAnn,Bo,1\nBo,Cy,2\nCy,Di,3\nDi,Ed,4\nEd,Ann,5\n";

describe("the example of student projects", () => {
  it("gets an answer that an organiser can read, and all its files", async () => {
    const { exmatch, read, path } = workspace();
    const files = "--output pairs.xlsx --report page.html --export model.lp";
    const { status, stdout, stderr } = exmatch(`assign ${PROJECTS} ${files}`);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^Optimal: the best assignment has 12 pairs\.\n/);
    expect(stdout).toMatch(/minimize total rank +22, the least possible/);
    expect(stdout).toMatch(/at most 2 where rank >= 3 +2, at the limit/);
    expect(stdout).toMatch(/^ {2}student +project +rank +.*places/m);
    expect(read("page.html")).toMatch(/verified.*Kavya/is);
    expect(read("model.lp")).toMatch(/^Minimize$/m);
    const { table } = await readTable(readFileSync(path("pairs.xlsx")));
    expect([table.rowCount, cellText(table.columns[0], 0)]).toEqual([12, "Amara"]);
  });

  it.each(["auto", "ilp"])("is solved by --method %s with a proof", (method) => {
    const { exmatch, read } = workspace();
    const { stdout } = exmatch(`assign ${PROJECTS} --method ${method} --json --output r.json`);
    expect(read("r.json")).toBe(stdout);
    expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", goals: [{ value: 22 }] });
    expect(JSON.parse(stdout).method === "ilp").toBe(method === "ilp");
    const checked = exmatch(`verify projects/choices.csv r.json ${TABLES}`);
    expect(checked.status).toBe(0);
    expect(checked.stdout).toMatch(/^Accepted\..*^ {2}at most 2 where rank >= 3$/ms);
  });

  it("names the rules in conflict, and leaves no older pairs behind", () => {
    const { exmatch, read } = workspace({ "out.csv": "old" });
    const { status, stdout } = exmatch(`assign ${PROJECTS} "none where rank > 1" --output out.csv`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Infeasible.*each student: exactly 1.*none where rank > 1/s);
    expect(read("out.csv")).toMatch(/^student,project,rank,.*\n$/);
  });

  it("gives a changed rule that removes the conflict", () => {
    const { exmatch } = workspace();
    const { stdout } = exmatch(`assign ${PROJECTS} "at most 1 where rank > 2"`);
    expect(stdout).toMatch(/allow at most 10 in all: "Lindqvist", "Moreau", "Okafor"/);
    const [, changed] = /write ("at most \d+ where rank > 2")/.exec(stdout);
    expect(exmatch(`assign ${PROJECTS} ${changed}`).status).toBe(0);
  });

  it("says that the check was skipped, and where the time went, only when asked", () => {
    const { exmatch, read } = workspace();
    const { stdout, stderr } = exmatch(`assign ${PROJECTS} --no-check --stats --output r.json`);
    expect(stdout).toMatch(/^Optimal: .*\n\nNot checked: /);
    expect(stderr).toMatch(
      /^Part of the search +seconds +calls +solutions\n.* \d\.\d{3} +\d+ +\d+\n/,
    );
    expect(JSON.parse(read("r.json")).checked).toBe(false);
    expect(exmatch(`verify projects/choices.csv r.json ${TABLES}`).status).toBe(0);
  });

  it("takes a result that the checker rejects for a fault, and keeps it apart from the output", () => {
    const { exmatch, read, path } = workspace({ "r.json": "old" });
    // This makes the checker expect other rules.
    const preload = `
      const { entries } = Object;
      Object.entries = (value) => entries(value?.rules && "empty" in value ? { ...value, rules: [] } : value);`;
    const { status, stdout, stderr } = exmatch(`assign ${PROJECTS} --output r.json`, {
      preload,
      env: { TMPDIR: path("") },
    });
    expect([status, stdout, read("r.json")]).toEqual([70, "", "old"]);
    const [, kept] = /^exmatch: internal fault: the checker rejected.* is in (\S+\.json)/s.exec(
      stderr,
    );
    expect(JSON.parse(readFileSync(kept, "utf8")).goals[0].value).toBe(22);
  });

  it("exits with 3 when it is stopped", () => {
    const { status, stdout } = workspace().exmatch(`assign ${PROJECTS} --time-limit 0`);
    expect(status).toBe(3);
    expect(stdout).toMatch(/^Unknown: .*\nThe time limit was reached/);
  });
});

it("says what was assumed, who is left out, and what looks like a slip", () => {
  const input = "who,what,score\nAnn,x,1.5\nBo,x,\nCy,y,2\nCy,x,1\n";
  const { stdout } = workspace().exmatch(
    'assign - --empty 0 "maximize total score" "none where what = z"',
    { input },
  );
  expect(stdout).toMatch(/^Optimal: .*\n\nWarning: .*"z"/);
  for (const words of ["maximize count (assumed)", "each who: at most 1 (assumed)"]) {
    expect(stdout).toContain(words);
  }
  expect(stdout).toContain("Empty cells count as 0.");
  expect(stdout).toMatch(/left out.*"Bo"/i);
});

it("explains an odd pool with advice that works, and verify needs no flag for it", () => {
  const { exmatch } = workspace({ "five.csv": FIVE });
  const odd = exmatch('assign five.csv --pool "each name: exactly 1" "minimize total km"');
  expect(odd.status).toBe(1);
  expect(odd.stdout).toContain("5 names, an odd number");
  const [, limit] = /write ("[^"]+") in place/.exec(odd.stdout);
  const { stdout } = exmatch(`assign five.csv --pool ${limit} "minimize total km" --json`);
  expect(JSON.parse(stdout)).toMatchObject({
    unmatched: { left: ["Ed"] },
    goals: [{ value: 1 }, { value: 4 }],
  });
  expect(exmatch("verify five.csv -", { input: stdout }).stdout).toMatch(/^Accepted.*one pool/s);
});

it("exports the last goal, with the assumed one held", () => {
  const { exmatch, read } = workspace({ "five.csv": FIVE });
  const { stderr } = exmatch('assign five.csv --pool "minimize total km" --export m.lp');
  expect(stderr).toContain('m.lp has the goal "minimize total km"');
  expect(read("m.lp")).toMatch(/^Minimize\n.*goal1:[^:]*>= 2\n/ms);
});

it.each([
  ["--rules bad.txt", 'bad.txt: line 3: rule "minimize total rnak"'],
  ['"at mots 3"', 'rule "at mots 3"'],
  ["minimize total rank", "Put each rule in quotes"],
  ["projects/rules.txt", "Put --table or --rules before it"],
  ["--gap much", "--gap must be a percentage"],
  ["--table - --rules -", "standard input"],
  [`${TABLES} --output projects/supervisors.csv`, "would replace the input"],
  ["--rules rules.lp --export rules.lp", "would replace the input"],
  ["--table book.xlsx#Places --output book.xlsx", "would replace the input"],
])("assign with %s gets one clear line", (args, words) => {
  const { status, stdout, stderr } = workspace({
    "bad.txt": "# Goals\n\nminimize total rnak\n",
    "rules.lp": "",
    "book.xlsx": "",
  }).exmatch(`assign projects/choices.csv ${args}`);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^exmatch: .*\n$/);
  expect(stderr).toContain(words);
});
