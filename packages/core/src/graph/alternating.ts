/**
 * The oriented graph G_M, its weights w_M, and alternating cycles (Section 2.1 of the paper).
 * Edges of M point from left to right and all others from right to left, so the directed cycles
 * of G_M are the M-alternating cycles of G (Observation 2).
 */
import { checkList } from "../arguments.ts";
import { ArgumentError } from "../errors.ts";
import { checkEdge, type Graph } from "./graph.ts";
import {
  checkCoversAll,
  checkEntries,
  checkMatching,
  checkPerfect,
  type Matching,
} from "./matching.ts";

/** The edge numbers of a directed cycle of G_M, in order, from any of its edges. */
export type Cycle = readonly number[];

/** G_M. Left vertex `v` keeps its number, and right vertex `v` becomes `leftCount + v`. */
export interface OrientedGraph {
  readonly vertexCount: number;
  /** By edge number: where the edge starts, where it ends, and w_M. */
  readonly tail: Readonly<Int32Array>;
  readonly head: Readonly<Int32Array>;
  readonly weight: Readonly<Int8Array>;
  /** The edges that leave `v` are `outgoing[start[v]]` up to `outgoing[start[v + 1] - 1]`. */
  readonly start: Readonly<Int32Array>;
  readonly outgoing: Readonly<Int32Array>;
}

/** w_M(e): 0 for a blue edge, -1 for a red edge in M, +1 for a red edge outside it. */
export function edgeWeight(graph: Graph, matching: Matching, edge: number): number {
  if (!graph.red[edge]) return 0;
  return matching[graph.left[edge]] === edge ? -1 : 1;
}

/** w_M(H), |E+(H)| and |E-(H)| for a set of edges H. */
export function weigh(
  graph: Graph,
  matching: Matching,
  edges: Iterable<number>,
): { readonly weight: number; readonly positive: number; readonly negative: number } {
  checkEntries("weigh", graph, matching);
  checkList("weigh", "edge numbers", edges);
  let positive = 0;
  let negative = 0;
  for (const edge of edges) {
    checkEdge("weigh", graph, edge);
    const weight = edgeWeight(graph, matching, edge);
    if (weight > 0) positive++;
    if (weight < 0) negative++;
  }
  return { weight: positive - negative, positive, negative };
}

/** G_M for a perfect matching M. */
export function orient(graph: Graph, matching: Matching): OrientedGraph {
  checkPerfect("orient", graph, matching);
  const { edgeCount } = graph;
  const vertexCount = graph.leftCount + graph.rightCount;
  const tail = new Int32Array(edgeCount);
  const head = new Int32Array(edgeCount);
  const weight = new Int8Array(edgeCount);
  const start = new Int32Array(vertexCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) {
    tail[edge] = tailOf(graph, matching, edge);
    head[edge] = headOf(graph, matching, edge);
    weight[edge] = edgeWeight(graph, matching, edge);
    start[tail[edge]]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) start[vertex + 1] += start[vertex];
  const outgoing = new Int32Array(edgeCount);
  for (let edge = edgeCount - 1; edge >= 0; edge--) outgoing[--start[tail[edge]]] = edge;
  return { vertexCount, tail, head, weight, start, outgoing };
}

/** Whether `edges`, in this order, form a simple directed cycle of G_M. */
export function isAlternatingCycle(graph: Graph, matching: Matching, edges: Cycle): boolean {
  checkEntries("isAlternatingCycle", graph, matching);
  checkList("isAlternatingCycle", "edge numbers", edges);
  if (!edges.every((edge) => Number.isInteger(edge) && edge >= 0 && edge < graph.edgeCount)) {
    return false;
  }
  const tails = edges.map((edge) => tailOf(graph, matching, edge));
  return (
    edges.length > 0 &&
    new Set(tails).size === edges.length &&
    edges.every((edge, at) => headOf(graph, matching, edge) === tails[(at + 1) % edges.length])
  );
}

/** M Δ C, which has |R(M)| + w_M(C) red edges (Observation 3). */
export function flipCycle(graph: Graph, matching: Matching, cycle: Cycle): Matching {
  checkMatching("flipCycle", graph, matching);
  checkList("flipCycle", "edge numbers", cycle);
  if (!isAlternatingCycle(graph, matching, cycle)) {
    throw new ArgumentError("flipCycle: the edges are not a directed cycle of G_M");
  }
  const flipped = matching.slice();
  for (const edge of cycle) {
    if (matching[graph.left[edge]] !== edge) flipped[graph.left[edge]] = edge;
  }
  return flipped;
}

/** M Δ M' for two perfect matchings, as vertex-disjoint directed cycles of G_M. */
export function symmetricDifference(graph: Graph, matching: Matching, other: Matching): Cycle[] {
  checkCoversAll("symmetricDifference", graph, matching);
  checkCoversAll("symmetricDifference", graph, other);
  const otherAtRight = new Int32Array(graph.rightCount);
  for (const edge of other) otherAtRight[graph.right[edge]] = edge;
  const seen = new Uint8Array(graph.leftCount);
  const cycles: Cycle[] = [];
  for (let first = 0; first < graph.leftCount; first++) {
    if (seen[first] || matching[first] === other[first]) continue;
    const cycle: number[] = [];
    for (let vertex = first; !seen[vertex]; ) {
      seen[vertex] = 1;
      const back = otherAtRight[graph.right[matching[vertex]]];
      cycle.push(matching[vertex], back);
      vertex = graph.left[back];
    }
    cycles.push(cycle);
  }
  return cycles;
}

function tailOf(graph: Graph, matching: Matching, edge: number): number {
  const left = graph.left[edge];
  return matching[left] === edge ? left : graph.leftCount + graph.right[edge];
}

function headOf(graph: Graph, matching: Matching, edge: number): number {
  const left = graph.left[edge];
  return matching[left] === edge ? graph.leftCount + graph.right[edge] : left;
}
