/** A problem that needs the `highs` package, and pages that solve it after a bundler has been at them. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { launchChromium } from "../browser/chromium.ts";

const SIZE = 12;

/** Each day is used once too. That is no flow and no budget, so it takes a linear program. */
export const THREE_WAY = {
  pairs: Array.from({ length: SIZE * SIZE }, (_, at) => ({
    left: `a${Math.floor(at / SIZE)}`,
    right: `b${at % SIZE}`,
    day: `d${((at * at * 31 + at) % 101) % SIZE}`,
    cost: (at * at * at) % 97,
  })),
  rules: [
    "each left: exactly 1",
    "each right: exactly 1",
    "each day: exactly 1",
    "minimize total cost",
  ],
};

/** As GLPK finds it. */
export const OPTIMUM = 243;

/** The start of a program, in which `outcome(options)` gives the status and the value, or the error. */
export const SOLVING = `
  import { assign } from "exact-matching";
  const { pairs, rules } = ${JSON.stringify(THREE_WAY)};
  const outcome = (options = {}) =>
    assign(pairs, rules, options).then(
      (result) => result.status + " " + result.goals[0].value,
      (error) => error.message,
    );`;

/** By bundler: how it is asked for the address of HiGHS's WebAssembly, and how it builds `folder`. */
export const BUNDLERS = {
  esbuild: {
    wasm: "highs/runtime",
    async build(folder) {
      await esbuild.build({
        entryPoints: ["main.js", "index.html"],
        absWorkingDir: folder,
        outdir: "dist",
        bundle: true,
        format: "esm",
        loader: { ".wasm": "file", ".html": "copy" },
        external: ["node:*"],
      });
    },
  },
  Vite: {
    wasm: "highs/runtime?url",
    build: (root) => vite.build({ root, configFile: false, logLevel: "error" }),
  },
};

/** What a page says once it has solved the problem without `loadHighs`, and then with it. */
export async function outcomesInBrowser(project, name) {
  const { wasm, build } = BUNDLERS[name];
  const folder = join(project, name);
  const files = {
    "index.html": '<!doctype html><script type="module" src="./main.js"></script>',
    "main.js": `${SOLVING}
      import highs from "highs";
      import wasm from "${wasm}";
      const loadHighs = () => highs({ locateFile: () => wasm });
      window.outcomes = [await outcome(), await outcome({ loadHighs })];`,
  };
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  await build(folder);

  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    // Every request is answered from the build, so there is no server.
    await page.route("**/*", (route) =>
      route.fulfill({ path: join(folder, "dist", new URL(route.request().url()).pathname) }),
    );
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    await page.goto("http://localhost/index.html");
    return await (
      await Promise.race([failure, page.waitForFunction("window.outcomes")])
    ).jsonValue();
  } finally {
    await browser.close();
  }
}
