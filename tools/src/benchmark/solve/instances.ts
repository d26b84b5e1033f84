/** The graphs of the benchmark, and the limit k that each is solved for. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Graph } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { counts } from "@exact-matching/exact";
import { readGraph } from "@exact-matching/io";
import { fewestRed, mostRed } from "@exact-matching/matching";
import { gaps } from "../../cross-validation/limits.ts";
import {
  complete,
  domino,
  lettered,
  oddDetour,
  parity,
  rings,
  sparse,
  stretched,
} from "../../generators/index.ts";

/** How k is chosen for a generated graph. `RULES` says what each means. */
export type Rule = "middle" | "middle gap" | "low gap";

export const RULES: string =
  'For a generated graph, k is the middle of its range of red counts ("middle"), the first unreachable count from there on ("middle gap"), or the count three quarters of the way through the unreachable ones below the middle ("low gap").';

export interface Instance {
  readonly name: string;
  /** Used if the folder has a file of this name. */
  readonly file?: { readonly name: string; readonly k: number };
  readonly generated?: { readonly graph: (seed: number) => Graph; readonly rule: Rule };
}

export interface Problem {
  readonly graph: Graph;
  readonly k: number;
  /** The file's name, or the rule that chose k. */
  readonly source: string;
  readonly path?: string;
}

export const INSTANCES: readonly Instance[] = [
  family("sparse-1000", "middle", (seed) => sparse({ size: 1000, seed }), 503),
  family("sparse-10000", "middle", (seed) => sparse({ size: 10_000, seed })),
  family("complete-300", "middle", (seed) => complete({ size: 300, seed })),
  family("parity-1000", "middle gap", (seed) => parity({ size: 1000, seed }), 497),
  family("domino-20", "middle gap", (seed) => domino({ side: 20, seed }), 101),
  family("rings-40", "middle gap", (seed) => rings({ count: 40, seed }), 1472),
  family("stretched-30", "low gap", (seed) => stretched({ size: 30, seed }), 401),
  family("stretched-60", "low gap", (seed) => stretched({ size: 60, seed, maxWeight: 100 }), 1900),
  family("odd-detour-500", "low gap", (seed) => oddDetour({ size: 500, seed }), 121),
  { name: "west0479", file: { name: "west0479.mtx", k: 137 } },
  { name: "cryg2500", file: { name: "cryg2500.mtx", k: 1244 } },
  { name: "bayer10", file: { name: "bayer10.mtx", k: 8648 } },
];

/** `k` is the limit for a file called `name`.csv, if such a file may take the graph's place. */
export function family(
  name: string,
  rule: Rule,
  graph: (seed: number) => Graph,
  k?: number,
): Instance {
  const file = k === undefined ? undefined : { name: `${name}.csv`, k };
  return { name, file, generated: { graph, rule } };
}

/** Undefined if the instance exists only as a file, and the folder does not have it. */
export async function problemOf(
  { file, generated }: Instance,
  { folder, seed }: { readonly folder?: string; readonly seed: number },
): Promise<Problem | undefined> {
  const path = file && folder && findFile(folder, file.name);
  if (file && path) {
    const { graph } = readGraph(readFileSync(path), { fileName: path });
    return { graph, k: file.k, source: "file", path };
  }
  if (!generated) return undefined;
  const graph = lettered(generated.graph(seed));
  return { graph, k: await chooseLimit(graph, generated.rule), source: generated.rule };
}

export async function chooseLimit(graph: Graph, rule: Rule): Promise<number> {
  const { fewest, most } = redRange(graph);
  const middle = (fewest + most) >> 1;
  if (rule === "middle") return middle;
  const answer = await counts(graph);
  const missing = answer.complete ? gaps(members(fromRuns(answer.counts))) : [];
  const low = missing.filter((count) => count < middle);
  const k =
    rule === "low gap"
      ? low[Math.floor(0.75 * low.length)]
      : missing.find((count) => count >= middle);
  if (k === undefined) throw new Error(`no ${rule} was found; try another seed`);
  return k;
}

export function redRange(graph: Graph): { fewest: number; most: number } {
  const [fewest, most] = [fewestRed, mostRed].map((extreme) => {
    const answer = extreme(graph);
    if (answer.status !== "optimal") throw new Error("the graph has no perfect matching");
    return answer.red;
  });
  return { fewest, most };
}

function findFile(folder: string, name: string): string | undefined {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const path = paths.sort().find((path) => basename(path) === name);
  return path && join(folder, path);
}
