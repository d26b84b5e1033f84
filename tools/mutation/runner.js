// Runs the checker's tests for Stryker, all in one process. Its runner for vitest starts a worker
// and loads the sources for each mutant, which takes far longer than most mutants live.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { build } from "esbuild";

const SOURCE = "./packages/certificate/src";
const SUITE = fileURLToPath(new URL("suite.js", import.meta.url));
/** These two lie in Stryker's copy of the project, where they outlast a runner that is restarted. */
const BUNDLE = "tests.generated.mjs";
const DRY_RUN = "dry-run.json";

/** The instrumented code reads the mutant to act as from here, and counts how often it is reached. */
globalThis.__stryker__ ??= {};
const state = globalThis.__stryker__;
let suite;
let loads = 0;
let dryRun;

function bundle() {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) =>
    /^(?!audit).*\.test\.ts$/.test(file),
  );
  const imports = files.sort().map((file) => `import ${JSON.stringify(`${SOURCE}/${file}`)};`);
  const redirect = ({ path, importer }) => {
    if (path === "vitest" && importer !== SUITE) return { path: SUITE };
    if (path === "@exact-matching/certificate") return { path: resolve(SOURCE, "index.ts") };
    return path.startsWith("@exact-matching/") ? undefined : { external: true };
  };
  return build({
    stdin: { contents: `${imports.join("")} export * from "vitest";`, resolveDir: "." },
    absWorkingDir: process.cwd(),
    outfile: BUNDLE,
    bundle: true,
    format: "esm",
    ignoreAnnotations: true,
    plugins: [{ name: "suite", setup: (hooks) => hooks.onResolve({ filter: /^[^./]/ }, redirect) }],
  });
}

async function load() {
  suite = undefined;
  const loaded = await import(`${pathToFileURL(BUNDLE)}?${loads++}`);
  for (const prepare of loaded.preparations) await prepare();
  suite = loaded;
}

/** What `run` throws, as text, or nothing. */
async function failureOf(run) {
  try {
    await run();
  } catch (error) {
    return String(error).slice(0, 200);
  }
}

const runner = {
  capabilities: () => ({ reloadEnvironment: true }),

  async dryRun() {
    await bundle();
    await load();
    const tests = [];
    for (const [index, { name, run }] of suite.tests.entries()) {
      const id = String(index);
      state.currentTestId = id;
      const started = performance.now();
      const failureMessage = await failureOf(run);
      const timeSpentMs = performance.now() - started;
      tests.push({ id, name, timeSpentMs, failureMessage, status: failureMessage ? 1 : 0 });
    }
    state.currentTestId = undefined;
    writeFileSync(DRY_RUN, JSON.stringify({ tests, hits: state.mutantCoverage.perTest }));
    return { status: "complete", tests, mutantCoverage: state.mutantCoverage };
  },

  async mutantRun({ activeMutant, mutantActivation, reloadEnvironment, testFilter, hitLimit }) {
    dryRun ??= JSON.parse(readFileSync(DRY_RUN, "utf8"));
    const active = mutantActivation === "static" ? activeMutant.id : undefined;
    Object.assign(state, { activeMutant: active, hitCount: 0, hitLimit });
    const broken = reloadEnvironment || !suite ? await failureOf(load) : undefined;
    if (broken) return { status: "killed", killedBy: [], failureMessage: broken, nrOfTests: 0 };

    state.activeMutant = activeMutant.id;
    const quickestFirst = dryRun.tests
      .filter(({ id }) => testFilter?.includes(id) ?? true)
      .sort((one, other) => one.timeSpentMs - other.timeSpentMs);
    for (const [before, { id }] of quickestFirst.entries()) {
      // A loop that no longer ends is known by its turns, which a busy machine does not change.
      state.hitCount = 0;
      state.hitLimit = 10_000 + 20 * (dryRun.hits[id]?.[activeMutant.id] ?? 0);
      const failureMessage = await failureOf(suite.tests[id].run);
      if (state.hitCount > state.hitLimit) return { status: "timeout", reason: "endless loop" };
      if (failureMessage)
        return { status: "killed", killedBy: [id], failureMessage, nrOfTests: before + 1 };
    }
    return { status: "survived", nrOfTests: quickestFirst.length };
  },
};

/** Names each survivor at once, since a whole run is long. */
const reporter = {
  onMutantTested({ status, statusReason, fileName, location: { start }, replacement }) {
    if (status === "Killed" || status === "Ignored" || statusReason === "endless loop") return;
    const place = `${fileName.split(/certificate.src./).at(-1)}:${start.line}:${start.column}`;
    console.log(`${status}  ${place}  ${replacement.replace(/\s+/g, " ").slice(0, 80)}`);
  },
};

export const strykerPlugins = [
  declareValuePlugin(PluginKind.TestRunner, "in-process", runner),
  declareValuePlugin(PluginKind.Reporter, "survivors", reporter),
];
