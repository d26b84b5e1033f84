/** How the time and the memory of `assign` grow with ten times the pairs. */
import { type Bench, isSelected } from "../bench.ts";
import { showCount, showMemory, showRatio, showTime, tableHead, tableRow } from "../figures.ts";
import type { Optimized } from "./child/protocol.ts";
import { dense, sparseQuota, writeGenerated } from "./generated.ts";
import type { Entry, Race } from "./race.ts";
import { printMishaps, runRaces } from "./standings.ts";

/** Names a side. Each size has ten times the pairs of the one before. */
const FAMILIES = [
  { family: "sparse-quota", generate: sparseQuota, sizes: [1000, 10_000, 100_000] },
  { family: "dense", generate: dense, sizes: [283, 894, 2828] },
];

export async function growth(bench: Bench): Promise<void> {
  const { print, seed, timeLimit } = bench;
  print("## The growth of assign\n");
  print(
    "The first call of `optimize` in a new process, on generated problems with the named number of names a side: sparse with one exact quota, and dense without. A factor compares a row with the one above. Memory includes reading the file.\n",
  );
  print(
    tableHead(["Problem", "Pairs", "assign", "Factor", "Memory", "Factor", "verify", "Reading"]),
  );
  const races: Race[] = [];
  for (const { family, generate, sizes } of FAMILIES) {
    const entries = sizes
      .filter((size) => isSelected(bench, `${family}-${size}`, size))
      .map(
        (size): Entry => ({
          name: `${family}-${size}`,
          write: (folder) => writeGenerated(generate(size, seed), folder),
        }),
      );
    let smaller: Optimized | undefined;
    for await (const race of runRaces(bench, entries, [], timeLimit)) {
      races.push(race);
      if (race.ours) print(tableRow([race.name, ...cells(race.ours, smaller)]));
      smaller = race.ours?.status === "unknown" ? undefined : race.ours;
    }
  }
  printMishaps(bench, races, []);
}

function cells(ours: Optimized, smaller: Optimized | undefined): string[] {
  const atLeast = ours.status === "unknown";
  const factor = (key: "seconds" | "peakBytes"): string =>
    smaller ? showRatio({ value: ours[key] / smaller[key], atLeast }) : "-";
  return [
    ...[showCount(ours.pairCount), showTime({ value: ours.seconds, atLeast }), factor("seconds")],
    ...[showMemory(ours.peakBytes), factor("peakBytes")],
    ...[ours.checking, ours.reading].map((value) => showTime({ value })),
  ];
}
