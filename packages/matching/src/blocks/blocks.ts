/** Claim 7: which edges lie in a perfect matching. */
import type { Graph, Matching } from "@exact-matching/core";
import { adoptGraph, checkPerfect } from "@exact-matching/core/internal/graph";
import { fromOrigin, networkOf } from "../network/network.ts";
import { type Blocks, findBlocks } from "./components.ts";

/** The strongly connected components of G_M. Every perfect matching M gives the same ones. */
export function blocks(graph: Graph, matching: Matching): Blocks {
  checkPerfect("blocks", graph, matching);
  return blocksOf(graph, matching);
}

/**
 * The graph without the edges that no perfect matching uses, given any one perfect matching.
 * Vertices keep their numbers, and `kept` has the old number of each edge.
 */
export function removeUselessEdges(
  graph: Graph,
  matching: Matching,
): { readonly graph: Graph; readonly kept: Readonly<Int32Array> } {
  checkPerfect("removeUselessEdges", graph, matching);
  const block = blocksOf(graph, matching);
  const kept = graph.left
    .map((_, edge) => edge)
    .filter((edge) => block.left[graph.left[edge]] === block.right[graph.right[edge]]);
  const useful = adoptGraph({
    ...graph,
    leftNames: graph.leftNames.slice(),
    rightNames: graph.rightNames.slice(),
    left: kept.map((edge) => graph.left[edge]),
    right: kept.map((edge) => graph.right[edge]),
    red: Uint8Array.from(kept, (edge) => graph.red[edge]),
  });
  return { graph: useful, kept };
}

function blocksOf(graph: Graph, matching: Matching): Blocks {
  const network = networkOf(graph);
  return findBlocks(network, fromOrigin(network, matching));
}
