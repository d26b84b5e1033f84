/** Graphs that need not be bipartite, their matchings, and why they have no perfect one. */
import { pairings } from "./cheapest/pairings.ts";
import { arcFrom, EVEN, type GeneralGraph, ODD } from "./graph.portable.ts";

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

export function generalGraph(
  vertexCount: number,
  left: ArrayLike<number>,
  right: ArrayLike<number>,
): GeneralGraph {
  return pairings.on(left.length).graphOf(vertexCount, new Int32Array(left), new Int32Array(right));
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
