/** Undirected graphs that need not be bipartite. Costs are kept apart, by edge. */

/**
 * Edge `e` has the arcs `2e` and `2e + 1`. Arc `a` leaves `ends[a]` and enters `ends[a ^ 1]`.
 * Edges may be parallel, but none is a loop.
 */
export interface GeneralGraph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly ends: Int32Array;
  /** The arcs that leave `v` fill the slots `firstArc[v]` to `firstArc[v + 1] - 1`. */
  readonly firstArc: Int32Array;
  /** By slot: the arc, and the vertex that it enters. */
  readonly arcs: Int32Array;
  readonly heads: Int32Array;
}

/** A matching: each vertex's edge, or -1. */
export type Pairing = Int32Array;

/**
 * Tutte's obstacle. Without the barrier the graph has `oddComponents` listed components of odd
 * size, and each leaves a vertex unmatched unless it takes one from the barrier.
 */
export interface Obstacle {
  /** Ascending. */
  readonly barrier: Int32Array;
  /** By vertex: its component, from 0, or -1. */
  readonly component: Int32Array;
  readonly oddComponents: number;
}

/** Labels in an alternating forest. Each is also the rate at which a potential moves there. */
export const EVEN = 1;
export const FREE = 0;
export const ODD = -1;

export function generalGraph(
  vertexCount: number,
  left: ArrayLike<number>,
  right: ArrayLike<number>,
): GeneralGraph {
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
export function arcFrom({ ends }: GeneralGraph, edge: number, vertex: number): number {
  return ends[2 * edge] === vertex ? 2 * edge : 2 * edge + 1;
}

/** The vertex that is matched to `vertex`, or -1. */
export function partnerOf(graph: GeneralGraph, pairing: Pairing, vertex: number): number {
  return pairing[vertex] < 0 ? -1 : graph.ends[arcFrom(graph, pairing[vertex], vertex) ^ 1];
}

/**
 * What a forest shows once it can neither grow nor augment: its odd vertices are the barrier, and
 * its even blossoms the components. `blossomOf` gives the vertex that holds a blossom's label.
 */
export function obstacleOf(label: Int8Array, blossomOf: (vertex: number) => number): Obstacle {
  const component = new Int32Array(label.length).fill(-1);
  const barrier: number[] = [];
  let oddComponents = 0;
  for (let vertex = 0; vertex < label.length; vertex++) {
    const blossom = blossomOf(vertex);
    if (label[blossom] === ODD) barrier.push(vertex);
    if (label[blossom] !== EVEN) continue;
    if (component[blossom] < 0) component[blossom] = oddComponents++;
    component[vertex] = component[blossom];
  }
  return { barrier: Int32Array.from(barrier), component, oddComponents };
}
