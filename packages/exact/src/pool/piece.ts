/** The graphs that the solver of pools works on, and their place in the proof. */
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import {
  type GeneralGraph,
  generalGraph,
  maximumPairing,
  type Obstacle,
  type Pairing,
} from "@exact-matching/matching/internal/blossom";
import {
  type ArcMatching,
  asArcs,
  buildNetwork,
  type Network,
} from "@exact-matching/matching/internal/network";

export interface WeightedGraph {
  readonly graph: GeneralGraph;
  /** By edge: 1 if it is red, and 0 if it is blue. */
  readonly weight: Int32Array;
}

/** A general graph with one of its perfect matchings. */
export interface Piece extends WeightedGraph {
  readonly pairing: Pairing;
  /** No perfect matching is heavier. */
  readonly ceiling: number;
  /** How many more rules may nest below. */
  readonly levels: number;
  /** How many edges and vertices the graphs of those rules may have together. */
  readonly room: number;
}

/** A piece that was made from another. */
export interface Derived extends Piece {
  /** Each edge's number in that one. */
  readonly origin: Int32Array;
}

export function wholePiece(whole: WeightedGraph, pairing: Pairing, pairs: number): Piece {
  const room = proofLimits.room + (proofLimits.copies - 1) * bulk(whole);
  // The root's own rules take two levels.
  return { ...whole, pairing, ceiling: pairs, levels: proofLimits.depth - 2, room };
}

/** The piece of some of the edges of `outer`. `rank` gives their ends numbers below `size`. */
export function derive(
  outer: Piece,
  origin: Int32Array,
  size: number,
  rank: (vertex: number) => number,
): Derived {
  const { ends } = outer.graph;
  const left = origin.map((edge) => rank(ends[2 * edge]));
  const right = origin.map((edge) => rank(ends[2 * edge + 1]));
  const pairing = new Int32Array(size).fill(-1);
  origin.forEach((edge, at) => {
    if (outer.pairing[ends[2 * edge]] === edge) pairing[left[at]] = pairing[right[at]] = at;
  });
  return {
    graph: generalGraph(size, left, right),
    weight: origin.map((edge) => outer.weight[edge]),
    pairing,
    origin,
    ceiling: Math.min(outer.ceiling, size / 2),
    // Two rules lead here, such as `prune` and `components`, and each may copy the graph.
    levels: outer.levels - 2,
    room: outer.room - 2 * bulk(outer),
  };
}

/** The same vertices with fewer edges, or the obstacle if no perfect matching survives. */
export function* restrict(piece: Piece, keep: (edge: number) => boolean): Task<Derived | Obstacle> {
  const { vertexCount } = piece.graph;
  const rest = derive(piece, allEdges(piece).filter(keep), vertexCount, (vertex) => vertex);
  const largest = yield* maximumPairing(rest.graph, rest.pairing);
  return largest.oddComponents > 0 ? largest : { ...rest, pairing: largest.pairing };
}

/** Whether one more window or case fits, with the components and bounds that end it. */
export function canNest(piece: Piece): boolean {
  return piece.levels >= 12 && piece.room >= 4 * bulk(piece);
}

export function allEdges({ weight }: WeightedGraph): Int32Array {
  return weight.map((_, edge) => edge);
}

export function weightOfPairing({ weight }: WeightedGraph, pairing: Pairing): number {
  let twice = 0;
  for (let vertex = 0; vertex < pairing.length; vertex++) twice += weight[pairing[vertex]];
  return twice / 2;
}

export function pairUp({ ends }: GeneralGraph, pairing: Pairing, edge: number): void {
  pairing[ends[2 * edge]] = pairing[ends[2 * edge + 1]] = edge;
}

/**
 * The network with every vertex on both sides and every edge in both directions. An arc's `origin`
 * is the graph's own arc, so half of that is its edge.
 */
export function doubleCover({ graph, weight }: WeightedGraph): Network {
  const { vertexCount, ends } = graph;
  const heads = ends.map((_, arc) => ends[arc ^ 1]);
  const weights = ends.map((_, arc) => weight[arc >> 1]);
  return buildNetwork(vertexCount, vertexCount, ends, heads, weights);
}

/** A perfect matching in both directions, as one of the double cover. */
export function matchedArcs(
  { graph }: WeightedGraph,
  cover: Network,
  pairing: Pairing,
): ArcMatching {
  const arcs = pairing.map((edge, vertex) =>
    graph.ends[2 * edge] === vertex ? 2 * edge : 2 * edge + 1,
  );
  return asArcs(arcs.map((arc, vertex) => cover.origin.indexOf(arc, cover.start[vertex])));
}

function bulk({ graph }: WeightedGraph): number {
  return graph.vertexCount + graph.edgeCount;
}
