import assert from "node:assert/strict";
import { generalGraph, partnerOf } from "./graph.ts";

/** Edges are [end, end, cost]. */
export function instanceOf(vertexCount, edges) {
  const column = (at) => edges.map((edge) => edge[at]);
  const graph = generalGraph(vertexCount, column(0), column(1));
  return { graph, cost: Float64Array.from(column(2)) };
}

export function randomEdges(random, vertexCount, edgeCount, costOf = () => 0) {
  return Array.from({ length: vertexCount < 2 ? 0 : edgeCount }, () => {
    const one = random(vertexCount);
    const other = (one + 1 + random(vertexCount - 1)) % vertexCount;
    return [one, other, costOf(one, other)];
  });
}

/** Triangles of cost 0 in a row, each joined to the next by one edge. */
export function triangleChain(triangles, linkCost = () => 1) {
  const edges = [];
  for (let at = 0; at < 3 * triangles; at += 3) {
    edges.push([at, at + 1, 0], [at + 1, at + 2, 0], [at + 2, at, 0]);
    if (at > 0) edges.push([at - 1, at, linkCost(at / 3)]);
  }
  return edges;
}

/** Vertex 0 and `depth` pairs. Each pair closes a blossom around all that came before it. */
export function nest(depth) {
  const edges = [];
  for (let level = 1; level <= depth; level++) {
    const [one, other] = [2 * level - 1, 2 * level];
    edges.push([one, other, 0], [one, Math.max(one - 2, 0), level], [other, other - 2, level]);
  }
  return edges;
}

/** The same edges between vertices whose numbers are greater by `offset`. */
export function shifted(edges, offset) {
  return edges.map(([one, other, cost]) => [one + offset, other + offset, cost]);
}

/** By set of vertices, as a bit mask: the least cost of matching exactly these, or Infinity. */
export function cheapestBySubset({ graph: { vertexCount, firstArc, arcs, heads }, cost }) {
  const least = new Float64Array(2 ** vertexCount).fill(Infinity);
  least[0] = 0;
  for (let set = 1; set < least.length; set++) {
    const vertex = 31 - Math.clz32(set);
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
      if (!((set >> heads[slot]) & 1)) continue;
      const rest = set ^ (1 << vertex) ^ (1 << heads[slot]);
      least[set] = Math.min(least[set], least[rest] + cost[arcs[slot] >> 1]);
    }
  }
  return least;
}

/** Asserts that the pairing is a matching, and returns its edges. */
export function edgesOf(graph, pairing) {
  assert.equal(pairing.length, graph.vertexCount);
  const edges = [];
  pairing.forEach((edge, vertex) => {
    if (edge < 0) return;
    assert(graph.ends[2 * edge] === vertex || graph.ends[2 * edge + 1] === vertex);
    assert(pairing[partnerOf(graph, pairing, vertex)] === edge);
    if (graph.ends[2 * edge] === vertex) edges.push(edge);
  });
  return edges;
}

/** Asserts that the components are odd and cut off, and returns how many must miss a vertex. */
export function deficiencyOf({ ends }, { barrier, component, oddComponents }) {
  const blocked = new Set(barrier);
  assert(barrier.every((vertex) => component[vertex] < 0));
  const sizes = new Array(oddComponents).fill(0);
  for (const own of component) if (own >= 0) sizes[own]++;
  assert(sizes.every((size) => size % 2 === 1));
  ends.forEach((tail, arc) => {
    const head = ends[arc ^ 1];
    assert(component[tail] < 0 || component[tail] === component[head] || blocked.has(head));
  });
  return oddComponents - barrier.length;
}
