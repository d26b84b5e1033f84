/** Results speak of names, and drawings of numbers. */
import type { Edge, Graph, HallViolator, Matching } from "@exact-matching/core";
import type { Highlight } from "./drawing.ts";

/** `pairs` must be a matching of `graph`, as they are once `verify` has accepted them. */
export function matchingByNumber(graph: Graph, pairs: readonly Edge[]): Matching {
  const { left, right, red } = graph;
  const [leftNumber, rightNumber] = [graph.leftNames, graph.rightNames].map(numbersOf);
  // The wanted edge at each left vertex, as twice its right end, plus 1 if it is red.
  const wanted = new Int32Array(graph.leftCount).fill(-1);
  for (const pair of pairs) {
    wanted[leftNumber(pair.left)] = 2 * rightNumber(pair.right) + Number(pair.color === "red");
  }
  const matching = new Int32Array(graph.leftCount).fill(-1);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (wanted[left[edge]] === 2 * right[edge] + red[edge]) matching[left[edge]] = edge;
  }
  return matching;
}

function numbersOf(names: readonly string[]): (name: string) => number {
  const numbers = new Map<string, number>();
  for (let vertex = 0; vertex < names.length; vertex++) numbers.set(names[vertex], vertex);
  return (name) => numbers.get(name) as number;
}

/** The partners come from the graph, so the drawing cannot hide an edge that leaves the set. */
export function violatorByNumber(graph: Graph, hall: HallViolator): Highlight {
  const { side } = hall;
  const named = new Set(hall.vertices);
  const vertices = new Set<number>();
  for (const [vertex, name] of graph[`${side}Names`].entries()) {
    if (named.has(name)) vertices.add(vertex);
  }
  const [near, far] = side === "left" ? [graph.left, graph.right] : [graph.right, graph.left];
  const partners = new Set<number>();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (vertices.has(near[edge])) partners.add(far[edge]);
  }
  return { side, vertices, partners };
}
