/** Why a maximum matching cannot grow: Hall's violator and König's vertex cover. */
import type { BySide, Graph, HallViolator, Side } from "@exact-matching/core";
import { type Adjacency, transpose } from "../network/network.ts";
import { invert } from "./push-relabel.ts";

/**
 * The vertices of `side` that some maximum matching leaves free, those that this one leaves free
 * first, and all their partners.
 */
export function hallViolator(
  graph: Graph,
  adjacency: Adjacency,
  owner: Int32Array,
  side: Side,
): HallViolator {
  const { leftNames, rightNames } = graph;
  const { vertices, partners } =
    side === "left"
      ? alternatingReach(adjacency, owner)
      : alternatingReach(transpose(adjacency), invert(owner, graph.leftCount));
  const [own, other] = side === "left" ? [leftNames, rightNames] : [rightNames, leftNames];
  return {
    side,
    vertices: vertices.map((vertex) => own[vertex]),
    partners: partners.map((vertex) => other[vertex]),
  };
}

/** A flag for each vertex of a smallest set that touches every edge. */
export function minimumVertexCover(adjacency: Adjacency, owner: Int32Array): BySide<Uint8Array> {
  const { vertices, partners } = alternatingReach(adjacency, owner);
  const left = new Uint8Array(adjacency.leftCount).fill(1);
  const right = new Uint8Array(adjacency.rightCount);
  for (const vertex of vertices) left[vertex] = 0;
  for (const vertex of partners) right[vertex] = 1;
  return { left, right };
}

export function flaggedNames(graph: Graph, flags: BySide<Uint8Array>): BySide<string[]> {
  return {
    left: graph.leftNames.filter((_, vertex) => flags.left[vertex]),
    right: graph.rightNames.filter((_, vertex) => flags.right[vertex]),
  };
}

/** What alternating paths reach from the free left vertices of a maximum matching. */
function alternatingReach(
  { leftCount, rightCount, start, head }: Adjacency,
  owner: Int32Array,
): { vertices: number[]; partners: number[] } {
  const vertices: number[] = [];
  const partners: number[] = [];
  invert(owner, leftCount).forEach((partner, vertex) => {
    if (partner < 0) vertices.push(vertex);
  });
  const seen = new Uint8Array(rightCount);
  for (const vertex of vertices) {
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      if (seen[head[arc]]) continue;
      seen[head[arc]] = 1;
      partners.push(head[arc]);
      vertices.push(owner[head[arc]]);
    }
  }
  return { vertices, partners };
}
