/** Users' projects outside the checkout, and a repository to install from. */
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";
import { OPTIMUM, THREE_WAY } from "./highs.fixture.ts";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** A user's environment: nothing of the npm script and the checkout that run this test. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cache|.*proxy|.*cafile))|NODE_PATH$|NODE_ENV$|VITEST)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

export function attempt(cwd, command, input = "") {
  return spawnSync(command, {
    cwd,
    env,
    input,
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

/** The output of a command that must succeed. */
export function run(cwd, command) {
  const { status, stdout, stderr } = attempt(cwd, command);
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A folder that lasts until the end of the calling test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "exmatch-packaging-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function newProject(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  cpSync(join(root, "examples"), folder, { recursive: true });
}

/** The working tree as a fresh clone would have it, changes not yet committed included. */
export function newRepository(folder) {
  const files = run(root, "git ls-files -z --cached --others --exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const git = "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
  run(folder, `git init -q && git add . && ${git} commit -q --no-verify -m snapshot`);
}

/** Checks `source` with strict types, those of the libraries included, then runs it. */
export function compileAndRun(project, source) {
  writeFileSync(join(project, "use.ts"), source);
  const tsc = join(root, "node_modules/.bin/tsc");
  run(project, `"${tsc}" use.ts --strict --module nodenext --target es2023 --skipLibCheck false`);
  return run(project, "node use.js");
}

/** The arguments that name the example of student projects, whose best total is 22. */
export function studentProjects(folder) {
  const tables = `--table ${folder}/projects.csv --table ${folder}/supervisors.csv`;
  return { input: `${folder}/choices.csv ${tables}`, rules: `--rules ${folder}/rules.txt` };
}

/** The installed command runs each of its commands, and finds the libraries that it loads late. */
export function expectWorkingCommand(project) {
  const exmatch = "node_modules/.bin/exmatch";
  for (const method of ["auto", "ilp"]) {
    const flags = `-k 3 --method ${method} --output result.json --report page.html`;
    expect(run(project, `${exmatch} solve shifts.csv ${flags}`)).toMatch(/^Optimal: 2 red edges/);
    expect(run(project, `${exmatch} verify shifts.csv result.json`)).toMatch(/^Accepted/);
  }
  run(project, `${exmatch} page page.html`);
  expect(readFileSync(join(project, "page.html"), "utf8")).toContain("Content-Security-Policy");
  const { input, rules } = studentProjects("projects");
  for (const method of ["auto", "ilp"]) {
    const flags = `--method ${method} --output result.json --report page.html --export model.lp`;
    const answer = run(project, `${exmatch} assign ${input} ${rules} ${flags}`);
    expect(answer).toContain("22, the least possible");
    expect(run(project, `${exmatch} verify ${input} result.json`)).toMatch(/^Accepted/);
  }
  const second = '"minimize count where rank > 2"';
  expect(run(project, `${exmatch} tradeoff ${input} ${rules} ${second}`)).toMatch(/^ +22 +2 /m);
  run(project, `${exmatch} assign ${input} ${rules} --output pairs.xlsx`);
  expect(run(project, `${exmatch} assign pairs.xlsx "each project: at most 3"`)).toContain(
    "12 pairs",
  );
  expectHighsFound(project);
}

/** The command solves a problem with `highs`, and could not without it. */
function expectHighsFound(project) {
  writeFileSync(join(project, "three-way.json"), JSON.stringify(THREE_WAY.pairs));
  const command = `node_modules/.bin/exmatch assign three-way.json "${THREE_WAY.rules.join('" "')}"`;
  expect(run(project, command)).toContain(`${OPTIMUM}, the least possible`);
  const [installed, hidden] = ["node_modules/highs", "hidden"].map((path) => join(project, path));
  renameSync(installed, hidden);
  const { status, stderr } = attempt(project, command);
  renameSync(hidden, installed);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("highs") });
}
