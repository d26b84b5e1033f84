/** What is solved is the data as it is now, read as the page shows it. */
import { readFileSync } from "node:fs";
import { cellText } from "@exact-matching/core/internal/problem";
import { seededRandom } from "@exact-matching/core/internal/task";
import { readTable } from "@exact-matching/io";
import { expect, it } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { pageVisitor, soon } from "./page.fixture.ts";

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

function plan(names, places) {
  const choices = names.map((name) => [name, "Bees", "Ice"]);
  const projects = [
    ["Bees", places],
    ["Ice", 6],
  ];
  return writeWorkbook([
    { sheet: "Choices", data: [["Student", "Choice 1", "Choice 2"], ...choices] },
    { sheet: "Our projects", data: [["Topic", "Places"], ...projects] },
  ]).toBuffer();
}

it("takes every sheet from a workbook's latest version, under its old name or a new one", async () => {
  const names = ["=Cy", "Ana", "Ben", "Dev", "Eli"];
  const [first, second] = ["it's $HOME.xlsx", "plan v2.xlsx"];
  const user = await visit({
    [first]: await plan(names, 6),
    [second]: await plan([...names, "Fay"], 2),
  });
  const atBees = async () => (await user.rows()).filter((row) => row.includes("Bees")).length;
  await user.drop(first);
  await user.press("Add the sheet Our projects");
  await user.sees("All 2 rows match");
  await user.choose("The column that it is joined on", "Topic");
  await user.solve();
  expect(await atBees()).toBe(5);

  user.write(first, await plan(names, 1));
  await user.drop(first);
  await user.sees("last change to the data");
  await user.solve();
  expect(await atBees()).toBe(1);
  await user.repeatInTerminal();

  await user.drop(second);
  await user.press(`Replace ${first}`);
  expect(await user.solve()).toContain("has 6 pairs");
  expect(await atBees()).toBe(2);
  const workbook = await cellsOf(user.folder.path(await user.download("Download for Excel")));
  expect(workbook.toSorted()).toEqual((await user.rows()).toSorted());
});

it("asks what a new file or pasted cells are, shows their cells, and carries roles over", async () => {
  const user = await visit({
    "responses.csv": "who,a,b\nAna,Robots,Maps\nBen,Robots,Birds\n",
    "responses (1).csv": "year,who,a,b\n2,Ana,Birds,Maps\n3,Ben,Maps,Birds\n",
    "places.csv": "Project,Places\nRobots,2\nMapps,1\nBirds,1\n",
  });
  await user.drop("responses.csv");
  await user.choose("Role of column 2, a", "Choices, from here on");
  await user.drop("responses (1).csv");
  await user.press("Replace responses.csv");
  await user.solve();
  expect((await user.rows()).map((row) => row.slice(0, 2).join())).toEqual([
    "Ana,Birds",
    "Ben,Maps",
  ]);

  await user.drop("places.csv");
  await user.press("Add it as a table");
  const places = user.card("places.csv");
  await places.choose("What that column names", "option");
  for (const words of ["Mapps", "Not in this table: 1"]) await places.sees(words);
  await user.sees('may have "Mapps" for "Maps"');

  await user.paste("Project\tPlaces\nRobots\t2\nMaps\t0\nBirds\t2");
  await user.press("Replace places.csv");
  await user.card("pasted-1.txt").sees("2 of its 3 rows match");
  await user.solve();
  expect((await user.rows()).map(([, project]) => project)).toEqual(["Birds", "Birds"]);
  await user.unfold("Repeat this in a terminal");
  await user.download("Download pasted-1.txt");
  expect((await user.repeatInTerminal()).rules).toContain("each Project: at most Places");
});

it("says that an answer is old until there is a new one, and lets it pin only its own data", async () => {
  const user = await visit({ "form.csv": FORM });
  await user.drop("form.csv");
  await user.solve();
  await user.press("Forbid Dev with Birds");
  await user.sees("last change to the rules");
  expect(await user.printed()).toContain("This answer is out of date");

  await user.holdAnswers();
  await user.press("Solve again");
  await user.button("Stop").waitFor();
  await user.sees("last change to the rules");
  await user.releaseAnswers();
  await user.page.locator(".outdated").waitFor({ state: "detached" });
  expect((await user.rows()).map((row) => row.slice(0, 2))).not.toContainEqual(["Dev", "Birds"]);

  user.write("form.csv", FORM.replaceAll("Ana", "Ann"));
  await user.drop("form.csv");
  await user.sees("last change to the data");
  expect(await user.page.getByRole("button", { name: /^(Pin|Forbid) / }).count()).toBe(0);
  expect(await user.button("Find out").isDisabled()).toBe(true);
});

it("keeps the latest answer, takes no for unavailable, and calls the sides by the user's words", async () => {
  const user = await visit({
    "when.csv":
      "Name,Monday,Tuesday,Friday\nAna,yes,no,no\nBen,yes,no,no\nCy,no,no,no\nAna,no,yes,no\n",
  });
  await user.drop("when.csv");
  await user.tick("Keep the latest answer");
  await user.press("“no” in value means unavailable");
  await user.type("with a", "day");
  await soon(user.rules).toContain("each day: at most 1");
  expect(await user.solve()).toContain("Cy");
  expect((await user.rows()).map((row) => row.slice(0, 2).join())).toEqual([
    "Ana,Tuesday",
    "Ben,Monday",
  ]);
  await user.repeatInTerminal();
  expect(await user.page.locator("main").innerText()).not.toMatch(/\bright\b/);
});

it("says what is wrong with a file, and takes corrections that the command repeats", async () => {
  const user = await visit({
    "odd.csv": "room,team,who,cost\nA,x,Ana,1\nB,x,Ana,\nA,y,Ben,4\nB,y,Ben,9\n",
    "stray.csv": "building,floors\nN,2\n",
  });
  await user.drop("odd.csv", "stray.csv");
  await user.card("stray.csv").sees('there is no column "building"');
  await user.press("Solve");
  await user.sees("First mend what is marked in your data");
  await user.press("Remove stray.csv");
  await user.control("Role of column 3, who").selectOption("left");
  await user.sees("2 under “who”");
  await user.control("Role of column 1, room").selectOption("right");
  await user.group("Goal 1").sees("Count empty cells as");
  await user.type("Count empty cells as", "-2");
  await user.solve();
  expect((await user.repeatInTerminal()).goals.at(-1).value).toBe(2);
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
  await user.give("Choose files", ["reviewers.csv", "bids.csv"]);
  await user.sees("350,842 possible pairs");
  await user.unfold("More ways to set rules");
  await user.give("Open saved rules", "saved.txt");
  await user.sees("Took 5 rules");
  expect(await user.solve()).toContain("The best assignment has 2104 pairs");
  await user.page.getByLabel("Search the pairs").fill("SENIOR r70");
  expect(new Set((await user.rows()).map(([name]) => name))).toEqual(new Set(["r70"]));
  expect(await cellsOf(user.folder.path(await user.download("Download for Excel")))).toHaveLength(
    2104,
  );
});
