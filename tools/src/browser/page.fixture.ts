/** Uses the interactive page as a person would: from a file, offline, by the words on its controls. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { page as pageHtml } from "@exact-matching/web";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { workspace } from "../../../packages/cli/src/command.fixture.ts";
import { launchChromium } from "./chromium.ts";
import { DESKTOP } from "./looks.fixture.ts";

const PATIENCE = { timeout: 30_000 };

/** Gives `visit`, which opens the page in a folder that holds `files` and gets the downloads. */
export function pageVisitor(launch = launchChromium, defaults = { offline: true }) {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  return async function visit(files = {}, options = {}) {
    const folder = workspace(files);
    writeFileSync(folder.path("page.html"), pageHtml());
    const url = pathToFileURL(folder.path("page.html")).href;
    const context = await browser.newContext({ viewport: DESKTOP, ...defaults, ...options });
    context.setDefaultTimeout(PATIENCE.timeout);
    const complaints = [];
    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
    });

    async function openTab() {
      const page = await context.newPage();
      page.on("console", (message) => complaints.push(message.text()));
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("request", (request) => {
        if (request.url() !== url && !request.url().startsWith("blob:"))
          complaints.push(request.url());
      });
      await page.goto(url);
      await page.locator("#data").waitFor();
      return { page, folder, complaints, openTab, ...actions(page, folder) };
    }
    return openTab();
  };
}

/** Waits until what the page shows has come to be as expected. */
export const soon = (read) => expect.poll(read, { ...PATIENCE, interval: 100 });

/** The controls within one part of the page. Of several with one label, `at` picks one. */
function controls(scope) {
  const control = (label, at = 0) => scope.getByLabel(label, { exact: true }).nth(at);
  const button = (name) => scope.getByRole("button", { name, exact: true }).first();
  return {
    scope,
    control,
    button,
    press: (name) => button(name).click(),
    choose: (label, option, at = 0) => control(label, at).selectOption({ label: option }),
    tick: (name) => scope.getByRole("checkbox", { name }).check(),
    async type(label, text, at = 0) {
      await control(label, at).fill(text);
      await control(label, at).press("Enter");
    },
    /** Waits for these words. */
    sees: (words) => scope.getByText(words).first().waitFor(),
    group: (name) => controls(scope.getByRole("group", { name, exact: true }).first()),
    card: (name) => controls(scope.getByRole("region", { name, exact: true })),
  };
}

function actions(page, folder) {
  const all = controls(page);
  const { press, button } = all;

  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    await file.saveAs(folder.path(file.suggestedFilename()));
    return file.suggestedFilename();
  }

  async function unfold(summary) {
    const details = page.locator("details", { hasText: summary }).first();
    if ((await details.getAttribute("open")) === null) await details.getByText(summary).click();
  }

  async function showText() {
    await unfold("More ways to set rules");
    await all.tick("Show the rules as text");
  }

  /** Gives files to the button with these words. */
  async function give(name, file, within = all) {
    const input = within.button(name).locator("xpath=following-sibling::input[1]");
    await input.setInputFiles([file].flat().map(folder.path));
  }

  /** Returns the new answer's badges, headline and lead, or why there is none. */
  async function solve(name = /^Solve( again)?$/) {
    await press(name);
    return (await page.locator(".verdict:focus, .dock .trouble").innerText()).replace(/\s+/g, " ");
  }

  return {
    ...all,
    download,
    unfold,
    give,
    solve,
    write: (name, content) => writeFileSync(folder.path(name), content),
    start: (job) => page.getByRole("radio", { name: job }).check(),

    /** Adds a rule, a goal or a computed column, and gives its controls. */
    async add(what, template) {
      await press(`Add a ${what}`);
      await press(template);
      const id = await page.locator(".rule:focus-within").getAttribute("id");
      return controls(page.locator(`#${id}`));
    },

    async rules() {
      await showText();
      return page.locator(".typed input").evaluateAll((boxes) => boxes.map(({ value }) => value));
    },

    async setRules(...rules) {
      writeFileSync(folder.path("typed.txt"), rules.join("\n"));
      await unfold("More ways to set rules");
      await give("Open saved rules", "typed.txt");
      await all.sees(`Took ${rules.length} rule`);
    },

    rows: () =>
      page
        .locator("#pairs tbody tr")
        .evaluateAll((rows) =>
          rows.map((row) => [...row.querySelectorAll("bdi")].map((cell) => cell.textContent)),
        ),

    async drop(...names) {
      const files = names.map((name) => [name, readFileSync(folder.path(name)).toString("base64")]);
      await page.evaluate((files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, packed] of files) {
          const characters = atob(packed);
          const bytes = new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
          dataTransfer.items.add(new File([bytes], name));
        }
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, files);
    },

    async paste(text) {
      await press("Paste cells");
      await page.getByLabel("paste them here").fill(text);
      await press("Use these cells");
    },

    /** The worker puts every search aside, and whatever follows it, as if one took long. */
    holdAnswers: () =>
      page.workers()[0].evaluate(() => {
        const [follow, held] = [self.onmessage, []];
        self.onmessage = (event) =>
          held.length > 0 || event.data.name === "answer" ? held.push(event) : follow(event);
        self.release = () => {
          self.onmessage = follow;
          for (const event of held) follow(event);
        };
      }),
    releaseAnswers: () => page.workers()[0].evaluate("release()"),

    /** Reloads once the browser has the work. */
    async reload() {
      await page.locator('.job-bar:not([data-state="keeping"])').waitFor();
      await page.reload();
      await page.locator("#data").waitFor();
    },

    /** The text on paper, as Poppler reads it. */
    async printed() {
      const input = await page.pdf({ format: "A4" });
      const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input, encoding: "utf8" });
      return text.replace(/\s+/g, " ");
    },

    /** Runs the commands that the page shows, on the files that it gives. Returns the one result. */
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
