/** The graph that a saved result of `solve` is about. */
import { statSync } from "node:fs";
import type { Graph, Pool } from "@exact-matching/core";
import { isPool } from "@exact-matching/core/internal/pool";
import { type GraphFlags, type Loaded, loadGraph } from "./graph.ts";
import { STDIN } from "./input.ts";

/**
 * A certificate may name the empty rows of a vast matrix, which the reader leaves out unless asked.
 * The matrix is then read again with all of them, unless it came through a pipe.
 */
export async function loadCertifiedGraph(
  file: string,
  result: Readonly<Record<string, unknown>>,
  flags: GraphFlags,
): Promise<Loaded<Graph | Pool>> {
  const loaded = await loadGraph(file, flags);
  const { graph, omitted } = loaded;
  if (!omitted || isPool(graph) || !namesOthers(result.certificate, graph)) return loaded;
  const canReadAgain = file !== STDIN && statSync(file).isFile();
  return canReadAgain ? loadGraph(file, { ...flags, keepEmpty: true }) : loaded;
}

/** Only two parts of a certificate name vertices without edges. It has not been checked yet. */
function namesOthers(certificate: unknown, graph: Graph): boolean {
  const { hall, counts } = Object(certificate);
  return (["left", "right"] as const).some((side) => {
    const known = new Set<unknown>(graph[`${side}Names`]);
    const lists: unknown[] = [hall?.side === side && hall.vertices, counts?.vertices?.[side]];
    return lists.some((names) => Array.isArray(names) && names.some((name) => !known.has(name)));
  });
}
