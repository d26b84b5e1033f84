/** What the command adds to Node's own start, on inputs that take no time to solve. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { lettered, sparse } from "../../generators/index.ts";
import { problemArguments } from "../../problem-folder.ts";
import { dense, writeGenerated } from "../assign/generated.ts";
import type { Bench } from "../bench.ts";
import { median, showTime, tableHead, tableRow } from "../figures.ts";
import { baselineCommand, builtCommand, runNode, savedGraph } from "./builds.ts";

/** How often each start is measured. */
const STARTS = 21;

export async function startUp(bench: Bench): Promise<void> {
  const { print, scratch, seed } = bench;
  print("## Start-up\n");
  const [today, baseline] = [builtCommand(), baselineCommand(bench)];
  const empty = join(scratch, "empty.mjs");
  writeFileSync(empty, "");
  const solve = [
    "solve",
    await savedGraph(bench, lettered(sparse({ size: 10, seed }))),
    "-k",
    "10",
  ];
  const assign = ["assign", ...problemArguments(await writeGenerated(dense(10, seed), scratch))];
  const starts = Object.entries({
    "Node on an empty file": [empty],
    "`exmatch solve`": [today, ...solve],
    ...(baseline && { [`\`exmatch solve\` at ${bench.baseline}`]: [baseline, ...solve] }),
    "`exmatch assign`": [today, ...assign],
  });
  // In turns, so that a change in the machine's load affects all alike.
  const turns = Array.from({ length: STARTS }, () =>
    starts.map(([, args]) => runNode(bench, args).seconds),
  );
  const times = starts.map((_, start) => median(turns.map((turn) => turn[start])));
  print(`With 10 names a side. Medians of ${STARTS} runs.\n`);
  print(tableHead(["Run", "Time", "Beyond Node's"]));
  starts.forEach(([name], start) => {
    const added = `${Math.round(1000 * (times[start] - times[0]))} ms`;
    print(tableRow([name, showTime({ value: times[start] }), start > 0 ? added : "-"]));
  });
}
