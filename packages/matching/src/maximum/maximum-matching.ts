import type { BySide, Graph, HallViolator, Matching } from "@exact-matching/core";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { complete } from "@exact-matching/core/internal/task";
import { networkOf, toOrigin } from "../network/network.ts";
import { flaggedNames, hallViolator, minimumVertexCover } from "./obstacles.ts";
import { augment, countMatched, matchedArcs } from "./push-relabel.ts";

export type MaximumMatching = { readonly matching: Matching; readonly size: number } & (
  | { readonly perfect: true }
  | {
      readonly perfect: false;
      /** On the smaller side, unless that side is fully matched. */
      readonly hall: HallViolator;
      /** `size` vertices that touch every edge, so no matching is larger. */
      readonly vertexCover: BySide<readonly string[]>;
    }
);

/** A matching with as many pairs as possible, whatever their colours. */
export function maximumMatching(graph: Graph): MaximumMatching {
  checkGraph("maximumMatching", graph);
  const { leftCount, rightCount } = graph;
  const network = networkOf(graph);
  const owner = new Int32Array(rightCount).fill(-1);
  complete(augment(network, owner));
  const matching = toOrigin(network, matchedArcs(network, owner, 0));
  const size = countMatched(owner);
  if (size === leftCount && size === rightCount) return { perfect: true, matching, size };
  const side =
    size === rightCount || (size < leftCount && leftCount <= rightCount) ? "left" : "right";
  return {
    perfect: false,
    matching,
    size,
    hall: hallViolator(graph, network, owner, side),
    vertexCover: flaggedNames(graph, minimumVertexCover(network, owner)),
  };
}
