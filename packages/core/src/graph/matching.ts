import { checkList } from "../arguments.ts";
import { ArgumentError } from "../errors.ts";
import { quote } from "../text.ts";
import { checkEdge, checkGraph, checkGraphOnce, type Edge, type Graph } from "./graph.ts";

/** For each left vertex, the number of the edge that matches it, or -1 if it is free. */
export type Matching = Readonly<Int32Array>;

const NAMED_AT_ONCE = 256;

/** The matching made of the given edge numbers, which must share no vertex. */
export function matchingFromEdges(graph: Graph, edges: Iterable<number>): Matching {
  const call = "matchingFromEdges";
  checkGraphOnce(call, graph);
  checkList(call, "edge numbers", edges);
  const atLeft = new Int32Array(graph.leftCount).fill(-1);
  const atRight = new Int32Array(graph.rightCount).fill(-1);
  for (const edge of edges) {
    checkEdge(call, graph, edge);
    const left = graph.left[edge];
    const right = graph.right[edge];
    if (atLeft[left] >= 0) throw clash(call, atLeft[left], edge, graph.leftNames[left]);
    if (atRight[right] >= 0) throw clash(call, atRight[right], edge, graph.rightNames[right]);
    atLeft[left] = atRight[right] = edge;
  }
  return atLeft;
}

/** The edge numbers of a matching, in the order of their left ends. */
export function matchedEdges(matching: Matching): number[] {
  checkList("matchedEdges", "edge numbers", matching);
  return Array.from(matching).filter((edge) => edge >= 0);
}

/** |R(M)| */
export function redCount(graph: Graph, matching: Matching): number {
  checkMatching("redCount", graph, matching);
  const { red } = graph;
  let count = 0;
  for (let vertex = 0; vertex < matching.length; vertex++) {
    if (matching[vertex] >= 0) count += red[matching[vertex]];
  }
  return count;
}

/** A matching by name, as results hold it. */
export function namedPairs(graph: Graph, matching: Matching): Edge[] {
  checkMatching("namedPairs", graph, matching);
  return nameValidPairs(graph, matching);
}

/** `namedPairs` for a matching that a solver has just made. */
export function nameValidPairs(graph: Graph, matching: Matching): Edge[] {
  const { leftNames, rightNames, right, red } = graph;
  const pairs = new Array<Edge>(matching.length);
  const ends = new Int32Array(Math.min(matching.length, NAMED_AT_ONCE));
  const names = new Array<string>(ends.length);
  let count = 0;
  for (let first = 0; first < matching.length; first += ends.length) {
    const size = Math.min(ends.length, matching.length - first);
    // Each look-up has a loop of its own, in which the waits for memory overlap.
    for (let at = 0; at < size; at++) {
      const edge = matching[first + at];
      ends[at] = edge < 0 ? -1 : 2 * right[edge] + red[edge];
    }
    for (let at = 0; at < size; at++) if (ends[at] >= 0) names[at] = rightNames[ends[at] >> 1];
    for (let at = 0; at < size; at++) {
      if (ends[at] < 0) continue;
      const color = ends[at] & 1 ? "red" : "blue";
      pairs[count++] = { left: leftNames[first + at], right: names[at], color };
    }
  }
  pairs.length = count;
  return pairs;
}

/** Throws unless `graph` is valid and `matching` is a perfect matching of it. */
export function checkPerfect(call: string, graph: Graph, matching: Matching): void {
  checkGraph(call, graph);
  checkCoversAll(call, graph, matching);
}

/** `checkPerfect` in time that does not grow with the edges. */
export function checkCoversAll(call: string, graph: Graph, matching: Matching): void {
  const pairs = checkMatching(call, graph, matching);
  if (pairs !== graph.leftCount || pairs !== graph.rightCount) {
    throw new ArgumentError(
      `${call}: the matching is not perfect: it has ${pairs} pairs for ${graph.leftCount} left and ${graph.rightCount} right vertices`,
    );
  }
}

/** Throws unless `matching` is a matching of `graph`, and returns its number of pairs. */
export function checkMatching(call: string, graph: Graph, matching: Matching): number {
  checkEntries(call, graph, matching);
  const { left, right } = graph;
  const taken = new Uint8Array(graph.rightCount);
  let pairs = 0;
  for (let vertex = 0; vertex < matching.length; vertex++) {
    const edge = matching[vertex];
    if (edge === -1) continue;
    checkEdge(call, graph, edge);
    if (left[edge] !== vertex) {
      throw new ArgumentError(`${call}: entry ${vertex} of the matching is not that vertex's edge`);
    }
    if (taken[right[edge]]++) throw clashAtRight(call, graph, matching, edge);
    pairs++;
  }
  return pairs;
}

/** The part of `checkMatching` that takes constant time, for calls that look at a few edges. */
export function checkEntries(call: string, graph: Graph, matching: Matching): void {
  checkGraphOnce(call, graph);
  if (typeof matching !== "object" || matching?.length !== graph.leftCount) {
    throw new ArgumentError(`${call}: a matching needs one entry for each left vertex`);
  }
}

function clashAtRight(call: string, graph: Graph, matching: Matching, edge: number): Error {
  const vertex = graph.right[edge];
  const [first] = matchedEdges(matching).filter((other) => graph.right[other] === vertex);
  return clash(call, first, edge, graph.rightNames[vertex]);
}

function clash(call: string, first: number, second: number, name: string): Error {
  return new ArgumentError(`${call}: edges ${first} and ${second} share the vertex ${quote(name)}`);
}
