/** The input of `solve` and `counts`: red and blue pairs, between two sides or in one pool. */
import { type Graph, type Pool, poolFromGraph, poolNotes } from "@exact-matching/core";
import { openGraph } from "@exact-matching/io";
import { blameFile, UsageError } from "../exit/usage-error.ts";
import { displayName, loadInParts } from "./input.ts";
import { joinRemarks, type Remarks, remarksOn } from "./remarks.ts";
import type { TableFlags } from "./tables.ts";

export interface GraphFlags extends TableFlags {
  readonly redWhere?: string;
}

export interface Loaded<Subject> {
  readonly graph: Subject;
  readonly remarks: Remarks;
  /** The empty rows and columns that the reader left out of a graph on two sides. */
  readonly omitted?: number;
}

export async function loadGraph(file: string, flags: GraphFlags): Promise<Loaded<Graph | Pool>> {
  const { redWhere, pool } = flags;
  const loaded =
    redWhere === undefined
      ? await asColored(file, flags)
      : await (await import("./red-where.ts")).graphOfCondition(redWhere, file, flags);
  if (!pool) return loaded;
  const graph = blameFile(displayName(file), () => poolFromGraph(loaded.graph));
  return { graph, remarks: joinRemarks(loaded.remarks, { notes: poolNotes(graph) }) };
}

async function asColored(file: string, flags: GraphFlags): Promise<Loaded<Graph>> {
  for (const flag of ["table", "empty"] as const) {
    if (flags[flag] !== undefined) throw new UsageError(`--${flag} needs --red-where here`);
  }
  const { graph, reading } = await loadInParts(file, (input, origin) =>
    openGraph(input, { ...flags, ...origin }),
  );
  return { graph, remarks: remarksOn(reading), omitted: reading.omitted };
}
