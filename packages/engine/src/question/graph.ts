/** The question of `solve` and `counts`: red and blue pairs, between two sides or in one pool. */
import {
  type BySide,
  type Graph,
  InputError,
  type Pool,
  poolFromGraph,
  poolNotes,
} from "@exact-matching/core";
import { openGraph } from "@exact-matching/io";
import { fileOptionsIn, type GraphInputOptions, type Input, listFlags } from "../input/options.ts";
import { joinRemarks, type Remarks, remarksOn } from "../input/remarks.ts";
import { blaming, defined, isSource, nameOf, readSource } from "../input/source.ts";
import { type StatedReading, statedPairs } from "../input/stated-reading.ts";
import { type Loaded, titleOf } from "./loaded.ts";

export interface LoadedGraph extends Loaded {
  readonly graph: Graph | Pool;
  /** The headings of the two columns of names, if the colours come from a condition. */
  readonly sides?: BySide<string>;
}

export interface Colored {
  readonly graph: Graph;
  readonly sides?: BySide<string>;
  readonly reading: StatedReading;
  readonly remarks: Remarks;
}

export async function loadGraph(
  input: Input,
  options: GraphInputOptions = {},
): Promise<LoadedGraph> {
  const { redWhere, pool } = options;
  // The rules are loaded only for a condition.
  const colored =
    redWhere === undefined
      ? await asColored(input, options)
      : await (await import("./red-where.ts")).graphOfCondition(input, redWhere, options);
  const loaded = { ...colored, title: titleOf(input) };
  if (!pool) return loaded;
  const asPool = (): Pool => poolFromGraph(colored.graph);
  const graph = isSource(input) ? blaming(nameOf(input), asPool) : asPool();
  return { ...loaded, graph, remarks: joinRemarks(colored.remarks, { notes: poolNotes(graph) }) };
}

async function asColored(input: Input, options: GraphInputOptions): Promise<Colored> {
  if (!isSource(input)) throw new InputError("objects and tables need redWhere for their colours");
  const needless = {
    "--table": options.tables?.[0],
    "--pair-table": options.pairTables?.[0],
    "--empty": options.empty,
  };
  const [flag] = [...Object.keys(defined(needless)), ...listFlags(options)];
  if (flag) throw new InputError(`${flag} needs --red-where here`);
  const { graph, reading } = await readSource(input, openGraph, fileOptionsIn(options));
  return {
    graph,
    reading: statedPairs({ source: input, reading }, options),
    remarks: remarksOn(reading),
  };
}
