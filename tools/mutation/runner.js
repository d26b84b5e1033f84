// Runs the checker's tests for Stryker, all in one process. Its runner for vitest starts a worker
// and loads the sources for each mutant, which takes far longer than most mutants live.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { build } from "esbuild";
import { CHECKER, CORE, FOLDERS } from "./sources.js";
import { rewire, switches, takeCounts } from "./switches.js";

const SUITE = fileURLToPath(new URL("suite.js", import.meta.url));
/** These two lie in Stryker's copy of the project, where they outlast a runner that is restarted. */
const BUNDLE = "tests.generated.mjs";
const DRY_RUN = "dry-run.json";
/** Milliseconds of tests for each mutant. A survivor pays for all of them. */
const BUDGET = 1000 * Number(process.env.MUTANT_SECONDS ?? Infinity);

let suite;
let loads = 0;
let dryRun;

function bundle() {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /^(?!audit).*\.test\.ts$/.test(file))
      .map((file) => `./${folder}/${file}`),
  );
  const imports = files.sort().map((file) => `import ${JSON.stringify(file)};`);
  const redirect = ({ path, importer }) => {
    if (path === "vitest" && importer !== SUITE) return { path: SUITE };
    // The links in node_modules lead out of Stryker's copy, to sources that have no mutants.
    if (path === "@exact-matching/certificate") return { path: resolve(CHECKER, "index.ts") };
    const core = path.match(/^@exact-matching\/core(?:\/(.+))?$/);
    if (core) return { path: resolve(CORE, `${core[1] ?? "index"}.ts`) };
    return path.startsWith("@exact-matching/") ? undefined : { external: true };
  };
  function setup(hooks) {
    hooks.onResolve({ filter: /^[^./]/ }, redirect);
    hooks.onLoad({ filter: /(certificate|core).src.*\.ts$/ }, ({ path }) => ({
      contents: rewire(readFileSync(path, "utf8")),
      loader: "ts",
    }));
  }
  return build({
    stdin: { contents: `${imports.join("")} export * from "vitest";`, resolveDir: "." },
    absWorkingDir: process.cwd(),
    outfile: BUNDLE,
    bundle: true,
    format: "esm",
    ignoreAnnotations: true,
    plugins: [{ name: "suite", setup }],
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
    const mutantCoverage = { static: takeCounts(), perTest: {} };
    const tests = [];
    for (const [index, { name, run }] of suite.tests.entries()) {
      const started = process.cpuUsage();
      const failureMessage = await failureOf(run);
      const timeSpentMs = process.cpuUsage(started).user / 1000;
      tests.push({
        id: `${index}`,
        name,
        timeSpentMs,
        failureMessage,
        status: failureMessage ? 1 : 0,
      });
      mutantCoverage.perTest[index] = takeCounts();
    }
    writeFileSync(DRY_RUN, JSON.stringify({ tests, reached: mutantCoverage.perTest }));
    return { status: "complete", tests, mutantCoverage };
  },

  async mutantRun({ activeMutant, mutantActivation, reloadEnvironment, testFilter }) {
    dryRun ??= JSON.parse(readFileSync(DRY_RUN, "utf8"));
    const mutant = Number(activeMutant.id);
    Object.assign(switches, { active: mutantActivation === "static" ? mutant : -1, turns: 1e8 });
    const broken = reloadEnvironment || !suite ? await failureOf(load) : undefined;
    if (broken) return { status: "killed", killedBy: [], failureMessage: broken, nrOfTests: 0 };

    const tests = trialOf(dryRun.tests.filter(({ id }) => testFilter?.includes(id) ?? true));
    for (const [before, { id }] of tests.entries()) {
      // A loop that no longer ends is known by its turns, which a busy machine does not change.
      const turns = 10_000 + 20 * (dryRun.reached[id][mutant] ?? 0);
      Object.assign(switches, { active: mutant, turns });
      const failureMessage = await failureOf(suite.tests[id].run);
      if (switches.turns < 0) return { status: "timeout", reason: "endless loop" };
      if (failureMessage)
        return { status: "killed", killedBy: [id], failureMessage, nrOfTests: before + 1 };
    }
    return { status: "survived", nrOfTests: tests.length };
  },
};

/** The quickest tests first, until the budget is spent. That can only add survivors. */
function trialOf(tests) {
  let spent = 0;
  return tests
    .toSorted((one, other) => one.timeSpentMs - other.timeSpentMs)
    .filter(({ timeSpentMs }) => {
      spent += timeSpentMs;
      return spent - timeSpentMs <= BUDGET;
    });
}

/** Names each survivor at once, since a whole run is long. */
const reporter = {
  onMutantTested({ status, statusReason, fileName, location: { start }, replacement }) {
    if (status === "Killed" || status === "Ignored" || statusReason === "endless loop") return;
    const place = `${fileName.split(/(?:certificate|core).src./).at(-1)}:${start.line}:${start.column}`;
    console.log(`${status}  ${place}  ${replacement.replace(/\s+/g, " ").slice(0, 80)}`);
  },
};

export const strykerPlugins = [
  declareValuePlugin(PluginKind.TestRunner, "in-process", runner),
  declareValuePlugin(PluginKind.Reporter, "survivors", reporter),
];
