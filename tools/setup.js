// Behind every npm script: installs the workspace if it is out of date, then runs turbo.
// It is plain JavaScript because it starts on a machine that has nothing but Node.
//
//     node tools/setup.js TASK...            prepares another command, in silence unless it fails
//     node tools/setup.js --show TASK...     runs tasks for their own sake, with their output
//     node tools/setup.js --vitest TASK...   prepares a run of vitest, which needs a later Node
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The command's exit code for a fault of its own. 1 would read as "infeasible". */
const FAULT = 70;

/** pnpm picks native modules to suit the Node that runs it, and leaves out those that do not. */
const RUNTIME = `Node ${process.versions.node} on ${process.platform} ${process.arch}\n`;
const STAMP = "node_modules/.installed-for";

const root = fileURLToPath(new URL("..", import.meta.url));
const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
};

/** @param {string} path @returns {string | undefined} */
function read(path) {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
}

/**
 * Standard input is left to the command that follows.
 * @param {string} command @param {boolean} shown @returns {void}
 */
function run(command, shown) {
  const output = shown ? "inherit" : "pipe";
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", output, output],
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  if (!shown) process.stderr.write(`${stdout}${stderr}Set-up failed at: ${command}\n`);
  process.exit(shown ? 1 : FAULT);
}

/** @param {boolean} forVitest @returns {void} */
function checkNode(forVitest) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  // What the locked vite asks for.
  const suitsVitest = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
  if (forVitest ? suitsVitest : major >= 20) return;
  const need = forVitest
    ? "The tests need Node 20.19, or 22.12 or later"
    : "exact-matching needs Node 20 or later";
  process.stderr.write(`${need}, but this is Node ${process.versions.node}.\n`);
  process.exit(FAULT);
}

/** pnpm ends an installation by keeping a copy of the lockfile. @returns {boolean} */
function isInstalled() {
  const lockfile = read("pnpm-lock.yaml")?.replaceAll("\r", "");
  return read("node_modules/.pnpm/lock.yaml") === lockfile && read(STAMP) === RUNTIME;
}

/** @returns {void} */
function install() {
  const { packageManager } = JSON.parse(read("package.json") ?? "");
  process.stderr.write("Installing dependencies...\n");
  const flags =
    "--frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false";
  run(`npx --yes ${packageManager} install ${flags}`, false);
  writeFileSync(join(root, STAMP), RUNTIME);
}

/** Neither tsc nor turbo deletes the output of a source file that is gone. @returns {void} */
function removeBuilds() {
  const packages = readdirSync(join(root, "packages"), { withFileTypes: true });
  for (const folder of packages.filter((entry) => entry.isDirectory())) {
    rmSync(join(root, "packages", folder.name, "dist"), { recursive: true, force: true });
  }
}

// `prepare` is there for npm's installs from git. pnpm calls it after every install of its own.
const { npm_lifecycle_event: script, npm_config_user_agent: agent } = process.env;
if (script === "prepare" && agent?.startsWith("pnpm")) process.exit(0);

const args = process.argv.slice(2);
const shown = args[0] === "--show";
const tasks = args.slice(shown || args[0] === "--vitest" ? 1 : 0);
checkNode(args[0] === "--vitest");
if (!isInstalled()) install();
if (tasks.includes("build")) removeBuilds();
run(`turbo run ${tasks.join(" ")}`, shown);
