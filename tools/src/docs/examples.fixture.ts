/** Runs a page's examples by the rules in docs/contributing.md, and throws at a wrong one. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { bundle } from "../../../packages/cli/scripts/bundle.ts";
import { root } from "./pages.fixture.ts";

const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const NPM_SCRIPT =
  /\bnpm(?: --silent)? (?:run(?: --silent)? ([\w:-]+)|(start|test))(?: --silent)?(?: --(?= ))?/g;
const SET_UP = /^(\w+=\S+ )*(npm|npx|git|cd|sudo|apt-get|\.ci\/run)( |$)/;

function write(path, text, options) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, options);
}

const PACKAGES = readdirSync(join(root, "packages"));

/** Compiles the packages once. Loading their source would cost each example several seconds. */
export function bundleLibraries(outdir) {
  const entries = PACKAGES.filter((name) => name !== "cli").map((name) => [
    name,
    join(root, "packages", name, "src/index.ts"),
  ]);
  return bundle(outdir, {
    entryPoints: Object.fromEntries(entries),
    platform: "browser",
    splitting: true,
    external: ["glpk.js", "highs"],
  });
}

/** Makes `folder` look like a user's project, with the examples, the packages and the command. */
export function furnish(folder, command, libraries) {
  const modules = join(folder, "node_modules");
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  write(join(modules, ".bin/exmatch"), `#!/bin/sh\nexec node "${command}" "$@"\n`, { mode: 0o755 });
  for (const [name, entry] of [
    ["exact-matching", "engine"],
    ...PACKAGES.map((name) => [`@exact-matching/${name}`, name]),
  ]) {
    const code =
      entry === "cli" ? join(dirname(command), "index.js") : join(libraries, `${entry}.js`);
    write(join(modules, name, "package.json"), '{"type":"module","exports":"./index.js"}');
    write(join(modules, name, "index.js"), `export * from "${pathToFileURL(code)}";`);
  }
}

export function runExample(folder, { language, title, text }) {
  if (title) write(join(folder, title), `${text}\n`);
  else if (language === "js") runModule(folder, text);
  else if (language === "console") runTranscript(folder, text);
  else if (language === "sh") checkCommands(folder, text);
  else if (language !== "mermaid") {
    throw new Error(`no rule runs a block marked "${language}": use js, console, sh or a title`);
  }
}

function shell(folder, command) {
  const bins = [folder, root].map((base) => join(base, "node_modules/.bin"));
  const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };
  return spawnSync(command, { shell: true, cwd: folder, env, encoding: "utf8", timeout: 120_000 });
}

/** Goes after the example, so that its lines keep their numbers. Declarations are hoisted. */
const RECORDER = `
import { format as __format } from "node:util";
function __log(...values) { __log.last = __format(...values); }
function __mark(index) { process.stdout.write("\\n@@" + JSON.stringify([index, __log.last]) + "\\n"); }
`;

function runModule(folder, text) {
  const promised = [];
  const code = text
    .replaceAll("console.log(", "__log(")
    .replace(/\/\/ =>(?: (.*))?$/gm, (_, output = "") => `;__mark(${promised.push(output) - 1});`);
  write(join(folder, "example.mjs"), code + RECORDER);
  const { status, stdout, stderr } = shell(folder, "node example.mjs");
  expect(status, stderr).toBe(0);
  const printed = [...stdout.matchAll(/^@@(.*)$/gm)].map(([, mark]) => JSON.parse(mark));
  expect(printed).toEqual([...promised.entries()]);
}

/** An npm script without its set-up step, which has already run. */
function withoutNpm(command) {
  return command.replace(NPM_SCRIPT, (_, name, builtIn) => {
    if (builtIn === "start") return "exmatch";
    const entry = scripts[name]?.match(/&& tsx (\S+)$/)?.[1];
    if (!entry) throw new Error(`only scripts that run a tool can show output: ${command}`);
    return `tsx "${join(root, entry)}"`;
  });
}

function runTranscript(folder, text) {
  expect(text, "a console block starts with a command").toMatch(/^\$ /);
  let lastStatus = 0;
  for (const exchange of text.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = exchange.replaceAll("\\\n", "").trimEnd().split("\n");
    const { status, stdout, stderr } = shell(
      folder,
      `(exit ${lastStatus}); ${withoutNpm(command)}`,
    );
    const actual = (stdout + stderr).trimEnd();
    const pattern = lines.map((line) =>
      line.trim() === "..." ? "(?:.*\n)*?" : `${literal(line)}\n`,
    );
    if (!new RegExp(`^${pattern.join("")}$`).test(actual && `${actual}\n`)) {
      expect(actual, `$ ${command}`).toBe(lines.join("\n"));
    }
    lastStatus = status;
  }
}

function literal(line) {
  return line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function checkCommands(folder, text) {
  const lines = text.replaceAll("\\\n", "").split("\n");
  for (const command of lines.map((line) => line.replace(/(^|\s)#.*/, "").trim()).filter(Boolean)) {
    expect(command, "an sh block is for npm scripts and set-up: use console").toMatch(SET_UP);
    for (const [, name, builtIn] of command.matchAll(NPM_SCRIPT)) {
      expect(Object.keys(scripts), command).toContain(name ?? builtIn);
    }
    if (command.startsWith("npm start")) {
      const { status, stderr } = shell(folder, withoutNpm(command));
      expect(status, `${command}\n${stderr}`).toBe(0);
    }
  }
}
