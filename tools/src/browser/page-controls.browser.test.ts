/** The page by keyboard, on a phone and in the dark, and its policy. */
import { expect, it } from "vitest";
import { HOSTILE_NAMES } from "../../../packages/report/src/samples.fixture.ts";
import { measureColors, overflowing, PHONE } from "./looks.fixture.ts";
import { pageVisitor } from "./page.fixture.ts";

const visit = pageVisitor();

it("reaches the answer by keyboard in a few steps", async () => {
  const { page, folder, sees } = await visit();
  async function tabTo(name, most) {
    const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;
    for (let presses = 0; (await page.evaluate(focused)) !== name; presses++) {
      expect(presses, name).toBeLessThan(most);
      await page.keyboard.press("Tab");
    }
  }
  await tabTo("Try an example", 5);
  await page.keyboard.press("Enter");
  await page.locator("#dock:focus").waitFor();
  await tabTo("Solve", 1);
  await page.keyboard.press("Space");
  await page.locator(".verdict:focus").waitFor();
  await tabTo("Download as CSV", 3);
  const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  await file.saveAs(folder.path("saved.csv"));
  expect(folder.read("saved.csv").trim().split("\n")).toHaveLength(13);

  // What has just been typed counts.
  await page.getByLabel("Number", { exact: true }).last().fill("0");
  await page.keyboard.press("Control+Enter");
  await sees("impossible");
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
  expect(await user.solve()).toContain("has 9 pairs");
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
