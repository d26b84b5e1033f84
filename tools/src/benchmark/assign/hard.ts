/** Where an ILP solver may win: its cuts and its native code count for more than our flows. */
import { type Bench, isSelected } from "../bench.ts";
import {
  budget,
  budgetsEverywhere,
  equalities,
  type Generated,
  writeGenerated,
} from "./generated.ts";
import { ilpSolvers } from "./peers.ts";
import type { Entry } from "./race.ts";
import { printMishaps, raceIlpSolvers } from "./standings.ts";

/** Seconds for one solver on one problem. */
const CAP = 10;

type Row = readonly [name: string, generate: (seed: number) => Generated];

const ROWS: readonly Row[] = [
  ...[5, 10, 30, 100, 300].map((size): Row => [`budget-${size}`, (seed) => budget(size, seed)]),
  ...[
    { agents: 5, jobs: 30, opposed: false },
    { agents: 5, jobs: 100, opposed: false },
    { agents: 10, jobs: 100, opposed: false },
    { agents: 20, jobs: 100, opposed: false },
    { agents: 5, jobs: 30, opposed: true },
    { agents: 5, jobs: 100, opposed: true },
  ].map(
    (shape): Row => [
      `${shape.opposed ? "opposed" : "hours"}-${shape.agents}x${shape.jobs}`,
      (seed) => budgetsEverywhere(shape, seed),
    ],
  ),
  ...[
    { size: 50, count: 3, most: 1 },
    { size: 50, count: 8, most: 1 },
    { size: 50, count: 20, most: 1 },
    { size: 30, count: 1, most: 100 },
    { size: 30, count: 3, most: 100 },
  ].map(
    (shape): Row => [
      `${shape.most === 1 ? "counts" : "sums"}-${shape.size}x${shape.count}`,
      (seed) => equalities(shape, seed),
    ],
  ),
];

export async function hardSide(bench: Bench): Promise<void> {
  const { print, seed, cap = CAP } = bench;
  const peers = await ilpSolvers(bench);
  const entries = ROWS.filter(([name]) => isSelected(bench, name)).map(
    ([name, generate]): Entry => ({
      name,
      write: (folder) => writeGenerated(generate(seed), folder),
    }),
  );
  print("## The hard side of assign\n");
  print(
    `Generated problems, with a cap of ${cap} s. budget-N has every pair of N names a side, and one budget. hours-AxJ gives J jobs to A agents, each with a tight budget of hours; in opposed-AxJ quick work is dear. counts-NxE and sums-NxE have N names a side and E equalities, on flags and on weights up to 100. A ratio below 1 is a loss.\n`,
  );
  printMishaps(bench, await raceIlpSolvers(bench, entries, peers, cap), peers);
}
