/** Trials on the files of a folder, whose `expected.json` lists the red counts of each. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Cover, type Graph, InputError, type Run } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { seededRandom } from "@exact-matching/core/internal/task";
import { printable } from "@exact-matching/core/internal/text";
import { type ReadOptions, readGraph } from "@exact-matching/io";
import { requiredPairs } from "@exact-matching/oracle/internal";
import { distinct, drawn, endsAndSamples, gaps, spread } from "./limits.ts";
import type { Trial } from "./trial.ts";
import { demand } from "./truth.ts";

/** An entry of `expected.json`, under the path of its file. */
export interface Expected {
  readonly edges: number;
  /** For the matchings that cover the smaller side. */
  readonly counts: readonly Run[];
  /** For the matchings of maximum size, where those are smaller. */
  readonly maximum?: { readonly size: number; readonly counts: readonly Run[] };
}

export type Colors = Pick<ReadOptions, "red" | "blue" | "skip">;

export function readExpected(folder: string): [file: string, expected: Expected][] {
  const path = join(folder, "expected.json");
  try {
    const entries = Object.entries<Expected>(JSON.parse(readFileSync(path, "utf8")));
    for (const [file, entry] of entries) {
      if (!Number.isInteger(entry?.edges) || !Array.isArray(entry.counts)) {
        throw new Error(`the entry for ${file} needs "edges" and "counts"`);
      }
    }
    return entries;
  } catch (error) {
    throw new InputError(printable(`${path}: ${error instanceof Error ? error.message : error}`));
  }
}

/** Throws if the file cannot be read, or is not the graph that `expected` describes. */
export function fileTrial(
  folder: string,
  [file, { edges, counts, maximum }]: [string, Expected],
  {
    seed,
    colors,
    sample,
  }: { readonly seed: number; readonly colors: Colors; readonly sample: number },
): Trial {
  const graph = readFile(join(folder, file), colors);
  demand(graph.edgeCount === edges, `has ${graph.edgeCount} edges in place of ${edges}`);
  if (maximum) {
    const size = requiredPairs(graph, "maximum");
    demand(size === maximum.size, `has matchings of ${size} pairs in place of ${maximum.size}`);
  }
  const random = seededRandom(seed);
  const covers: Cover[] = maximum ? ["smaller-side", "maximum"] : ["smaller-side"];
  return {
    name: printable(file),
    seed,
    graph,
    covers,
    reference: (_, cover) =>
      members(fromRuns(maximum && cover === "maximum" ? maximum.counts : counts)),
    shrinkable: false,
    limits: (method, { counts }) => {
      if (method.startsWith("solveIlp")) return [];
      const missing = gaps(counts);
      const asked = method.startsWith("solve") ? missing : spread(missing, 4);
      // Gaps are drawn apart, so that they neither crowd out the other limits nor get lost.
      return distinct(
        [endsAndSamples(counts, 12), asked].flatMap((limits) => drawn(limits, sample, random)),
      );
    },
  };
}

/** One folder may mix conventions, so `colors` apply only where the default reading fails. */
function readFile(path: string, colors: Colors): Graph {
  const bytes = readFileSync(path);
  try {
    return readGraph(bytes, { fileName: path }).graph;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return readGraph(bytes, { fileName: path, ...colors }).graph;
  }
}
