/**
 * One run for all tests, so that the cores stay busy and each source file is compiled once. Started
 * in a package's folder, it runs that package's tests.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

/** Suites that need a browser or the registry. Each runs only as `vitest run --mode NAME`. */
const SEPARATE = ["browser", "packaging"];
/** The tests in these folders are given the command, built once for them all. */
const END_TO_END = /^(packages\/cli|tools\/src)\//;

/** `--mode checked` runs these tests again, with kernels that check every index and every `int`. */
const KERNELS = /^packages\/(assign\/|matching\/src\/(flow|blossom)\/)/;

const checkedKernels: Plugin = {
  name: "checked kernels",
  async load(id) {
    const entry = id.replace(/\.generated\.ts$/, ".portable.ts");
    if (entry === id || !existsSync(entry)) return null;
    const { build } = await import(new URL("tools/portable/build.js", import.meta.url).href);
    return `export const BUILD = ${JSON.stringify(await build(entry, { checked: true }))};`;
  },
};

function testFiles(mode: string): string[] {
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}/src`);
  const suiteOf = (name: string): string | undefined =>
    SEPARATE.find((suite) => name.endsWith(`.${suite}.test.ts`) || name === suite);
  return [...packages, "tools/src", "tools/portable"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map(
        (file) => `${folder}/${file.replaceAll(sep, "/")}`,
      ),
    )
    .filter((file) => file.endsWith(".test.ts") && suiteOf(file) === suiteOf(mode))
    .filter((file) => mode !== "checked" || KERNELS.test(file))
    .filter((file) => join(root, file).startsWith(join(process.cwd(), sep)));
}

/** Files share a process and its loaded modules, unless one replaces something through `vi`. */
function projectOf(file: string): string {
  const mocks = /\bvi\./.test(readFileSync(join(root, file), "utf8"));
  return (END_TO_END.test(file) ? "command" : "library") + (mocks ? ", isolated" : "");
}

function projects(files: readonly string[], plugins: Plugin[]): TestProjectInlineConfiguration[] {
  return [...new Set(files.map(projectOf))].map((name) => ({
    root,
    plugins,
    test: {
      name,
      include: files.filter((file) => projectOf(file) === name),
      isolate: name.endsWith("isolated"),
      globalSetup: name.startsWith("command") ? "packages/cli/src/build.fixture.ts" : [],
      // Property tests make much short-lived garbage.
      execArgv: ["--max-semi-space-size=64"],
      // Only to end a hang: no test is about speed.
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  }));
}

export default defineConfig(({ mode }) => ({
  test: {
    projects: projects(testFiles(mode), mode === "checked" ? [checkedKernels] : []),
    maxWorkers: "100%",
    reporters: "minimal",
    silent: "passed-only",
  },
}));
