/** Runs a folder of users' files through the built command, and compares each answer with the right one. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { printable } from "@exact-matching/core/internal/text";
import { Command } from "commander";
import { builtCommand } from "./benchmark/command/builds.ts";
import { userPath } from "./command-line.ts";
import { statedValues } from "./problem-folder.ts";

/** An entry of the folder's `cases.json`. */
interface Case {
  /** The arguments of `exmatch`, with paths from the folder. */
  readonly run: readonly string[];
  /** A pattern that the readable answer or a message must hold. */
  readonly mentions?: string;
  /** Of the stated goals. */
  readonly values?: readonly number[];
  /** How many there are. */
  readonly pairs?: number;
  readonly red?: number;
  readonly counts?: readonly number[];
}

function faultsOf({ run, mentions, ...expected }: Case, folder: string): string[] {
  const exmatch = (...flags: string[]): { stdout: string; stderr: string } =>
    spawnSync(process.execPath, [builtCommand(), ...run, ...flags], {
      cwd: folder,
      encoding: "utf8",
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
  const faults: string[] = [];
  if (mentions !== undefined) {
    const { stdout, stderr } = exmatch();
    if (!new RegExp(mentions).test(stdout + stderr)) faults.push(`no mention of /${mentions}/`);
  }
  if (Object.keys(expected).length === 0) return faults;
  const { stdout, stderr } = exmatch("--json");
  if (stdout === "") return [...faults, stderr.trim()];
  const result = JSON.parse(stdout);
  const found: Record<string, unknown> = {
    values: result.goals && statedValues(result),
    pairs: (result.pairs ?? result.matching)?.length,
    red: result.red,
    counts: result.counts && [...members(fromRuns(result.counts))],
  };
  for (const [key, value] of Object.entries(expected)) {
    if (!isDeepStrictEqual(found[key], value))
      faults.push(`${key} ${found[key]}, against ${value}`);
  }
  return faults;
}

const [folder] = new Command("npm run file-cases --")
  .description("Runs the commands in FOLDER/cases.json, and checks their answers.")
  .argument("<folder>", "the cases and their files", userPath)
  .parse().processedArgs;
const cases: Case[] = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
let held = 0;
for (const entry of cases) {
  const faults = faultsOf(entry, folder);
  if (faults.length === 0) held++;
  else console.log(printable(`exmatch ${entry.run.join(" ")}: ${faults.join("; ")}`));
}
console.log(`${held} of ${cases.length} cases hold.`);
process.exitCode = held === cases.length ? 0 : 1;
