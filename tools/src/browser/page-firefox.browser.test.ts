/** What a browser could do in its own way: the worker, WebAssembly, the policy, and its storage. */
import { pathToFileURL } from "node:url";
import { page } from "@exact-matching/web";
import { expect, it } from "vitest";
import { workspace } from "../../../packages/cli/src/command.fixture.ts";
import { launchFirefox } from "./firefox.fixture.ts";
import { study } from "./jobs.fixture.ts";
import { soon } from "./page.fixture.ts";

/** The browser's path, such as /usr/bin/firefox-esr. */
const { FIREFOX } = process.env;

it.runIf(FIREFOX)("matches a sample to the command's last digit, and keeps it", async () => {
  const folder = workspace({ ...study(), "page.html": page() });
  const send = await launchFirefox(FIREFOX, folder.path(""));
  const find = async (value) => ({
    id: Object.values(await send("FindElement", { using: "xpath", value }))[0],
  });
  const textOf = async (path) => send("GetElementText", await find(path));
  async function press(words) {
    const element = await find(
      `//*[self::button or self::label][starts-with(normalize-space(), "${words}")]`,
    );
    const script = 'arguments[0].scrollIntoView({ block: "center" })';
    await send("ExecuteScript", {
      script,
      args: [{ "element-6066-11e4-a52e-4f735466cecf": element.id }],
    });
    await send("ElementClick", element);
  }

  await send("Navigate", { url: pathToFileURL(folder.path("page.html")).href });
  await press("Treated to controls");
  const chooser = await find('//*[@id="data"]//input[@type="file"]');
  await send("ElementSendKeys", { ...chooser, text: folder.path("study.csv") });
  for (const words of [
    "Add a computed column",
    "How unlike",
    "region",
    "smaller is better",
    "Solve",
  ]) {
    await press(words);
  }
  const verdict = await textOf('//*[@class="verdict"]');
  expect(verdict).toMatch(/^best possible\s+proof checked\s+The best assignment has 12 pairs/);

  await find('//*[@data-state="kept"]');
  await send("Refresh");
  expect(await textOf('//*[@class="verdict"]')).toBe(verdict);
  await press("Download the result");
  const rules = ["let d = mahalanobis(age, region)", "minimize total d"];
  const { stdout } = folder.exmatch([
    "assign",
    "study.csv",
    "--left-where",
    "treat = 1",
    ...rules,
    "--json",
  ]);
  const outcome = ({ pairs, goals }) => [pairs, goals.map(({ value }) => value)];
  await soon(() => outcome(JSON.parse(folder.read("result.json")))).toEqual(
    outcome(JSON.parse(stdout)),
  );
});
