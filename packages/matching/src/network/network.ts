/** The form that the kernels work on: a bipartite graph with integer weights, in compressed rows. */
import type { Graph, Matching } from "@exact-matching/core";
import { bandedSort } from "./banded-sort.ts";
import { arcsThatPass, gather, isAscending, rowOfEach, rowStarts, sortedByRow } from "./rows.ts";

/** The partners of vertex `v` are `head[start[v]]` up to `head[start[v + 1] - 1]`. */
export interface Adjacency {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly start: Int32Array;
  readonly head: Int32Array;
}

/** An arc is an edge's position in `head`. It runs from a left vertex to a right one. */
export interface Network extends Adjacency {
  readonly tail: Int32Array;
  readonly weight: Int32Array;
  /** Each arc's number in the graph or network that this one was made from. */
  readonly origin: Int32Array;
}

declare const NUMBERED_BY_ARC: unique symbol;

/**
 * A matching of a network: the arc at each left vertex, or -1. A `Matching` holds a graph's edge
 * numbers instead, and the compiler takes neither for the other.
 */
export interface ArcMatching extends Iterable<number> {
  [vertex: number]: number;
  readonly length: number;
  readonly [NUMBERED_BY_ARC]: true;
  slice(): ArcMatching;
}

/** States that an array holds the arc at each left vertex. */
export function asArcs(arcs: Int32Array): ArcMatching {
  return arcs as unknown as ArcMatching;
}

/** Red edges weigh 1 and blue ones 0. */
export function networkOf(graph: Graph): Network {
  return buildNetwork(
    graph.leftCount,
    graph.rightCount,
    graph.left,
    graph.right,
    new Int32Array(graph.red),
  );
}

/** Past this many rows, a sort that scatters its writes over all of them is the slower one. */
const MANY_ROWS = 2 ** 17;

/** Sorts edges by their left end. An edge whose left end is negative is left out. */
export function buildNetwork(
  leftCount: number,
  rightCount: number,
  left: Int32Array,
  right: Int32Array,
  weights: Int32Array,
): Network {
  if (leftCount > MANY_ROWS && !isAscending(left)) {
    const { start, head, tail, weight, origin } = bandedSort(leftCount, {
      tail: left,
      head: right,
      weight: weights,
    });
    return { leftCount, rightCount, start, head, tail, weight, origin };
  }
  const start = rowStarts(leftCount, left);
  const origin = sortedByRow(start, left);
  const [head, weight] = [gather(right, origin), gather(weights, origin)];
  return { leftCount, rightCount, start, head, tail: rowOfEach(start), weight, origin };
}

/** The same vertices with the arcs that pass a test. */
export function subnetwork(network: Network, keep: (arc: number) => boolean): Network {
  const { leftCount, rightCount } = network;
  const origin = arcsThatPass(network.head.length, keep);
  const [tail, head, weight] = [network.tail, network.head, network.weight].map((values) =>
    gather(values, origin),
  );
  return { leftCount, rightCount, start: rowStarts(leftCount, tail), head, tail, weight, origin };
}

/** The arcs into right vertex `v` are `arcs[start[v]]` up to `arcs[start[v + 1] - 1]`. */
export interface Incoming {
  readonly start: Int32Array;
  readonly arcs: Int32Array;
}

export function incomingArcs(network: Network): Incoming {
  const start = rowStarts(network.rightCount, network.head);
  return { start, arcs: sortedByRow(start, network.head) };
}

/** The same edges with the sides exchanged. */
export function transpose({ leftCount, rightCount, start, head }: Adjacency): Adjacency {
  const arcCount = start[leftCount];
  const turnedStart = rowStarts(rightCount, head.subarray(0, arcCount));
  const next = turnedStart.slice();
  const turned = {
    leftCount: rightCount,
    rightCount: leftCount,
    start: turnedStart,
    head: new Int32Array(arcCount),
  };
  for (let vertex = 0, arc = 0; vertex < leftCount; vertex++) {
    for (const end = start[vertex + 1]; arc < end; arc++) turned.head[next[head[arc]]++] = vertex;
  }
  return turned;
}

/** The left vertex that each right vertex is matched to. */
export function ownersOf({ head }: Adjacency, matching: ArcMatching): Int32Array {
  const owner = new Int32Array(matching.length);
  for (let vertex = 0; vertex < matching.length; vertex++) owner[head[matching[vertex]]] = vertex;
  return owner;
}

/** The right vertex that each left vertex is matched to. */
export function partnersOf({ head }: Adjacency, matching: ArcMatching): Int32Array {
  return gather(head, matching);
}

export function weightOf({ weight }: Network, matching: ArcMatching): number {
  let total = 0;
  for (let vertex = 0; vertex < matching.length; vertex++) total += weight[matching[vertex]];
  return total;
}

/** A matching in the numbers of the graph or network that this one was made from. */
export function toOrigin({ origin }: Network, arcs: ArcMatching): Int32Array {
  const edges = new Int32Array(arcs.length);
  for (let vertex = 0; vertex < arcs.length; vertex++) {
    edges[vertex] = arcs[vertex] < 0 ? -1 : origin[arcs[vertex]];
  }
  return edges;
}

/** The inverse of `toOrigin`, where both have the same left vertices and no matched edge is lost. */
export function fromOrigin(
  { start, origin }: Network,
  matching: Matching | ArcMatching,
): ArcMatching {
  const arcs = new Int32Array(matching.length);
  for (let vertex = 0; vertex < arcs.length; vertex++) {
    let arc = start[vertex];
    while (arc < start[vertex + 1] && origin[arc] !== matching[vertex]) arc++;
    arcs[vertex] = arc;
  }
  return asArcs(arcs);
}

/** As `Array.from`, which is several times slower on typed arrays. */
export function plainArray(values: ArrayLike<number>): number[] {
  const plain = new Array<number>(values.length);
  for (let at = 0; at < values.length; at++) plain[at] = values[at];
  return plain;
}
