/**
 * Generated problems on which a general solver may win. budget-N has every pair of N names a side,
 * and one budget. hours-AxJ gives J jobs to A agents, each with a tight budget; quick work is dear in
 * opposed-AxJ, and very dear in steep-AxJ. counts-NxE and sums-NxE have N names a side and E
 * equalities, on flags and on weights up to 100.
 */
import {
  budget,
  budgetsEverywhere,
  equalities,
  type Generated,
  writeGenerated,
} from "./generated.ts";
import type { Entry } from "./race.ts";

type Row = readonly [name: string, generate: (seed: number) => Generated];

const ROWS: readonly Row[] = [
  ...[5, 10, 30, 100, 300].map((size): Row => [`budget-${size}`, (seed) => budget(size, seed)]),
  ...(
    [
      ["hours", 5, 200],
      ["hours", 10, 100],
      ["hours", 10, 400],
      ["hours", 20, 200],
      ["opposed", 5, 100],
      ["opposed", 5, 200],
      ["steep", 5, 100],
      ["steep", 10, 200],
      ["steep", 20, 100],
      ["steep", 15, 900],
    ] as const
  ).map(
    ([family, agents, jobs]): Row => [
      `${family}-${agents}x${jobs}`,
      (seed) => budgetsEverywhere({ family, agents, jobs }, seed),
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

export function hardEntries(seed: number): Entry[] {
  return ROWS.map(([name, generate]) => ({
    name,
    write: (folder) => writeGenerated(generate(seed), folder),
  }));
}
