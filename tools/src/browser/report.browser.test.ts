import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  HOSTILE_NAMES,
  PAGES,
  withHostileNames,
} from "../../../packages/report/src/samples.fixture.ts";
import { launchChromium } from "./chromium.ts";
import { DESKTOP, measureColors, overflowing, PHONE } from "./looks.fixture.ts";

const SLOW = { timeout: 60_000 };
const same = (graph) => graph;

let browser: Browser;
let folder: string;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "exmatch-pages-"));
  browser = await launchChromium();
}, SLOW.timeout);
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Opens a report from a file, as a user would, with everything unfolded. */
async function open(report, { onTestFinished }) {
  const file = join(folder, "report.html");
  writeFileSync(file, report);
  const page = await browser.newPage({ viewport: PHONE, offline: true });
  onTestFinished(() => page.close());
  const requests = [];
  const complaints = [];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => complaints.push(message.text()));
  await page.goto(pathToFileURL(file).href);
  await page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
  });
  return { page, requests, complaints, url: pathToFileURL(file).href };
}

describe.each(Object.keys(PAGES))("%s", (kind) => {
  it(
    "needs no network, fits a phone and reads in the light and in the dark",
    SLOW,
    async (test) => {
      const { page, requests, complaints, url } = await open(await PAGES[kind](same), test);
      expect(await page.evaluate(overflowing)).toEqual([]);
      expect(await page.locator("h1").count()).toBe(1);
      const unlabelled = "svg:not(svg svg, [aria-hidden], [role=img][aria-label])";
      expect(await page.locator(unlabelled).count()).toBe(0);

      const light = await page.evaluate(measureColors);
      await page.emulateMedia({ colorScheme: "dark" });
      const dark = await page.evaluate(measureColors);
      expect(light.background).toBeGreaterThan(0.9);
      expect(dark.background).toBeLessThan(0.05);
      expect(Math.min(light.contrast, dark.contrast)).toBeGreaterThanOrEqual(4.5);

      expect(requests).toEqual([url]);
      expect(complaints).toEqual([]);
    },
  );

  it("keeps hostile names as text, and in their place", SLOW, async (test) => {
    const title = HOSTILE_NAMES[2] + HOSTILE_NAMES[5];
    const { page, requests, complaints, url } = await open(
      await PAGES[kind](withHostileNames, title),
      test,
    );
    expect(await page.locator(".injected, script, img, [onclick], [onmouseover]").count()).toBe(0);
    expect(await page.title()).toContain(HOSTILE_NAMES[2]);
    for (const viewport of [PHONE, DESKTOP]) {
      await page.setViewportSize(viewport);
      expect(await page.evaluate(overflowing)).toEqual([]);
    }
    expect(requests).toEqual([url]);
    expect(complaints).toEqual([]);
  });
});

it("shows names letter for letter, each level with its edge", SLOW, async (test) => {
  const { page } = await open(await PAGES.optimal(withHostileNames), test);
  const shown = await page.locator("#pairs td:first-child").allTextContents();
  for (const at of [0, 1, 2, 3, 4, 6]) expect(shown).toContain(HOSTILE_NAMES[at] + at);
  expect(shown).toContain("\\u202egnp.exe\\u0000\\u001b[2J\\u000d\\u000a7");

  const middles = (selector) =>
    page.locator(selector).evaluateAll((elements) =>
      elements
        .map((at) => at.getBoundingClientRect())
        .map(({ top, bottom }) => (top + bottom) / 2)
        .sort((a, b) => a - b),
    );
  const edges = await middles(".edges .matched");
  expect(edges).toHaveLength(9);
  for (const side of ["left", "right"]) {
    expect(await middles(`.vertices.${side} li`)).toEqual(edges.map((y) => expect.closeTo(y, 0)));
  }
  expect((await page.locator(".edges").boundingBox()).width).toBeGreaterThan(100);
});

it("tells red from blue by more than hue", SLOW, async (test) => {
  const { page } = await open(await PAGES.optimal(same), test);
  const differ = async (red, blue, look) =>
    expect(await page.locator(red).first().evaluate(look)).not.toEqual(
      await page.locator(blue).first().evaluate(look),
    );
  await differ(".faint.red", ".faint.blue", (edge) => getComputedStyle(edge).strokeDasharray);
  await differ(".edges .shape.red", ".edges .shape.blue", (shape) => shape.tagName);
  await differ(
    "#pairs .red",
    "#pairs .blue",
    (cell) => getComputedStyle(cell, "::before").borderRadius,
  );
});

it("has a policy that would stop a script or an image", SLOW, async (test) => {
  const intruders = '<script>document.title = "ran"</script><img src="report.html"></body>';
  const report = (await PAGES.optimal(same, "safe")).replace("</body>", intruders);
  const { page, complaints } = await open(report, test);
  expect(await page.title()).toBe("safe");
  expect(complaints.filter((text) => text.includes("Content Security Policy"))).toHaveLength(2);
});
