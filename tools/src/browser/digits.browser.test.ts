// A proof is about numbers, so a result that the page saves must verify in Node.
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@exact-matching/core/internal/task";
import * as rules from "@exact-matching/rules";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { launchChromium } from "./chromium.ts";

const EXPRESSIONS = [
  "km(lat, lon)",
  "distance(lat, lon, pay)",
  "mahalanobis(lat, lon, pay, region)",
  "sqrt(left.pay * right.pay) / (left.lat - right.lat)",
  "round(left.pay * right.lon, 9) + abs(left.lat - right.lat)",
];

/** The functions whose last digits JavaScript leaves to the engine. */
const APPROXIMATED = /^(a?(sin|cos|tan)h?|atan2|cbrt|exp|expm1|hypot|log|log1p|log2|pow)$/;

function digitsOf({ buildProblem, joinedTableFromObjects }, people, expression) {
  const lists = { list: joinedTableFromObjects(people), leftWhere: "treat = 1" };
  const { problem, rowsOf } = buildProblem(lists, [`let x = ${expression}`]);
  const { leftNames, rightNames } = problem;
  const pairs = leftNames.flatMap((left) => rightNames.map((right) => ({ left, right })));
  return rowsOf(pairs).columns.at(-1).numbers.join();
}

it("computes the same digits in Chromium and in Node", { timeout: 60_000 }, async (test) => {
  const random = seededRandom(22);
  const between = (least, most) => least + ((most - least) * random(2 ** 30)) / 2 ** 30;
  const people = Array.from({ length: 200 }, (_, id) => ({
    id: `p${id}`,
    treat: id % 2,
    lat: between(-90, 90),
    lon: between(-180, 180),
    pay: Math.round(between(0, 1e7)) / 100,
    region: `r${random(4)}`,
  }));
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(import.meta.resolve("@exact-matching/rules"))],
    bundle: true,
    platform: "browser",
    globalName: "rules",
    write: false,
  });
  const browser = await launchChromium();
  test.onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  await page.addScriptTag({ content: outputFiles[0].text });
  // Both run V8, so they could agree by sharing its sines. Here there are none.
  await page.evaluate((pattern) => {
    for (const name of Object.getOwnPropertyNames(Math)) if (pattern.test(name)) delete Math[name];
  }, APPROXIMATED);

  const hash = createHash("sha256");
  for (const expression of EXPRESSIONS) {
    const digits = digitsOf(rules, people, expression);
    expect(new Set(digits.split(",")).size).toBeGreaterThan(9900);
    const call = `(${digitsOf})(rules, ...${JSON.stringify([people, expression])})`;
    expect(await page.evaluate(call), expression).toBe(digits);
    hash.update(digits);
  }
  // Saved results cite these digits, so a later release must compute them too.
  expect(hash.digest("hex").slice(0, 16)).toBe("b61db2ba97c44717");
});
