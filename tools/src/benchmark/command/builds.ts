/** The built command as a user runs it: a new process with Node's default settings. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Graph } from "@exact-matching/core";
import { writeGraphCsv } from "@exact-matching/io";
import type { Bench } from "../bench.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const COMMAND = "dist/command/exmatch.js";

export interface Run {
  readonly seconds: number;
  /** 0 unless the arguments load the memory gauge. */
  readonly peakBytes: number;
  readonly output: string;
}

export function builtCommand(): string {
  const command = join(ROOT, COMMAND);
  if (!existsSync(command)) throw new Error("the command is not built; use `npm run benchmark`");
  return command;
}

/** The baseline's command, which its own set-up builds once a run. Without it, says why. */
export function baselineCommand({ baseline, peers, scratch, print }: Bench): string | undefined {
  if (!baseline || !peers) return undefined;
  const checkout = join(scratch, "baseline");
  if (existsSync(join(checkout, COMMAND))) return join(checkout, COMMAND);
  mkdirSync(checkout, { recursive: true });
  const archive = join(scratch, "baseline.tar");
  const steps = [
    { cwd: ROOT, line: ["git", "archive", `--output=${archive}`, baseline] },
    { cwd: checkout, line: ["tar", "-xf", archive] },
    // Or turbo would take the folder for an ignored part of this repository.
    { cwd: checkout, line: ["git", "init", "--quiet"] },
    { cwd: checkout, line: [process.execPath, "tools/setup.js", "bundle:command"] },
  ];
  const failed = steps.find(
    ({ cwd, line }) => spawnSync(line[0], line.slice(1), { cwd }).status !== 0,
  );
  if (!failed) return join(checkout, COMMAND);
  print(`The baseline ${baseline} is missing: \`${failed.line.join(" ")}\` failed.\n`);
  return undefined;
}

/** With its peak memory. */
export function runCommand(
  bench: Bench,
  command: string,
  args: readonly string[],
  cwd?: string,
): Run {
  const gauge = pathToFileURL(join(bench.scratch, "report-memory.mjs")).href;
  return runNode(bench, ["--import", gauge, command, ...args], cwd);
}

/** Standard output goes to a file. Throws unless the exit code is that of a result. */
export function runNode({ scratch }: Bench, args: readonly string[], cwd?: string): Run {
  const path = join(scratch, "output");
  const output = openSync(path, "w");
  const started = performance.now();
  const run = spawnSync(process.execPath, args, {
    cwd,
    stdio: ["ignore", output, "pipe", "pipe"],
    env: { ...process.env, NODE_OPTIONS: "" },
    encoding: "utf8",
  });
  const seconds = (performance.now() - started) / 1000;
  closeSync(output);
  if (![0, 1, 3].includes(run.status ?? -1)) {
    throw new Error(`the command ended with ${run.signal ?? run.status}: ${run.stderr}`);
  }
  return { seconds, peakBytes: Number(run.output[3]), output: readFileSync(path, "utf8") };
}

export async function savedGraph({ scratch }: Bench, graph: Graph): Promise<string> {
  const path = join(scratch, "graph.csv");
  await writeFile(path, writeGraphCsv(graph));
  return path;
}
