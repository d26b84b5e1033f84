/** The page's controls: menus and text, mistakes, the keyboard, a phone, the dark, and its policy. */
import { expect, it } from "vitest";
import { HOSTILE_NAMES } from "../../../packages/report/src/samples.fixture.ts";
import { measureColors, overflowing, PHONE } from "./looks.fixture.ts";
import { pageVisitor } from "./page.fixture.ts";

const visit = pageVisitor();

it("keeps a rule's menus and its text in step, and shows a mistake beside its rule", async () => {
  const user = await visit();
  await user.press("Try an example");
  const rule = user.rule(4);
  const control = (label) => rule.getByLabel(label, { exact: true });
  const text = control("Rule 4 as text");
  await control("Group").selectOption("supervisor");
  await control("Amount").selectOption("between");
  await control("Number").last().fill("3");
  await control("Column").selectOption("project");
  await control("Comparison").selectOption("not in");
  await control("Value").selectOption({ label: "Bird song" });
  expect(await text.inputValue()).toBe(
    'each supervisor: 0 to 3 where project not in ("Bird song")',
  );

  await text.fill("each PROJECT: total rank at least places where rank < limit");
  const chosen = await rule
    .locator("select")
    .evaluateAll((menus) => menus.map((menu) => menu.selectedOptions[0].text));
  expect(chosen.join(" ")).toBe(
    "For each project the total of rank is at least its places rank is below the column limit",
  );

  await text.fill("at most 2 where rnak >= 3");
  await user.sees("did you mean rank?", rule);
  expect(await user.button("Solve").isDisabled()).toBe(true);
  await text.fill("at mots 2");
  await user.sees("mots", rule.getByRole("alert"));
  expect(await user.page.getByRole("alert").count()).toBe(1);
});

it("says what is wrong with a file, and takes corrections that the command repeats", async () => {
  const user = await visit({
    "odd.csv": "room,team,who,cost\nA,x,Ana,1\nB,x,Ana,\nA,y,Ben,4\nB,y,Ben,9\n",
    "stray.csv": "building,floors\nN,2\n",
  });
  await user.drop("odd.csv");
  await user.page.getByLabel("Who", { exact: true }).selectOption("who");
  await user.page.getByLabel("Goes with").selectOption("room");
  await user.drop("stray.csv");
  await user.sees('there is no column "building"');
  await user.press("Remove stray.csv");
  await user.sees("Count empty cells as", user.rule(3));
  await user.page.getByRole("textbox", { name: "Count empty cells as" }).fill("-2");
  await user.solve();
  expect((await user.repeatInTerminal()).goals.at(-1).value).toBe(2);
});

it("takes a number for empty cells in the question with one quota too", async () => {
  const user = await visit({ "gap.csv": "who,room,cost\nAna,A,1\nAna,B,\nBen,A,4\nBen,B,9\n" });
  await user.drop("gap.csv");
  await user.page.getByLabel("One partner each").check();
  await user.page.getByRole("textbox", { name: "Red pairs as text" }).fill("cost < 0");
  await user.page.getByRole("textbox", { name: "Count empty cells as" }).fill("-2");
  await user.solve();
  expect(await user.repeatInTerminal()).toMatchObject({ status: "optimal", red: 1 });
});

it("ends a run that does not heed Stop, and goes on with a new worker", async () => {
  const user = await visit();
  await user.press("Try an example");
  await user.rule(1).waitFor();
  await user.page.workers()[0].evaluate("self.onmessage = null");
  await user.press("Solve");
  await user.press("Stop");
  expect(await user.solve("Stop without an answer")).toContain("ended before it had an answer");
  await user.press("Solve");
  await user.sees("The best assignment has 12 pairs.");
});

it("works by keyboard alone", async () => {
  const { page, folder, sees } = await visit();
  async function tabTo(name) {
    const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;
    for (let presses = 0; (await page.evaluate(focused)) !== name; presses++) {
      expect(presses, name).toBeLessThan(90);
      await page.keyboard.press("Tab");
    }
  }
  await tabTo("Try an example");
  await page.keyboard.press("Enter");
  await sees("Your rules");
  await tabTo("Solve");
  await page.keyboard.press("Space");
  await page.locator(".verdict:focus").waitFor();
  await tabTo("Download as CSV");
  const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  await file.saveAs(folder.path("saved.csv"));
  expect(folder.read("saved.csv").trim().split("\n")).toHaveLength(13);
});

it("keeps hostile names as text, fits a phone, and reads in the light and in the dark", async () => {
  const cell = (text) => `"${text.replaceAll('"', '""').replaceAll("\0", "")}"`;
  const names = HOSTILE_NAMES.map(cell);
  const rows = names.flatMap((name, at) =>
    [0, 1].map((step) => [name, names[(at + step) % 9], at + step]),
  );
  const file = "<img src=x class=injected>.csv";
  const user = await visit(
    { [file]: [[names[0], names[2], "cost"], ...rows].join("\n") },
    { viewport: PHONE, hasTouch: true },
  );
  const { page } = user;
  expect(await page.evaluate(overflowing)).toEqual([]);
  await user.drop(file);
  await user.solve();
  for (const pin of await page.getByRole("button", { name: /^Pin / }).all()) await pin.click();
  expect(await user.solve("Solve again")).toContain("has 9 pairs");
  await user.repeatInTerminal();
  await page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
  });

  expect((await user.rows()).map(([name]) => name)).toEqual(
    expect.arrayContaining(HOSTILE_NAMES.slice(0, 5)),
  );
  expect(await page.locator(".injected, img, [onclick], [onmouseover]").count()).toBe(0);
  expect(await page.evaluate(overflowing)).toEqual([]);
  const light = await page.evaluate(measureColors);
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await page.evaluate(measureColors);
  expect([light.background > 0.9, dark.background < 0.05]).toEqual([true, true]);
  expect(Math.min(light.contrast, dark.contrast)).toBeGreaterThanOrEqual(4.5);
});

it("has a policy that stops a request, from the page or its worker, and a script", async () => {
  const { page, complaints, press, sees } = await visit();
  await press("Try an example");
  await sees("Your rules");
  const request = () =>
    fetch("data:,").then(
      () => "made",
      () => "stopped",
    );
  for (const place of [page, ...page.workers()])
    expect(await place.evaluate(request)).toBe("stopped");
  expect(page.workers()).toHaveLength(1);
  await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }),
    );
  });
  expect(await page.title()).not.toBe("ran");
  await page.close();
  expect(complaints.splice(0).join()).toContain("Content Security Policy");
});
