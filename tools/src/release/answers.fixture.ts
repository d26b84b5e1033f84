/** Puts the release's calls and command lines to the code of this checkout. */
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { settle } from "./calls.fixture.ts";
import { FILES } from "./commands.fixture.ts";
import { record } from "./promise.fixture.ts";

/** The file behind a package, or behind the root package. */
export function sourceOf(entry) {
  const path = entry === "root" ? "../library/index.ts" : `../../../packages/${entry}/src/index.ts`;
  return fileURLToPath(new URL(path, import.meta.url));
}

export async function answerOf(entry, { name, makeArguments }) {
  const answer = await settle((await import(sourceOf(entry)))[name](...(await makeArguments())));
  if (name.startsWith("write")) return [answer].flat().join("");
  return name.endsWith("Report") ? contentOf(answer) : record(answer);
}

export function furnish(folder) {
  cpSync(new URL("../../../packages/cli/saved/0.1.0", import.meta.url), folder, {
    recursive: true,
  });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
}

/** The exit code, the JSON printed and the files written. Text for people is not promised. */
export function outcomeOf(command, folder, line) {
  const { status, stdout } = spawnSync(process.execPath, [command, ...line.split(" ")], {
    cwd: folder,
    encoding: "utf8",
  });
  const files = [...line.matchAll(/--(?:output|report) (\S+)/g)].map(([, name]) => [
    name,
    contentOf(readFileSync(join(folder, name), "utf8")),
  ]);
  return {
    status,
    ...(line.includes("--json") && { json: JSON.parse(stdout) }),
    ...Object.fromEntries(files),
  };
}

function contentOf(text) {
  if (/^<!doctype html>/i.test(text)) return "a page";
  return text.startsWith("{") ? JSON.parse(text) : text;
}
