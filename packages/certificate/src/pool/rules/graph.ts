/** The graphs that proofs about a pool speak of, and the rules that only split or relabel one. */
import { type CountSet, singleton } from "@exact-matching/core/internal/count-set";
import {
  describeEdge,
  gather,
  groupBy,
  subgraph,
  type WeightedGraph,
} from "../../bipartite/rules/weighted.ts";
import type { Field } from "../../field.ts";

/** Here both ends of an edge are among the same `size` vertices. There is no loop, and weights are 0 or 1. */
export type PoolGraph = WeightedGraph;

export interface Components {
  /** Those of more than two vertices, in the order of their least vertices. */
  readonly parts: readonly PoolGraph[];
  /** Sets that add up to the weights of the others. */
  readonly rest: readonly CountSet[];
}

export function splitIntoComponents(graph: PoolGraph): Components {
  const least = leastConnected(graph);
  const sizes = new Int32Array(graph.size);
  const rank = least.map((root) => sizes[root]++);
  const { start, items } = groupBy(gather(least, graph.left), graph.size);
  const parts: PoolGraph[] = [];
  const rest: CountSet[] = [];
  let forced = 0;
  sizes.forEach((size, root) => {
    if (size === 0) return;
    const edges = items.subarray(start[root], start[root + 1]);
    if (size > 2) {
      const [left, right] = [graph.left, graph.right].map((end) =>
        gather(rank, gather(end, edges)),
      );
      parts.push({ size, left, right, weight: gather(graph.weight, edges) });
    } else if (edges.length === 1) {
      forced += graph.weight[edges[0]];
    } else {
      rest.push(edges.reduce((set, edge) => set | singleton(graph.weight[edge]), 0n));
    }
  });
  rest.push(singleton(forced));
  return { parts, rest };
}

/** The least vertex of each vertex's component, by union and find. */
function leastConnected({ size, left, right }: PoolGraph): Int32Array {
  const parent = new Int32Array(size).map((_, vertex) => vertex);
  function rootOf(vertex: number): number {
    let at = vertex;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  }
  for (let edge = 0; edge < left.length; edge++) {
    const [one, other] = [rootOf(left[edge]), rootOf(right[edge])];
    parent[Math.max(one, other)] = Math.min(one, other);
  }
  return parent.map((_, vertex) => rootOf(vertex));
}

/** The graph as one with two equal sides. */
export function splitIntoSides(graph: PoolGraph, sides: Field): WeightedGraph {
  const side = sides.integers(graph.size, 0, 1);
  const sizes = [0, 0];
  const rank = side.map((each) => sizes[each]++);
  if (sizes[0] !== sizes[1])
    throw sides.fault(`has ${sizes[0]} left and ${sizes[1]} right vertices`);
  const ends = [graph.left.slice(), graph.right.slice()];
  for (let edge = 0; edge < graph.left.length; edge++) {
    const [one, other] = [graph.left[edge], graph.right[edge]];
    if (side[one] === side[other])
      throw sides.fault(`${describeEdge(graph, edge)} stays on one side`);
    ends[side[one]][edge] = rank[one];
    ends[side[other]][edge] = rank[other];
  }
  return { size: sizes[0], left: ends[0], right: ends[1], weight: graph.weight };
}

/** The graph of the perfect matchings that use the given edge, and the graph of the others. */
export function splitIntoCases(
  graph: PoolGraph,
  given: Field,
): Record<"used" | "unused", PoolGraph> {
  const { size, left, right, weight } = graph;
  const one = given.get("left").integer(0, size - 1);
  const other = given.get("right").integer(0, size - 1);
  const wanted = given.get("weight").integer();
  const isEnd = (vertex: number): boolean => vertex === one || vertex === other;
  const isIt = (edge: number): boolean =>
    isEnd(left[edge]) && isEnd(right[edge]) && weight[edge] === wanted;
  if (!weight.some((_, edge) => isIt(edge))) {
    throw given.fault(`there is no edge (${one}, ${other}) of weight ${wanted}`);
  }
  return {
    used: subgraph(graph, (edge) => isIt(edge) || !(isEnd(left[edge]) || isEnd(right[edge]))),
    unused: subgraph(graph, (edge) => !isIt(edge)),
  };
}
