/**
 * A piece seen as a bipartite graph. Put the two ends of each matched edge on different sides, and
 * the edges that join the sides form a network whose perfect matchings are the piece's too. If that
 * is every edge, the piece is bipartite. Otherwise the network is a place to search without blossoms.
 */
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import type { Pairing } from "@exact-matching/matching/internal/blossom";
import {
  type ArcMatching,
  asArcs,
  buildNetwork,
  type Network,
} from "@exact-matching/matching/internal/network";
import { LabelForest } from "../bounds/label-forest.ts";
import type { Instance } from "../subproblem/instance.ts";
import { allEdges, type Piece, pairUp } from "./piece.ts";

/**
 * By vertex, 0 for left and 1 for right. Each listed edge joins the sides unless those before it
 * have put its ends on one. Two matchings fit together, since their cycles are even.
 */
export function chooseSides({ graph }: Piece, lists: readonly Int32Array[]): Uint8Array {
  const { vertexCount, ends } = graph;
  const forest = new LabelForest(vertexCount);
  for (const edges of lists) {
    for (let at = 0; at < edges.length; at++) {
      forest.join(ends[2 * edges[at]], ends[2 * edges[at] + 1], 1);
    }
  }
  return new Uint8Array(vertexCount).map((_, vertex) => forest.label(vertex) & 1);
}

/** Sides that every edge joins, if there are any. */
export function bipartition(piece: Piece): Uint8Array | undefined {
  const side = chooseSides(piece, [allEdges(piece)]);
  const { ends } = piece.graph;
  return ends.every((end, arc) => side[end] !== side[ends[arc ^ 1]]) ? side : undefined;
}

/** The network of the edges that join the sides. An arc's `origin` is its edge. */
export class Crossing {
  readonly instance: Instance;
  readonly side: Uint8Array;
  private readonly piece: Piece;

  /** The edges of `pairing` must join the sides. */
  constructor(piece: Piece, side: Uint8Array, pairing: Pairing) {
    const { graph, weight, ceiling, levels } = piece;
    const { ends } = graph;
    const sizes = [0, 0];
    const rank = pairing.map((_, vertex) => sizes[side[vertex]]++);
    const left = new Int32Array(weight.length);
    const right = new Int32Array(weight.length);
    for (let edge = 0; edge < weight.length; edge++) {
      const arc = 2 * edge + side[ends[2 * edge]];
      left[edge] = side[ends[arc]] === side[ends[arc ^ 1]] ? -1 : rank[ends[arc]];
      right[edge] = rank[ends[arc ^ 1]];
    }
    const network = buildNetwork(sizes[0], sizes[1], left, right, weight);
    this.piece = piece;
    this.side = side;
    this.instance = {
      network,
      matching: arcsOf(network, side, pairing),
      ceiling,
      levels: levels - 1,
      room: proofLimits.room + (proofLimits.copies - 1) * (sizes[0] + network.head.length),
    };
  }

  /** Whether all the edges of a matching join the sides. */
  holds(pairing: Pairing): boolean {
    const { ends } = this.piece.graph;
    return pairing.every((edge) => this.side[ends[2 * edge]] !== this.side[ends[2 * edge + 1]]);
  }

  /** For a matching that it holds. */
  lower(pairing: Pairing): ArcMatching {
    return arcsOf(this.instance.network, this.side, pairing);
  }

  lift(matching: ArcMatching): Pairing {
    const { graph } = this.piece;
    const pairing = new Int32Array(graph.vertexCount);
    for (const arc of matching) pairUp(graph, pairing, this.instance.network.origin[arc]);
    return pairing;
  }
}

function arcsOf({ start, origin }: Network, side: Uint8Array, pairing: Pairing): ArcMatching {
  const edges = pairing.filter((_, vertex) => side[vertex] === 0);
  return asArcs(edges.map((edge, vertex) => origin.indexOf(edge, start[vertex])));
}
