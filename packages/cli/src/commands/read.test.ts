import { expect, it } from "vitest";
import { workspace } from "../command.fixture.ts";

const FILES = {
  "form.csv": "name,rank,a,b,c,d\nAna,2,Maps,Tides,Birds,Bees\nBen,1,Maps,Birds,,\n",
  "our places.csv": "seats,code\n1,Maps\n2,Tides\n1,Birds\n3,Moths\n",
  "met=.csv": "one,other\nAna,Maps\n",
};
const ARGS = 'form.csv --choices 3-6 --table "our places.csv" --pair-table old=met=.csv';

it("shows the roles, the names, the joins and the pairs, and flags that read the same", () => {
  const { exmatch, shell, read } = workspace(FILES);
  const { status, stdout } = exmatch(`read ${ARGS} --output all.csv`);
  expect(status).toBe(0);
  for (const pattern of [
    /^6 possible pairs between 2 left and 5 right names/,
    /^ {2}3-6 +choices, best first +"a" to "d"$/m,
    /^Left \(name\): "Ana", "Ben"$/m,
    /3 of 4 rows matched/,
    /"Bees"/,
    /^ {2}Ana +Maps +1 /m,
  ]) {
    expect(stdout).toMatch(pattern);
  }
  expect(read("all.csv").trimEnd().split("\n")).toHaveLength(7);
  const flags = stdout.trimEnd().split("\n").at(-1);
  expect(flags).toMatch(/--table "our places.csv" --on code=\w+ --pair-table old=met=.csv/);
  shell(`exmatch read form.csv ${flags} --output again.csv`);
  expect(read("again.csv")).toBe(read("all.csv"));
  expect(JSON.parse(exmatch(`read ${ARGS} --json`).stdout)).toMatchObject({
    pairCount: 6,
    files: ["pairs", "table", "pair-table"].map((use) => ({ use })),
  });
});

it("is what assign and verify do too, and verify needs only the files", () => {
  const { exmatch, read } = workspace(FILES);
  const rules = '"each project: at most seats" "none where old = 1" "minimize total rank"';
  const more = "--empty 0 --sides student,project --unlisted 9 --output r.json --units units.csv";
  expect(exmatch(`assign ${ARGS} ${rules} ${more}`).stdout).toMatch(/^ {2}Ana +Tides +2 /m);
  expect(read("units.csv")).toMatch(/^Moths,.*project,,0$/m);
  const { stdout } = exmatch(
    'verify form.csv r.json --table "our places.csv" --pair-table met=.csv',
  );
  expect(stdout).toMatch(/^Accepted.*Not checked: method, assumed.*--choices 3-6 --unlisted 9/s);
});

it("prints a reader's warnings beside a rule that fails", () => {
  const input = "name,team\nAna,red\nBen,blue\nCy,green\nDi,red\n";
  const { status, stderr } = workspace().exmatch('assign - "minimize total gap"', { input });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/"gap".*\nWarning: .*--everyone/)]);
});

it.each([
  ["--on a=b", "needs a --table of its own"],
  ["--table form.csv --on a=b --on c=d", "needs a --table of its own"],
  ["--with form.csv --with form.csv", "only once"],
  ["--sides student", "two words"],
  ["--with - --pair-table met=-", "standard input"],
  ["--pair-table old=met=.csv --output met=.csv", "would replace the input"],
])("read with %s gets one clear line", (args, words) => {
  const { status, stderr } = workspace(FILES).exmatch(`read form.csv ${args}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});
