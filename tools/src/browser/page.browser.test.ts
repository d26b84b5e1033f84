/** Each kind of problem, from a dropped file to the downloads, which the command must accept. */
import { readFileSync } from "node:fs";
import { cellText } from "@exact-matching/core/internal/problem";
import { seededRandom } from "@exact-matching/core/internal/task";
import { readTable } from "@exact-matching/io";
import { expect, it } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { pageVisitor } from "./page.fixture.ts";

const visit = pageVisitor();

const FORM = `Timestamp,Name,First choice,Second choice
3/4/2024 9:01:02,Ana,Robots,Maps
3/4/2024 9:05:40,Ben,Robots,Birds
3/4/2024 9:07:11,Zoë,Robots,Maps
3/4/2024 9:09:30,Dev,Birds,Robots
`;

async function cellsOf(path) {
  const { columns, rowCount } = (await readTable(readFileSync(path))).table;
  return Array.from({ length: rowCount }, (_, row) =>
    columns.map((column) => cellText(column, row)),
  );
}

it("takes a workbook, and its second sheet as a table", async () => {
  const choices = [
    ["Student", "Project", "Rank"],
    ...["Ana", "Ben", "=Cy"].flatMap((name, at) => [
      [name, "Bees", 1],
      [name, "Ice", 2 + at],
    ]),
  ];
  const projects = [
    ["Project", "Places"],
    ["Bees", 2],
    ["Ice", 1],
  ];
  const sheets = [
    { sheet: "Choices", data: choices },
    { sheet: "Our projects", data: projects },
  ];
  const user = await visit({ "it's $HOME.xlsx": await writeWorkbook(sheets).toBuffer() });
  await user.drop("it's $HOME.xlsx");
  await user.press("Add the sheet Our projects");
  await user.sees("one for each Project, with its Places");
  expect(await user.rules()).toEqual([
    "each Student: at most 1",
    "each Project: at most Places",
    "minimize total Rank",
  ]);

  expect(await user.solve()).toMatch(
    /proof checked The best assignment has 3 pairs. Nobody is left out/,
  );
  const best = [
    ["=Cy", "Bees", "1", "2"],
    ["Ana", "Ice", "2", "1"],
    ["Ben", "Bees", "1", "2"],
  ];
  expect(await user.rows()).toEqual(best);
  expect(
    await cellsOf(user.folder.path(await user.download("Download the pairs for Excel"))),
  ).toEqual(best);
  await user.repeatInTerminal();
});

it("takes a form's answers, names who is left out, and obeys a pin and a ban", async () => {
  const user = await visit({ "form.csv": FORM });
  await user.drop("form.csv");
  expect(await user.solve()).toContain("has 3 pairs");
  const placed = (await user.rows()).map(([name]) => name);
  const [out] = ["Ana", "Ben", "Zoë", "Dev"].filter((name) => !placed.includes(name));
  await user.sees(out, user.page.locator("#left-out"));

  const [, [pinned, project]] = await user.rows();
  await user.press("Forbid Dev with Birds");
  await user.press(`Pin ${pinned} with ${project}`);
  await user.sees("from before your last change");
  await user.solve("Solve again");
  const pairs = (await user.rows()).map((row) => row.slice(0, 2));
  expect(pairs).toContainEqual([pinned, project]);
  expect(pairs).not.toContainEqual(["Dev", "Birds"]);

  expect(await cellsOf(user.folder.path(await user.download("Download as CSV")))).toEqual(
    await user.rows(),
  );
  expect((await user.repeatInTerminal()).rules).toHaveLength(6);
  expect(user.folder.read(await user.download("Download the report"))).toContain(
    "Every rule is kept",
  );
});

it("joins a table of places to a form, whose choices have no heading", async () => {
  const user = await visit({
    "form.csv": FORM,
    "places.csv": "Project,Places\nRobots,3\nMaps,0\nBirds,1\n",
  });
  await user.drop("form.csv", "places.csv");
  await user.page.getByLabel("Which column does this table describe?").selectOption("right");
  expect(await user.solve()).toContain("has 4 pairs");
  await user.page.getByText("Repeat this in a terminal").click();
  await user.download(/^Download places-copy/);
  expect((await user.repeatInTerminal()).rules).toContain("each right: at most Places");
});

it("pairs a pool of pasted cells, by rules and by the paper's question", async () => {
  const user = await visit();
  const cells = [
    "one\tother\tcost\tmet",
    "Al\tBo\t1\tyes",
    "Bo\tCy\t1\tno",
    "Cy\tAl\t1\tno",
    "Cy\tDi\t5\tyes",
    "Di\tAl\t2\tno",
  ];
  await user.press("Paste cells");
  await user.page.getByLabel("paste them here").fill(cells.join("\n"));
  await user.press("Use these cells");
  await user.sees("tick “The same people are in both columns”");
  await user.page.getByRole("checkbox", { name: "The same people" }).check();
  await expect
    .poll(user.rules, { timeout: 30_000 })
    .toEqual(["each name: at most 1", "minimize total cost"]);
  await user.solve();
  await user.page.getByText("Repeat this in a terminal").click();
  await user.download("Download pasted-1.txt");
  expect((await user.repeatInTerminal()).goals.map(({ value }) => value)).toEqual([2, 3]);
  await user.press("Forbid Bo with Cy");
  await user.solve("Solve again");
  expect((await user.rows()).map((row) => row.slice(0, 2).join())).toEqual(["Al,Bo", "Cy,Di"]);

  await user.page.getByLabel("One partner each").check();
  expect(await user.rules()).toEqual(['met = "yes"']);
  await user.page.getByLabel("Number of red pairs").fill("2");
  expect(await user.solve()).toContain("2 of the 2 pairs are red");
  await user.repeatInTerminal();
  await user.page.getByLabel("Question", { exact: true }).selectOption("counts");
  expect(await user.solve()).toContain(
    "from 0 to 2 red edges, but 1 count in between is impossible",
  );
});

it("explains an impossible problem, and makes the change that it suggests", async () => {
  const user = await visit();
  await user.press("Try an example");
  await user.rule(4).getByLabel("Rule 4 as text").fill("none where rank >= 3");
  expect(await user.solve()).toMatch(/^impossible proof checked No assignment/);
  await user.sees(/need at least \d+ in all: "/);
  await user.page.getByText("Repeat this in a terminal").click();
  for (const name of ["choices", "projects", "supervisors"])
    await user.download(`Download ${name}.csv`);
  expect((await user.repeatInTerminal()).conflict).toContain("none where rank >= 3");

  await user.press("Use “each student: 0 to 1”");
  expect(await user.solve("Solve again")).toMatch(/has 1[01] pairs. Left out: [12] of the 12/);
});

it("draws a trade-off, and proves the point that is clicked", async () => {
  const rows = ["Ana,x,1,9", "Ana,y,4,4", "Ana,z,7,3", "Ana,w,8,8", "Ana,v,9,1"];
  const user = await visit({ "two.csv": ["who,what,cost,risk", ...rows].join("\n") });
  await user.press("Try an example");
  await user.sees("supervisors.csv");
  // A file that is dropped on the example takes its place.
  await user.drop("two.csv");
  await user.sees("5 possible pairs");
  await user.typeRules("minimize total cost", "minimize total risk");
  expect(await user.solve("Compare the two goals")).toContain("There are 4 best trade-offs");
  await user.download("Download the rules");
  await user.download("Download the result");
  const command = await user.page.locator(".command").textContent();
  expect(JSON.parse(user.folder.shell(`${command} --json`).stdout)).toEqual(
    JSON.parse(user.folder.read("result.json")),
  );

  await user.page.locator(".point").nth(2).click();
  await user.sees("proof checked");
  expect(await user.rows()).toEqual([["Ana", "z", "7", "3"]]);
  await user.page.getByLabel("choose it here").selectOption({ label: "4 and 4" });
  await expect.poll(user.rows, { timeout: 30_000 }).toEqual([["Ana", "y", "4", "4"]]);
  await user.press("Add this point to my rules");
  expect(await user.rules()).toContain("total risk at most 4");
  await user.drop("rules.txt");
  await expect
    .poll(user.rules, { timeout: 30_000 })
    .toEqual(["minimize total cost", "minimize total risk"]);
});

it("assigns 526 papers to 667 reviewers from 350,842 bids", async () => {
  const random = seededRandom(1);
  const [bids, reviewers] = [["reviewer,paper,bid,cost"], ["reviewer,role,limit,region"]];
  for (let reviewer = 0; reviewer < 667; reviewer++) {
    const isSenior = reviewer < 71;
    reviewers.push(`r${reviewer},${isSenior ? "senior,8" : "regular,3"},${"ABCDE"[random(5)]}`);
    for (let paper = 0; paper < 526; paper++) {
      const bid = ["yes,0", "yes,0", "maybe,1", "maybe,1", "conflict,0"][random(120)] ?? "none,3";
      bids.push(`r${reviewer},${paper},${bid}`);
    }
  }
  const user = await visit({
    "bids.csv": bids.join("\n"),
    "reviewers.csv": reviewers.join("\n"),
    "saved.txt": `none where bid = conflict
      each paper: exactly 4
      each paper: at least 1 where role = senior
      each reviewer: at most limit
      minimize total cost`,
  });
  await user.page
    .locator("#data [type=file]")
    .setInputFiles(["reviewers.csv", "bids.csv"].map(user.folder.path));
  await user.sees("350,842 possible pairs");
  await user.page.locator("#rules [type=file]").setInputFiles(user.folder.path("saved.txt"));
  await user.rule(5).waitFor();
  expect(await user.solve()).toContain("The best assignment has 2104 pairs");
  await user.page.getByLabel("Search the pairs").fill("SENIOR r70");
  expect(new Set((await user.rows()).map(([name]) => name))).toEqual(new Set(["r70"]));
  expect(
    await cellsOf(user.folder.path(await user.download("Download the pairs for Excel"))),
  ).toHaveLength(2104);
  await user.repeatInTerminal();
});

it("compiles HiGHS only in a long search, and keeps the best so far when stopped", async () => {
  const random = seededRandom(2);
  const rows = Array.from({ length: 900 }, (_, at) => {
    const parts = [0, 1, 2].map(() => random(1e9));
    return [`p${at % 30}`, `t${Math.floor(at / 30)}`, ...parts, parts[0] + parts[1] + parts[2]];
  });
  const user = await visit({ "hard.csv": ["who,task,a,b,c,score", ...rows].join("\n") });
  await user.drop("hard.csv");
  await user.rule(1).waitFor();
  const [worker] = user.page.workers();
  await worker.evaluate(() => {
    const { instantiate } = WebAssembly;
    globalThis.compiled = 0;
    WebAssembly.instantiate = (...parts) => ++globalThis.compiled && instantiate(...parts);
  });
  expect(await user.solve()).toContain("The best assignment has 30 pairs");
  expect(await worker.evaluate("compiled")).toBe(0);

  // Filling three budgets to the last digit is a subset-sum problem that no search will finish.
  const budgets = ["a", "b", "c"].map((column) => `total ${column} at most 9000000000`);
  await user.typeRules(...budgets, "each who: 0 to 1", "maximize total score");
  await user.press("Solve");
  await user.sees(/maximize total score: [1-9]\d* so far/);
  await expect.poll(() => worker.evaluate("compiled"), { timeout: 60_000 }).toBe(1);
  expect(await user.solve("Stop")).toMatch(/not finished proof checked The best assignment so far/);
  expect((await user.rows()).length).toBeGreaterThan(0);
});
