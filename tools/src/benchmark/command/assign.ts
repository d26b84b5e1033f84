/** `exmatch assign` and `exmatch verify` from the files, on the problems with known optima. */
import { rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Assignment } from "@exact-matching/core";
import {
  knownOptima,
  mismatch,
  problemArguments,
  statedValues,
  writeProblem,
} from "../../problem-folder.ts";
import { type Bench, isSelected } from "../bench.ts";
import { showMemory, showTime, tableHead, tableRow } from "../figures.ts";
import { builtCommand, runCommand } from "./builds.ts";

export async function assignCommand(bench: Bench): Promise<void> {
  const { print, problems: folder, scratch, timeLimit } = bench;
  print("## The whole command: assign\n");
  if (!folder) return print("Left out: this section needs --problems FOLDER.");
  print("One run of `exmatch assign … --json`, written to a file, and one of `exmatch verify`.\n");
  print(tableHead(["Problem", "Status", "assign", "Memory", "verify", "Its memory"]));
  const faults: string[] = [];
  for (const [name, optimum] of knownOptima(folder)) {
    if (!isSelected(bench, name)) continue;
    const files = await writeProblem(folder, name, scratch);
    const flags = ["--time-limit", String(timeLimit), "--json"];
    const solved = runCommand(bench, builtCommand(), [
      "assign",
      ...problemArguments(files),
      ...flags,
    ]);
    const saved = join(dirname(files.pairs), "result.json");
    writeFileSync(saved, solved.output);
    const tables = files.tables.flatMap((table) => ["--table", table]);
    const checked = runCommand(bench, builtCommand(), ["verify", files.pairs, saved, ...tables]);
    rmSync(dirname(files.pairs), { recursive: true });

    const result: Assignment = JSON.parse(solved.output);
    const fault = result.status !== "unknown" && mismatch(statedValues(result), optimum);
    if (fault) faults.push(`${name}: assign ${fault}`);
    if (!checked.output.startsWith("Accepted")) faults.push(`${name}: ${checked.output}`);
    const figures = [solved, checked].flatMap(({ seconds, peakBytes }) => [
      showTime({ value: seconds }),
      showMemory(peakBytes),
    ]);
    print(tableRow([name, result.status, ...figures]));
  }
  if (faults.length > 0) throw new Error(faults.join(" "));
}
