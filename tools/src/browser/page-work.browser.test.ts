/** No work is lost: not by a reload, a slip of the hand, a wrong file, or a search that is stopped. */
import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { pageVisitor, soon } from "./page.fixture.ts";

const visit = pageVisitor();

const EXAMPLE = [
  "each student: exactly 1",
  "each project: at most places",
  "each supervisor: at most limit",
  "at most 2 where rank >= 3",
  "minimize total rank",
];

it("outlasts a reload and Start again, is saved as one file, and is forgotten on request", async () => {
  const user = await visit();
  const changed = EXAMPLE.with(3, "at most 3 where rank >= 3");
  await user.press("Try an example");
  await user.group("Rule 4").type("Number", "3");
  await user.solve();
  const rows = await user.rows();
  await user.reload();
  await user.sees("is kept in this browser");
  expect([await user.rules(), await user.rows()]).toEqual([changed, rows]);
  expect(await user.page.locator(".outdated").count()).toBe(0);
  await user.download("Download for Excel");

  const saved = await user.download("Save the job");
  await user.press("Start again");
  await user.reload();
  await user.press("Undo");
  expect(await user.rules()).toEqual(changed);
  await user.page.keyboard.press("Control+z");
  await soon(user.rules).toEqual(EXAMPLE);
  await user.press("Redo");
  await soon(user.rules).toEqual(changed);

  await user.press("Forget it");
  await user.sees("keeps nothing");
  await user.press("Remove rule 1");
  const tab = await user.openTab();
  await tab.sees("What do you want to do?");
  expect(await tab.button("Undo").count()).toBe(0);
  await tab.drop(saved);
  await tab.solve();
  expect([await tab.rules(), await tab.rows()]).toEqual([changed, rows]);

  // One tab does not write over the other's work in silence.
  await user.press("Keep it");
  await user.page.locator('[data-state="kept"]').waitFor();
  await tab.press("Remove rule 2");
  await tab.sees("used in another tab");
});

it("removes one rule on a double click, and keeps them all when a wrong file is opened", async () => {
  const user = await visit({
    "empty.txt": "# Nothing yet\n",
    "rules.txt": "Dear all,\nthe rules follow.\n",
    "cut.json":
      '{"format":"exact-matching job","version":1,"job":{"data":{"kind":"pairs","parts":[{}]}}}',
    "later.json": '{"format":"exact-matching job","version":2}',
  });
  await user.press("Try an example");
  await user.button("Remove rule 2").dblclick();
  const rest = EXAMPLE.toSpliced(1, 1);
  expect(await user.rules()).toEqual(rest);

  await user.give("Open saved rules", "empty.txt");
  await user.sees("it holds no rules");
  await user.drop("rules.txt");
  await user.sees("most of its lines are not rules");
  await user.drop("cut.json");
  await user.sees("it is damaged");
  await user.drop("later.json");
  await user.sees("a later version");
  await user.give("Open a saved job", "empty.txt");
  await user.sees("not a job");
  expect(await user.rules()).toEqual(rest);
  await user.press("Undo");
  await soon(user.rules).toEqual(EXAMPLE);
});

it("keeps the best assignment for these rules, however a later search ends", async () => {
  const random = seededRandom(2);
  const rows = Array.from({ length: 900 }, (_, at) => {
    const parts = [0, 1, 2].map(() => random(1e9));
    return [`p${at % 30}`, `t${Math.floor(at / 30)}`, ...parts, parts[0] + parts[1] + parts[2]];
  });
  const user = await visit({ "hard.csv": ["who,task,a,b,c,score", ...rows].join("\n") });
  const score = () => user.page.locator(".goals b").last().textContent().then(Number);
  await user.drop("hard.csv");
  await user.group("Rule 1").scope.waitFor();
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
  await user.setRules(...budgets, "each who: 0 to 1", "maximize total score");
  await user.button("Solve again").dblclick({ delay: 100 });
  await user.sees(/maximize total score: [1-9]\d* so far/);
  await soon(() => worker.evaluate("compiled")).toBe(1);
  expect(await user.solve("Stop")).toMatch(/not finished proof checked The best assignment so far/);
  const best = await score();

  await user.holdAnswers();
  await user.press("Solve");
  await user.press("Stop");
  await user.releaseAnswers();
  await user.sees(/stopped before it had found|earlier search got further/);
  expect(await score()).toBe(best);

  await user.holdAnswers();
  for (const name of ["Solve", "Stop", "Stop at once"]) await user.press(name);
  await user.sees("ended before it had an answer");
  expect(await score()).toBe(best);
  // A new worker serves the old answer's files.
  await user.download("Download for Excel");
});
