/** Weighted graphs as lists of [left, right, weight], and the truth about them. */
import { members } from "@exact-matching/core/internal/count-set";

export function triples({ left, right, weight }) {
  return Array.from(left, (vertex, edge) => [vertex, right[edge], weight[edge]]);
}

export function weighted(size, edges) {
  const [left, right, weight] = [0, 1, 2].map((at) => Int32Array.from(edges, (edge) => edge[at]));
  return { size, left, right, weight };
}

/** The weights of the perfect matchings, by a table over the sets of right vertices. */
export function trueWeights(graph) {
  const { size } = graph;
  const edges = triples(graph);
  let reached = new Map([[0, 1n]]);
  for (let vertex = 0; vertex < size; vertex++) {
    const next = new Map();
    for (const [taken, weights] of reached) {
      for (const [, right, weight] of edges.filter(([left]) => left === vertex)) {
        const more = taken | (1 << right);
        if (more !== taken) next.set(more, (next.get(more) ?? 0n) | (weights << BigInt(weight)));
      }
    }
    reached = next;
  }
  return members(reached.get(2 ** size - 1) ?? 0n);
}
