/** Where `solve` or its check has most to do: gaps next to an extreme, and the cases that stay slow. */
import { type Graph, graphFromArrays } from "@exact-matching/core";
import { addEdge, emptyDraft } from "../../generators/draft.ts";
import { disjointUnion, lettered, rings, sparse, stretched } from "../../generators/index.ts";
import { type Bench, isSelected, runChild } from "../bench.ts";
import { median, showCount, showRatio, showTime, tableHead, tableRow } from "../figures.ts";
import type { Checked } from "./child/protocol.ts";
import { redRange } from "./instances.ts";

interface Row {
  readonly name: string;
  readonly graph: (seed: number) => Graph;
  /** The default is 1. */
  readonly k?: (graph: Graph) => number;
  readonly method?: "approx";
}

const GAPS: readonly Row[] = [
  { name: "dense-900", graph: (seed) => disjointUnion([completeBlocks(1, 900)], seed) },
  { name: "dense-900, in order", graph: () => completeBlocks(1, 900) },
  { name: "blocks-25000", graph: (seed) => disjointUnion([completeBlocks(25_000, 4)], seed) },
  { name: "blocks-25000, in order", graph: () => completeBlocks(25_000, 4) },
];

const SLOW: readonly Row[] = [
  {
    name: "groups-600",
    graph: (seed) => disjointUnion([redAcross(completeBlocks(1, 600), 3)], seed),
  },
  { name: "groups-6000", graph: (seed) => redAcross(sparse({ size: 6000, degree: 40, seed }), 3) },
  {
    name: "hidden-blocks-30000",
    graph: (seed) =>
      disjointUnion([completeBlocks(30_000, 3), redAcross(completeBlocks(1, 300), 1)], seed),
  },
  {
    name: "stuck-300",
    graph: (seed) =>
      disjointUnion(
        [rings({ count: 1, shortest: 200, seed }), redAcross(completeBlocks(1, 300), 1)],
        seed,
      ),
    k: () => 199,
    method: "approx",
  },
  {
    name: "paths-2000",
    graph: (seed) => stretched({ size: 2000, maxWeight: 100, seed }),
    k: (graph) => redRange(graph).most + 1,
  },
];

export async function gapsNextToExtremes(bench: Bench): Promise<void> {
  const { print, seed, timeLimit } = bench;
  print("## A gap next to an extreme\n");
  print(
    "One complete graph of 900 a side, or 25,000 of four, red except on the diagonal, with vertices and edges shuffled or in order. No matching has one red edge. Times are processor times of `solve` and `verify` together, at k = 1 and at an easy k in the middle. Cold is the first call in a new process, as the median of three.\n",
  );
  print(
    tableHead([
      "Graph",
      "Edges",
      "Easy, warm",
      "Gap, warm",
      "Ratio, warm",
      "Easy, cold",
      "Gap, cold",
      "Ratio, cold",
    ]),
  );
  for (const row of GAPS.filter(({ name }) => isSelected(bench, name))) {
    const graph = lettered(row.graph(seed));
    const limits = [(graph.leftCount >> 1) + 1, 1];
    const runs = [limits, limits.toReversed()].map((order) =>
      [0, 1, 2].map(() => runChild(bench, "checked", { graph, limits: order, timeLimit })),
    );
    const cold = runs.map((some) => median(some.map(({ first }) => totalOf(first))));
    const warm = [0, 1].map((at) =>
      median(runs.flatMap((some, order) => some.map(({ later }) => totalOf(later[at ^ order])))),
    );
    const cells = [warm, cold].flatMap(([easy, gap]) => [
      showTime({ value: easy }),
      showTime({ value: gap }),
      showRatio({ value: gap / easy }),
    ]);
    print(tableRow([row.name, showCount(graph.edgeCount), ...cells]));
  }
}

export async function slowCases(bench: Bench): Promise<void> {
  const { print, seed, timeLimit } = bench;
  print("## Slow cases of solve\n");
  print(
    "Processor times. Groups: three groups of vertices with the edges between groups red, in a complete graph and in one of degree 40. Hidden blocks: complete blocks of three, red except on the diagonal, beside a blue complete graph of 300. Stuck: that blue graph beside a ring worth 200 red edges, under `approx`. Paths: a cubic graph whose edges are paths of up to 100 red edges, with k above the most.\n",
  );
  print(tableHead(["Graph", "Edges", "k", "Result", "Solving", "Verify", "Verify over solving"]));
  for (const { name, method, ...row } of SLOW.filter(({ name }) => isSelected(bench, name))) {
    const graph = lettered(row.graph(seed));
    const k = row.k?.(graph) ?? 1;
    const { later } = runChild(bench, "checked", { graph, limits: [k], timeLimit, method });
    const [{ outcome, solve, verify }] = later;
    print(
      tableRow([
        ...[name, showCount(graph.edgeCount), String(k), outcome],
        ...[
          showTime({ value: solve }),
          showTime({ value: verify }),
          showRatio({ value: verify / solve }),
        ],
      ]),
    );
  }
}

function totalOf({ solve, verify }: Checked): number {
  return solve + verify;
}

/** Complete graphs of `size` a side, red except on the diagonal. */
function completeBlocks(count: number, size: number): Graph {
  const draft = emptyDraft(count * size, count * size);
  for (let left = 0; left < draft.leftCount; left++) {
    const first = left - (left % size);
    for (let right = first; right < first + size; right++)
      addEdge(draft, left, right, +(left !== right));
  }
  return graphFromArrays(draft);
}

/** The same edges, red if they join two of the equal groups. No matching has just one of those. */
function redAcross({ leftCount, rightCount, left, right }: Graph, groups: number): Graph {
  const red = Uint8Array.from(left, (vertex, edge) => +(vertex % groups !== right[edge] % groups));
  return graphFromArrays({ leftCount, rightCount, left, right, red });
}
