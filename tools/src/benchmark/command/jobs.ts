/** Whole jobs, from the files that their users would have to a checked answer. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Assignment } from "@exact-matching/core";
import { mismatch, statedValues } from "../../problem-folder.ts";
import { type Bench, isSelected } from "../bench.ts";
import { median, showMemory, showTime, tableHead, tableRow } from "../figures.ts";
import { builtCommand, runCommand } from "./builds.ts";

/** An entry of the folder's `cases.json`. The paths in `run` start from the folder. */
interface Job {
  readonly name: string;
  readonly run: readonly string[];
  readonly values: readonly number[];
}

/** The known values were found in floating point, from distances of their own. */
const TOLERANCE = 1e-6;

export async function wholeJobs(bench: Bench): Promise<void> {
  const { print, wholeJobs: folder, timeLimit } = bench;
  print("## Whole jobs\n");
  if (!folder) return print("Left out: this section needs --whole-jobs FOLDER.");
  print("One run of the command, which reads the files, solves, and checks its proof.\n");
  print(tableHead(["Job", "Status", "Time", "Memory"]));
  const jobs: Job[] = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  const [times, faults]: [number[], string[]] = [[], []];
  for (const { name, run, values } of jobs.filter(({ name }) => isSelected(bench, name))) {
    const args = [...run, "--time-limit", String(timeLimit), "--json"];
    const { seconds, peakBytes, output } = runCommand(bench, builtCommand(), args, folder);
    const result: Assignment = JSON.parse(output);
    const fault = result.status !== "unknown" && mismatch(statedValues(result), values, TOLERANCE);
    if (fault) faults.push(`${name}: assign ${fault}`);
    times.push(seconds);
    print(tableRow([name, result.status, showTime({ value: seconds }), showMemory(peakBytes)]));
  }
  if (times.length > 0) print(`\nThe median is ${showTime({ value: median(times) })}.`);
  if (faults.length > 0) throw new Error(faults.join(" "));
}
