/** The connected components of some of a piece's edges, in the order of their least vertices. */
import { type Derived, derive, type Piece } from "../piece.ts";

export interface Components {
  /** Those of more than two vertices. */
  readonly parts: readonly Derived[];
  /** The edges of each component that is a single pair. */
  readonly pairs: readonly Int32Array[];
}

export function splitComponents(piece: Piece, kept: Uint8Array): Components {
  const { vertexCount, edgeCount, firstArc, arcs, heads } = piece.graph;
  const parts: Derived[] = [];
  const pairs: Int32Array[] = [];
  const rank = new Int32Array(vertexCount).fill(-1);
  // Each component fills the next stretch of both lists.
  const vertices = new Int32Array(vertexCount);
  const edges = new Int32Array(edgeCount);
  let [vertexEnd, edgeEnd] = [0, 0];

  for (let root = 0; root < vertexCount; root++) {
    if (rank[root] >= 0) continue;
    const [firstVertex, firstEdge] = [vertexEnd, edgeEnd];
    rank[root] = 0;
    vertices[vertexEnd++] = root;
    for (let at = firstVertex; at < vertexEnd; at++) {
      for (let slot = firstArc[vertices[at]]; slot < firstArc[vertices[at] + 1]; slot++) {
        if (!kept[arcs[slot] >> 1]) continue;
        if (arcs[slot] % 2 === 0) edges[edgeEnd++] = arcs[slot] >> 1;
        if (rank[heads[slot]] >= 0) continue;
        rank[heads[slot]] = 0;
        vertices[vertexEnd++] = heads[slot];
      }
    }
    const size = vertexEnd - firstVertex;
    const origin = edges.subarray(firstEdge, edgeEnd);
    if (size === 2) {
      pairs.push(origin);
      continue;
    }
    const members = vertices.subarray(firstVertex, vertexEnd).sort();
    for (let at = 0; at < size; at++) rank[members[at]] = at;
    parts.push(derive(piece, origin, size, (vertex) => rank[vertex]));
  }
  return { parts, pairs };
}
