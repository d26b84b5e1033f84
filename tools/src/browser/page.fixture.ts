/** Uses the interactive page as a person would: from a file, offline, by the words on its controls. */
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { page as pageHtml } from "@exact-matching/web";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { workspace } from "../../../packages/cli/src/command.fixture.ts";
import { launchChromium } from "./chromium.ts";
import { DESKTOP } from "./looks.fixture.ts";

/** Gives `visit`, which opens the page in a folder that holds `files` and gets the downloads. */
export function pageVisitor() {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async function visit(files = {}, options = {}) {
    const folder = workspace(files);
    writeFileSync(folder.path("page.html"), pageHtml());
    const url = pathToFileURL(folder.path("page.html")).href;
    const page = await browser.newPage({ viewport: DESKTOP, offline: true, ...options });
    page.setDefaultTimeout(60_000);
    const complaints = [];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => {
      if (request.url() !== url && !request.url().startsWith("blob:"))
        complaints.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(url);
    return { page, folder, complaints, ...actions(page, folder) };
  };
}

function actions(page, folder) {
  const button = (name) => page.getByRole("button", { name, exact: true }).first();
  const press = (name) => button(name).click();
  const rule = (number) => page.getByRole("group", { name: `Rule ${number}`, exact: true });
  const texts = page.locator(".typed input");

  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    await file.saveAs(folder.path(file.suggestedFilename()));
    return file.suggestedFilename();
  }

  return {
    button,
    press,
    rule,
    download,
    /** Waits for these words. */
    sees: (words, within = page) => within.getByText(words).first().waitFor(),
    rules: () => texts.evaluateAll((inputs) => inputs.map(({ value }) => value)),
    rows: () =>
      page
        .locator("#pairs tbody tr")
        .evaluateAll((rows) =>
          rows.map((row) => [...row.querySelectorAll("bdi")].map((cell) => cell.textContent)),
        ),

    async drop(...names) {
      const files = names.map((name) => [name, readFileSync(folder.path(name)).toString("base64")]);
      const dataTransfer = await page.evaluateHandle((files) => {
        const transfer = new DataTransfer();
        for (const [name, packed] of files) {
          const characters = atob(packed);
          const bytes = new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
          transfer.items.add(new File([bytes], name));
        }
        return transfer;
      }, files);
      await page.dispatchEvent("h1", "drop", { dataTransfer });
    },

    async typeRules(...rules) {
      await rule(1).waitFor();
      while ((await texts.count()) > rules.length) await press("Remove rule 1");
      while ((await texts.count()) < rules.length) await press("Type a rule");
      for (const [at, text] of rules.entries()) await texts.nth(at).fill(text);
    },

    /** Returns the new answer's badges, headline and lead. */
    async solve(name = "Solve") {
      await page.evaluate(() => document.activeElement.blur());
      await press(name);
      return (await page.locator(".verdict:focus, #answer > .trouble").innerText()).replace(
        /\s+/g,
        " ",
      );
    },

    /** Runs the commands that the page shows, on the files that it gives. Returns both results. */
    async repeatInTerminal() {
      if (await button("Download the rules").count()) await download("Download the rules");
      await download("Download the result with its proof");
      const [repeat, check] = await page.locator(".command").allTextContents();
      expect(folder.shell(check)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^Accepted/),
      });
      const result = JSON.parse(folder.read("result.json"));
      expect(JSON.parse(folder.shell(`${repeat} --json`).stdout)).toEqual(result);
      return result;
    },
  };
}
