/** Makes docs/images/page.png: the page's answer to the example of student projects. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { page as pageHtml } from "@exact-matching/web";
import { launchChromium } from "./chromium.ts";

const WIDTH = 1000;

const MARGIN = 18;

const path = fileURLToPath(new URL("../../../docs/images/page.png", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "exmatch-picture-"));
writeFileSync(join(folder, "page.html"), pageHtml());

const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: WIDTH, height: 600 },
    deviceScaleFactor: 1.5,
    colorScheme: "light",
  });
  await page.goto(pathToFileURL(join(folder, "page.html")).href);
  for (const name of ["Try an example", "Solve"])
    await page.getByRole("button", { name, exact: true }).click();
  const edgeOf = (selector: string, side: "top" | "bottom"): Promise<number> =>
    page.locator(selector).evaluate((at, side) => at.getBoundingClientRect()[side] + scrollY, side);
  const y = (await edgeOf(".verdict", "top")) - MARGIN;
  const height = (await edgeOf("#rules", "bottom")) + MARGIN - y;
  await page.locator(".dock").evaluate((dock) => dock.remove());
  await page.screenshot({ path, clip: { x: 0, y, width: WIDTH, height }, fullPage: true });
  console.log(path);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
