/** A rule is what was entered, whether by a menu, a box, a pin, a point or a piece of advice. */
import { expect, it } from "vitest";
import { pageVisitor, soon } from "./page.fixture.ts";

const visit = pageVisitor();

const SCORES = "who,paper,score\nAna,A,2\nAna,B,conflict\nBen,A,\nBen,B,1\nCy,A,1\n";

it("takes numbers as people type them, and solves nothing while one is unclear", async () => {
  const user = await visit({ "scores.csv": "who,paper,hours\nAna,A,2\nBen,B,1\n" });
  await user.drop("scores.csv");
  const rule = user.group("Rule 1");
  const text = async () => (await user.rules())[0];
  async function keyIn(keys, at = 0) {
    await rule.control("Number", at).clear();
    await rule.control("Number", at).pressSequentially(keys);
    await user.page.keyboard.press("Tab");
  }
  await keyIn("1,000");
  expect(await text()).toBe("each who: at most 1000");
  await rule.choose("What is counted", "the total of hours");
  await keyIn("2,5");
  expect(await text()).toBe("each who: total hours at most 2.5");

  await keyIn("1,250");
  await user.press("Solve");
  await user.sees("First mend what is marked");
  await rule.press("1250");
  await rule.choose("Amount", "is between");
  await keyIn("5");
  await keyIn("10", 1);
  expect(await text()).toBe("each who: total hours 5 to 10");
  await keyIn("1", 1);
  await rule.scope.getByRole("alert").waitFor();
  await keyIn("7", 1);
  expect(await text()).toBe("each who: total hours 5 to 7");

  await rule.type("Rule 1 as text", "each WHO: at most 2 where huors > 1 # why");
  await rule.sees("did you mean hours?");
  await rule.choose("Column", "hours");
  expect(await text()).toBe("each WHO: at most 2 where hours = 2 # why");
  await rule.type("Rule 1 as text", "at mots 2");
  await rule.sees("mots");
});

it("offers a word among numbers, an empty cell, and either of two conditions", async () => {
  const user = await visit({ "scores.csv": SCORES });
  await user.drop("scores.csv");
  const rule = await user.add("rule", "Rule out some pairs");
  await rule.choose("Compared with", "the number");
  await rule.choose("Compared with", "conflict");
  await rule.press("or…");
  await rule.choose("Comparison", "is empty", 1);
  expect(await user.rules()).toContain('none where score = "conflict" or score is empty');
  await user.solve();
  expect((await user.rows()).map(String)).toEqual(["Ana,A,2", "Ben,B,1"]);
});

it("opens the rules of release f956036, and mends a conflict in the rule itself", async () => {
  const names = Array.from({ length: 30 }, (_, at) => `P${at + 1}`);
  const user = await visit({
    "form.csv": ["Name,Choice 1,Choice 2", ...names.map((name) => `${name},Bees,Ice`)].join("\n"),
    "rules (2).txt": `\ufeff# exmatch assign form.csv --rules rules.txt
each Name: exactly 1
each right: at most 14 # the rooms are small
minimize total rank
`,
  });
  await user.start("Students to projects");
  await user.drop("form.csv", "rules (2).txt");
  expect(await user.solve()).toMatch(/^impossible proof checked/);
  // Any 29 of them are too many for 28 places.
  const named = await user.page
    .locator("#conflict .name")
    .getByText(/^P\d+$/)
    .allTextContents();
  expect(named).toEqual(names.filter((name) => named.includes(name)));
  expect(named.length).toBeGreaterThanOrEqual(29);

  const follow = async (words) => {
    await user.page.locator(".advice", { hasText: words }).getByRole("button").click();
    await user.page.locator("#pairs").waitFor();
  };
  await follow("prefer each project");
  expect(await user.rules()).toEqual([
    "each student: exactly 1",
    "prefer each project: at most 14 # the rooms are small",
    "minimize total rank",
  ]);
  await user.sees("has 30 pairs");

  const [[name, project]] = await user.rows();
  await user.press(`Pin ${name} with ${project}`);
  const ban = await user.add("rule", "Rule out some pairs");
  await ban.choose("Column", "student");
  await ban.choose("Compared with", name);
  await user.group("Rule 1").choose("Amount", "is at most");
  expect(await user.solve()).toMatch(/^impossible/);
  await follow(/remove "at least 1 where/);
  expect((await user.rules()).join()).not.toContain(project);

  expect(await user.solve("Settle the tie by drawing lots")).toMatch(/lottery/i);
  expect((await user.rules()).at(-1)).toMatch(/^lottery /);
});

it("pins and forbids one shift of a rota, and not the whole day", async () => {
  const user = await visit({
    "rota.csv":
      "nurse,day,shift,cost\nAna,Mon,early,1\nAna,Mon,late,5\nAna,Mon,night,9\nBen,Tue,early,1\nBen,Tue,late,2\n",
  });
  const shifts = async () => (await user.rows()).map((row) => row[2]);
  await user.drop("rota.csv");
  await user.solve();
  await user.press("Pin Ana with Mon");
  await user.press("Forbid Ben with Tue");
  await user.group("Goal 1").choose("Direction", "as large as possible");
  await user.solve();
  expect(await shifts()).toEqual(["early", "late"]);
  const isPressed = (name) => user.button(name).getAttribute("aria-pressed");
  expect([await isPressed("Pin Ana with Mon"), await isPressed("Forbid Ben with Tue")]).toEqual([
    "true",
    "false",
  ]);
  await user.press("Pin Ana with Mon");
  await user.solve();
  expect(await shifts()).toEqual(["night", "late"]);
});

it("brings a clicked point into view, and holds only the last point that was added", async () => {
  const rows = ["Ana,x,1,9", "Ana,y,4,4", "Ana,z,7,3", "Ana,w,8,8", "Ana,v,9,1"];
  const user = await visit(
    { "two.csv": ["who,what,cost,risk", ...rows].join("\n") },
    { viewport: { width: 900, height: 500 } },
  );
  await user.press("Try an example");
  await user.sees("supervisors.csv");
  // A file that is dropped on the example takes its place.
  await user.drop("two.csv");
  await user.sees("5 possible pairs");
  await user.add("goal", "The best total");
  expect(await user.solve("Compare the two goals")).toContain("There are 4 best trade-offs");
  await user.download("Download the rules");
  await user.download("Download the result");
  const command = await user.page.locator(".command").textContent();
  expect(JSON.parse(user.folder.shell(`${command} --json`).stdout)).toEqual(
    JSON.parse(user.folder.read("result.json")),
  );

  await user.page.locator(".point").nth(2).click();
  const { y } = await user.page.locator(".point-answer .headline").boundingBox();
  expect(y > 0 && y < 300).toBe(true);
  expect(await user.rows()).toEqual([["Ana", "z", "7", "3"]]);
  await user.press("Add this point to my rules");
  await user.page.getByLabel("choose it here").selectOption({ label: "4 and 4" });
  await soon(user.rows).toEqual([["Ana", "y", "4", "4"]]);
  await user.press("Add this point to my rules");
  expect((await user.rules()).filter((rule) => rule.startsWith("total"))).toEqual([
    "total risk at most 4",
  ]);
});

it("answers the question with one quota in the user's own rows and words", async () => {
  const user = await visit();
  await user.paste(
    [
      "one,other,cost,met",
      "Al,Bo,1,yes",
      "Al,Bo,8,no",
      "Bo,Cy,1,no",
      "Cy,Al,1,no",
      "Cy,Di,5,yes",
      "Di,Al,2,no",
      "Eve,Al,3,no",
    ].join("\n"),
  );
  await user.sees("tick “The same people are in both columns”");
  await user.tick("The same people");
  await user.unfold("More ways to set rules");
  await user.tick("One partner each");
  await user.type("Size of the quota", "2");
  expect(await user.solve()).toContain("Not everyone can have a partner");
  await user.tick("If not everyone");
  expect(await user.solve()).toMatch(/2 of the 2 pairs are in the quota.* Left out: Eve\./);
  expect((await user.rows()).map(String)).toEqual(["Al,Bo,1,yes", "Cy,Di,5,yes"]);
  await user.unfold("Repeat this in a terminal");
  await user.download("Download pasted-1.txt");
  await user.repeatInTerminal();
  const said = (await user.page.locator("#answer").textContent()) + (await user.printed());
  expect(said).not.toMatch(/vert(ex|ices)|edge|folding|potentials/i);

  await user.choose("Question", "Every possible number of them");
  expect(await user.solve()).toContain("The quota can be 0 to 2.");
});
