/**
 * Finds the odd sets that a fractional solution breaks, after Padberg and Rao ("Odd minimum cut-sets
 * and b-matchings", 1982).
 *
 * Take a set of names, each at the nearer of its limits, and round the pairs that leave the set.
 * If that leaves an odd number of ends for the pairs inside, every solution differs from the
 * rounding by at least 1 in all. So the cut is broken if the distances add up to less. A name's
 * distance from its limit is an edge to one more vertex, the outside, and then the least sums are
 * among the cuts of a Gomory-Hu tree. Whole uses are at distance 0, so each connected part of the
 * fractional pairs has a tree of its own.
 *
 * It departs from the paper in rounding each pair only to the nearer whole use. That keeps the graph
 * small, and can miss a cut in which one pair is rounded the other way.
 */
import { type GeneralGraph, generalGraph } from "@exact-matching/matching/internal/blossom";
import { TOLERANCE } from "../../relaxation/relaxed.ts";
import { cutTree } from "./cut-tree.ts";

export interface FractionalPoint {
  /** The names, and the pairs that are used at all. */
  readonly graph: GeneralGraph;
  readonly use: readonly number[];
  /** By name: its nearer limit, and how far it is from it. */
  readonly limit: Float64Array;
  readonly distance: Float64Array;
}

const OUTSIDE = 0;

/** Sets around which the distances add up to less than 1 by `margin`. */
export function brokenSets(point: FractionalPoint, margin: number): number[][] {
  const { graph, use, limit, distance } = point;
  const parity = Uint8Array.from(limit, (own) => own & 1);
  for (const [arc, name] of graph.ends.entries()) parity[name] ^= +(use[arc >> 1] > 0.5);
  const isOdd = (names: readonly number[]): boolean =>
    names.reduce((sum, name) => sum ^ parity[name], 0) === 1;
  const fractional = partsOf(graph, (edge) => use[edge] < 1 - TOLERANCE);
  // A set that no pair leaves has the strongest cut: a smaller one only moves the halves within it.
  const sizeAt = new Map(fractional.map((part) => [part[0], part.length]));
  const closed = partsOf(graph, () => true).filter(
    (part) =>
      sizeAt.get(part[0]) !== part.length &&
      part.reduce((sum, name) => sum + distance[name], margin) < 1,
  );
  return closed
    .concat(fractional.flatMap((part) => lightSets(point, part, 1 - margin)))
    .filter(isOdd);
}

/** The connected parts that some edges form, each from its least vertex. */
function partsOf(graph: GeneralGraph, joins: (edge: number) => boolean): number[][] {
  const { vertexCount, firstArc, arcs, heads } = graph;
  const isSeen = new Uint8Array(vertexCount);
  const parts: number[][] = [];
  for (let first = 0; first < vertexCount; first++) {
    if (isSeen[first]) continue;
    isSeen[first] = 1;
    const part = [first];
    for (const vertex of part) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        if (isSeen[heads[slot]] || !joins(arcs[slot] >> 1)) continue;
        isSeen[heads[slot]] = 1;
        part.push(heads[slot]);
      }
    }
    if (part.length > 1) parts.push(part);
  }
  return parts;
}

/** The subtrees of the part's Gomory-Hu tree around which the distances add up to less than `most`. */
function lightSets(point: FractionalPoint, part: readonly number[], most: number): number[][] {
  const { firstArc, arcs, heads } = point.graph;
  const vertexOf = new Map(part.map((name, at) => [name, at + 1]));
  const [left, right, distances]: number[][] = [[], [], []];
  function join(one: number, other: number, distance: number): void {
    if (distance < TOLERANCE) return;
    left.push(one);
    right.push(other);
    distances.push(distance);
  }
  for (const [name, vertex] of vertexOf) {
    join(vertex, OUTSIDE, point.distance[name]);
    for (let slot = firstArc[name]; slot < firstArc[name + 1]; slot++) {
      const other = vertexOf.get(heads[slot]) ?? OUTSIDE;
      const use = point.use[arcs[slot] >> 1];
      if (other < vertex) join(vertex, other, Math.min(use, 1 - use));
    }
  }
  const { parent, capacity } = cutTree(
    generalGraph(part.length + 1, left, right),
    Float64Array.from(distances),
  );
  const children = Array.from(parent, (): number[] => []);
  for (let vertex = 1; vertex < parent.length; vertex++) children[parent[vertex]].push(vertex);
  const light = [...vertexOf.values()].filter((top) => capacity[top] < most);
  return light.map((top) => {
    const subtree = [top];
    for (const vertex of subtree) for (const child of children[vertex]) subtree.push(child);
    return subtree.map((vertex) => part[vertex - 1]);
  });
}
