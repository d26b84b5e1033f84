/** What the quota costs on large graphs, next to a plain maximum matching. */
import type { Graph } from "@exact-matching/core";
import { domino, lettered, parity, sparse } from "../../generators/index.ts";
import { type Bench, isSelected, runChild } from "../bench.ts";
import { showCount, showRatio, showTime, tableHead, tableRow } from "../figures.ts";
import { redRange } from "./instances.ts";

interface Row {
  readonly name: string;
  /** Vertices a side. */
  readonly size: number;
  readonly graph: (seed: number) => Graph;
}

const ROWS: readonly Row[] = [
  ...Object.entries({ sparse, parity }).flatMap(([name, family]) =>
    [1e4, 1e5, 1e6].map((size) => ({
      name: `${name}-${size}`,
      size,
      graph: (seed: number) => family({ size, seed }),
    })),
  ),
  ...[100, 200, 500].map((side) => ({
    name: `domino-${side}`,
    size: (side * side) / 2,
    graph: (seed: number) => domino({ side, seed }),
  })),
];

export async function scaling(bench: Bench): Promise<void> {
  const { print, seed, timeLimit } = bench;
  print("## Scaling\n");
  print(
    'The time of `solve` over the time of `maximumMatching`, both warm, at five values of k. The middle k is made odd, so that it is a gap where only even counts exist. "Verify" is the highest ratio of `verify` to `solve` among the deterministic certificates, and ">" marks a run that ended without an optimum.\n',
  );
  print(
    tableHead([
      ...["Graph", "Edges", "Maximum matching", "Middle"],
      ...["Fewest", "Fewest + 1", "Most - 1", "Most", "Verify"],
    ]),
  );
  for (const row of ROWS.filter(({ name, size }) => isSelected(bench, name, size))) {
    const graph = lettered(row.graph(seed));
    const { fewest, most } = redRange(graph);
    const limits = [((fewest + most) >> 1) | 1, fewest, fewest + 1, most - 1, most];
    const { matching, solves } = runChild(bench, "scaling", { graph, limits, timeLimit });
    const checking = solves
      .filter(({ proved, deterministic }) => proved && deterministic)
      .map(({ verify, later }) => verify / later);
    print(
      tableRow([
        ...[row.name, showCount(graph.edgeCount), showTime({ value: matching })],
        ...solves.map(({ later, proved }) =>
          showRatio({ value: later / matching, atLeast: !proved }),
        ),
        checking.length > 0 ? showRatio({ value: Math.max(...checking) }) : "-",
      ]),
    );
  }
}
