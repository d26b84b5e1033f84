/** Puts a release's calls and command lines to the code of this checkout. */
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readTable, writeTableCsv } from "@exact-matching/io";
import library from "../packaging/tsconfig.library.json" with { type: "json" };
import { settle } from "./calls.fixture.ts";
import { FILES } from "./commands.fixture.ts";
import { record } from "./promise.fixture.ts";

/** The file behind a package, or behind the root package. */
export function sourceOf(entry) {
  const path = entry === "root" ? library.include[0] : `../../../packages/${entry}/src/index.ts`;
  return fileURLToPath(new URL(path, new URL("../packaging/", import.meta.url)));
}

export async function answerOf(entry, { name, makeArguments }) {
  const answer = await settle((await import(sourceOf(entry)))[name](...(await makeArguments())));
  if (name === "writeWorkbook") return cellsOf(answer);
  if (name.startsWith("write")) return withoutComments([answer].flat().join(""));
  return /Report|^page$/.test(name) ? contentOf(answer) : record(answer);
}

export function furnish(folder) {
  cpSync(new URL("../../../packages/cli/saved/0.1.0", import.meta.url), folder, {
    recursive: true,
  });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
}

/** Double quotes hold an argument together. */
const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
const node = (cwd, args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

export function runLine(command, folder, line) {
  return node(folder, [command, ...wordsOf(line)]);
}

/** The exit code and the output of each line, from one process that calls the command's `run`. */
export function runLines(command, folder, lines) {
  const program = `
    import { run } from ${JSON.stringify(new URL("index.js", pathToFileURL(command)))};
    process.stderr.write = process.stdout.write.bind(process.stdout);
    for (const words of ${JSON.stringify(lines.map(wordsOf))}) console.log("\\0" + (await run(words)));`;
  const { stdout } = node(folder, ["--input-type=module", "--eval", program]);
  const runs = stdout.matchAll(/([^\0]*)\0(\d+)\n/g);
  return Array.from(runs, ([, output, status]) => ({ status: Number(status), output }));
}

/** The exit code, the JSON printed and the files written. Text for people is not promised. */
export async function outcomeOf(command, folder, line) {
  const { status, stdout } = runLine(command, folder, line);
  const outcome = { status, ...(line.includes("--json") && { json: JSON.parse(stdout) }) };
  for (const [, name] of line.matchAll(/(?:--output|--report|--export|^page) (\S+)/g)) {
    const bytes = readFileSync(join(folder, name));
    outcome[name] = name.endsWith(".xlsx") ? await cellsOf(bytes) : contentOf(bytes.toString());
  }
  return outcome;
}

/** The flags that a command's help lists. */
export function flagsOf(command, name) {
  return runLine(command, ".", `${name} --help`).stdout.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm);
}

function contentOf(text) {
  if (/^<!doctype html>/i.test(text)) return "a page";
  return text.startsWith("{") ? JSON.parse(text) : withoutComments(text);
}

/** In an LP file, a backslash begins a line for people. */
function withoutComments(text) {
  return text.replace(/^\\.*\n/gm, "");
}

/** The first sheet of a workbook, as CSV. */
async function cellsOf(workbook) {
  return [...writeTableCsv((await readTable(workbook)).table)].join("");
}
