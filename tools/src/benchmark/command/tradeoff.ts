/**
 * `exmatch tradeoff` against published lists of every best trade-off. In the problems' folder,
 * `data/NAME.front.csv` has the points of `data/NAME.csv` under the headings of its two costs.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Tradeoff } from "@exact-matching/core";
import { type Bench, isSelected } from "../bench.ts";
import { showCount, showMemory, showTime, tableHead, tableRow } from "../figures.ts";
import { builtCommand, runCommand } from "./builds.ts";

const ENDING = ".front.csv";

export async function tradeoffCommand(bench: Bench): Promise<void> {
  const { print, problems, timeLimit } = bench;
  print("## The whole command: tradeoff\n");
  const folder = problems && join(problems, "data");
  if (!folder || !existsSync(folder))
    return print("Left out: this section needs --problems FOLDER.");
  print(
    "One run of `exmatch tradeoff … --json`. Every point is compared with the published list.\n",
  );
  print(tableHead(["Problem", "Points", "Published", "Time", "Memory"]));
  for (const file of readdirSync(folder).filter((name) => name.endsWith(ENDING))) {
    const name = file.slice(0, -ENDING.length);
    if (!isSelected(bench, name)) continue;
    const [headings, ...published] = readFileSync(join(folder, file), "utf8").trim().split(/\r?\n/);
    const { output, seconds, peakBytes } = runCommand(bench, builtCommand(), [
      ...["tradeoff", join(folder, `${name}.csv`), "each left: exactly 1", "each right: exactly 1"],
      ...headings.split(",").map((heading) => `minimize total ${heading}`),
      ...["--time-limit", String(timeLimit), "--json"],
    ]);
    const { complete, points }: Tradeoff = JSON.parse(output);
    const stray = points.find(({ values }) => !published.includes(values.join()));
    if (stray) throw new Error(`${name}: the point ${stray.values} is not published`);
    if (complete && points.length !== published.length) {
      throw new Error(`${name}: ${points.length} points, against ${published.length}`);
    }
    print(
      tableRow([
        ...[name, showCount(points.length), showCount(published.length)],
        ...[showTime({ value: seconds, atLeast: !complete }), showMemory(peakBytes)],
      ]),
    );
  }
}
