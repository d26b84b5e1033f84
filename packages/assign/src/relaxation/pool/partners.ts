/**
 * The cheapest pairs of a pool in which names have several partners, as one matching (Tutte 1954).
 * A name has a vertex for each of its places, and a pair one for each of its ends. The two ends
 * are matched to each other if the pair is unused, and else each to a place of its name. The duals
 * of that matching are not those of the pool, so this finds solutions and proves nothing.
 */
import type { Task } from "@exact-matching/core/internal/task";
import {
  cheapestPairing,
  generalGraph,
  maximumPairing,
} from "@exact-matching/matching/internal/blossom";
import type { Model } from "../../model/model.ts";
import { poolGraphOf } from "./pool-graph.ts";

/** A larger graph takes the matching more memory than all the rest of the search. */
const MOST_EDGES = 5_000_000;

/** Uses within the names' upper bounds. Undefined if their lower ones cannot hold, or if the graph or its costs are too large. */
export function* cheapestPartners(
  model: Model,
  cost: Float64Array,
): Task<Float64Array | undefined> {
  const { vertexCount, edgeCount, ends, nameAt, pairAt } = poolGraphOf(model);
  const { lower, upper, most } = model;
  // The ends come first, with the numbers of their arcs.
  const firstPlace = new Int32Array(vertexCount + 1).fill(2 * edgeCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const places = nameAt[vertex] < 0 ? 1 : Math.min(upper[vertex], most[vertex]);
    firstPlace[vertex + 1] = firstPlace[vertex] + places;
  }
  const size = ends.reduce(
    (sum, vertex) => sum + firstPlace[vertex + 1] - firstPlace[vertex],
    edgeCount,
  );
  if (size > MOST_EDGES) return undefined;

  const [left, right, prices] = [
    new Int32Array(size),
    new Int32Array(size),
    new Float64Array(size),
  ];
  for (let edge = 0; edge < edgeCount; edge++) {
    left[edge] = 2 * edge;
    right[edge] = 2 * edge + 1;
  }
  for (let end = 0, edge = edgeCount; end < ends.length; end++) {
    for (let place = firstPlace[ends[end]]; place < firstPlace[ends[end] + 1]; place++, edge++) {
      left[edge] = end;
      right[edge] = place;
      // Both ends pay, which doubles every cost.
      prices[edge] = cost[pairAt[end >> 1]];
    }
  }
  const optional = new Uint8Array(firstPlace[vertexCount]);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const needed = nameAt[vertex] < 0 ? 0 : Math.max(0, lower[vertex]);
    optional.fill(1, firstPlace[vertex] + needed, firstPlace[vertex + 1]);
  }
  const graph = generalGraph(optional.length, left, right);
  // To have as many pairs as possible is much quicker without costs. Ends that start matched stay so.
  const isCount = cost.every((own) => own === cost[0] && own < 0);
  const unused = new Int32Array(optional.length).map((_, end) =>
    end < ends.length ? end >> 1 : -1,
  );
  const found = isCount
    ? yield* maximumPairing(graph, unused)
    : yield* cheapestPairing(graph, prices, { optional });
  if (!("pairing" in found)) return undefined;
  const use = new Float64Array(model.pairCount);
  for (let edge = 0; edge < edgeCount; edge++)
    use[pairAt[edge]] = +(found.pairing[2 * edge] !== edge);
  return use;
}
