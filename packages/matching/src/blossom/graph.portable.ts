/** Undirected graphs that need not be bipartite. Costs are kept apart, by edge. */
import type { int } from "@exact-matching/core/internal/portable";

/**
 * Edge `e` has the arcs `2e` and `2e + 1`. Arc `a` leaves `ends[a]` and enters `ends[a ^ 1]`.
 * Edges may be parallel, but none is a loop.
 */
export interface GeneralGraph {
  readonly vertexCount: int;
  readonly edgeCount: int;
  readonly ends: Int32Array;
  /** The arcs that leave `v` fill the slots `firstArc[v]` to `firstArc[v + 1] - 1`. */
  readonly firstArc: Int32Array;
  /** By slot: the arc, and the vertex that it enters. */
  readonly arcs: Int32Array;
  readonly heads: Int32Array;
}

/** Labels in an alternating forest. Each is also the rate at which a potential moves there. */
export const EVEN = 1;
export const FREE = 0;
export const ODD = -1;

export function graphOf(vertexCount: int, left: Int32Array, right: Int32Array): GeneralGraph {
  const edgeCount = left.length;
  const ends = new Int32Array(2 * edgeCount);
  const firstArc = new Int32Array(vertexCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) {
    ends[2 * edge] = left[edge];
    ends[2 * edge + 1] = right[edge];
    firstArc[left[edge]]++;
    firstArc[right[edge]]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) firstArc[vertex + 1] += firstArc[vertex];
  const arcs = new Int32Array(ends.length);
  const heads = new Int32Array(ends.length);
  for (let arc = ends.length - 1; arc >= 0; arc--) {
    const slot = --firstArc[ends[arc]];
    arcs[slot] = arc;
    heads[slot] = ends[arc ^ 1];
  }
  return { vertexCount, edgeCount, ends, firstArc, arcs, heads };
}

/** The arc of `edge` that leaves `vertex`. */
export function arcFrom(graph: GeneralGraph, edge: int, vertex: int): int {
  return graph.ends[2 * edge] === vertex ? 2 * edge : 2 * edge + 1;
}
