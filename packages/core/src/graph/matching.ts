import { ArgumentError } from "../errors.ts";
import { quote } from "../text.ts";
import { checkEdge, checkGraph, type Edge, type Graph } from "./graph.ts";

/** For each left vertex, the number of the edge that matches it, or -1 if it is free. */
export type Matching = Readonly<Int32Array>;

/** The matching made of the given edge numbers, which must share no vertex. */
export function matchingFromEdges(graph: Graph, edges: Iterable<number>): Matching {
  return assemble("matchingFromEdges", graph, edges);
}

/** The edge numbers of a matching, in the order of their left ends. */
export function matchedEdges(matching: Matching): number[] {
  return Array.from(matching).filter((edge) => edge >= 0);
}

/** |R(M)| */
export function redCount(graph: Graph, matching: Matching): number {
  const { red } = graph;
  let count = 0;
  for (let vertex = 0; vertex < matching.length; vertex++) {
    if (matching[vertex] >= 0) count += red[matching[vertex]];
  }
  return count;
}

/** A matching by name, as results hold it. */
export function namedPairs(graph: Graph, matching: Matching): Edge[] {
  const { leftNames, rightNames, right, red } = graph;
  const pairs = new Array<Edge>(matching.length);
  let count = 0;
  for (let vertex = 0; vertex < matching.length; vertex++) {
    const edge = matching[vertex];
    if (edge < 0) continue;
    pairs[count++] = {
      left: leftNames[vertex],
      right: rightNames[right[edge]],
      color: red[edge] ? "red" : "blue",
    };
  }
  pairs.length = count;
  return pairs;
}

/** Throws unless `matching` is a perfect matching of `graph`. */
export function checkPerfect(call: string, graph: Graph, matching: Matching): void {
  checkGraph(call, graph);
  if (matching?.length !== graph.leftCount) {
    throw new ArgumentError(`${call}: a matching needs one entry for each left vertex`);
  }
  const edges = matchedEdges(matching);
  const misplaced = assemble(call, graph, edges).findIndex((edge, at) => edge !== matching[at]);
  if (misplaced >= 0) {
    throw new ArgumentError(
      `${call}: entry ${misplaced} of the matching is not that vertex's edge`,
    );
  }
  if (edges.length !== graph.leftCount || edges.length !== graph.rightCount) {
    throw new ArgumentError(
      `${call}: the matching is not perfect: it has ${edges.length} pairs for ${graph.leftCount} left and ${graph.rightCount} right vertices`,
    );
  }
}

function assemble(call: string, graph: Graph, edges: Iterable<number>): Matching {
  const atLeft = new Int32Array(graph.leftCount).fill(-1);
  const atRight = new Int32Array(graph.rightCount).fill(-1);
  for (const edge of edges) {
    checkEdge(call, graph, edge);
    const left = graph.left[edge];
    const right = graph.right[edge];
    if (atLeft[left] >= 0 || atRight[right] >= 0) {
      const [other, name] =
        atLeft[left] >= 0
          ? [atLeft[left], graph.leftNames[left]]
          : [atRight[right], graph.rightNames[right]];
      throw new ArgumentError(
        `${call}: edges ${other} and ${edge} share the vertex ${quote(name)}`,
      );
    }
    atLeft[left] = atRight[right] = edge;
  }
  return atLeft;
}
