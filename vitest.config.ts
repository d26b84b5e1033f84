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

/** The tests in these folders get kernels that check every index and every `int`. */
const KERNELS = /^packages\/(assign|matching\/src\/(flow|blossom))\//;

const checkedBuilds: Map<string, Promise<unknown>> = new Map();
const checkedKernels: Plugin = {
  name: "checked kernels",
  async load(id) {
    const entry = id.replace(/\.generated\.ts$/, ".portable.ts");
    if (entry === id || !existsSync(entry)) return null;
    const { build } = await import(new URL("tools/portable/build.js", import.meta.url).href);
    if (!checkedBuilds.has(entry)) checkedBuilds.set(entry, build(entry, { checked: true }));
    return `export const BUILD = ${JSON.stringify(await checkedBuilds.get(entry))};`;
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
    .filter((file) => join(root, file).startsWith(join(process.cwd(), sep)));
}

/**
 * Files share a process and its loaded modules, unless one replaces something through `vi`.
 * A test of a kernel against its source runs on the build that we ship as well.
 */
function projectsOf(file: string): string[] {
  const source = readFileSync(join(root, file), "utf8");
  const kernels = source.includes("as WebAssembly") ? ["checked", "library"] : ["checked"];
  const kinds = KERNELS.test(file) ? kernels : [END_TO_END.test(file) ? "command" : "library"];
  return kinds.map((kind) => (/\bvi\./.test(source) ? `${kind}, isolated` : kind));
}

function projects(files: readonly string[]): TestProjectInlineConfiguration[] {
  return [...new Set(files.flatMap(projectsOf))].map((name) => ({
    root,
    plugins: name.startsWith("checked") ? [checkedKernels] : [],
    test: {
      name,
      include: files.filter((file) => projectsOf(file).includes(name)),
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
    projects: projects(testFiles(mode)),
    maxWorkers: "100%",
    reporters: "minimal",
    silent: "passed-only",
  },
}));
