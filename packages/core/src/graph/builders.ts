/** The two public ways to make a graph. Both copy what they are given. */

import { checkList, checkObject } from "../arguments.ts";
import { ArgumentError } from "../errors.ts";
import { quote } from "../text.ts";
import { checkColors, checkEnds, checkNames } from "./arrays.ts";
import {
  adoptGraph,
  checkCount,
  checkSize,
  type Edge,
  type Graph,
  type GraphArrays,
  limits,
  type Side,
} from "./graph.ts";

/** Builds a graph from named edges. `vertices` adds vertices that may have no edge. */
export function graphFromEdges(
  edges: Iterable<Edge>,
  vertices: { readonly left?: Iterable<string>; readonly right?: Iterable<string> } = {},
): Graph {
  checkList("graphFromEdges", "edges", edges);
  checkObject("graphFromEdges", "vertices", vertices);
  const numbers = { left: new Map<string, number>(), right: new Map<string, number>() };
  const left: number[] = [];
  const right: number[] = [];
  const red: number[] = [];

  function numberOf(side: Side, name: string, edge?: number): number {
    const known = numbers[side].get(name);
    if (known !== undefined) return known;
    if (typeof name !== "string") {
      const place = edge === undefined ? `a ${side} vertex` : `the ${side} end of edge ${edge}`;
      throw new ArgumentError(`graphFromEdges: ${place} must be a string, not ${quote(name)}`);
    }
    const next = numbers[side].size;
    checkSize("graphFromEdges", next + 1, "vertices on one side", limits.verticesPerSide);
    numbers[side].set(name, next);
    return next;
  }

  for (const side of ["left", "right"] as const) {
    const names = vertices[side] ?? [];
    checkList("graphFromEdges", `${side} vertices`, names);
    for (const name of names) numberOf(side, name);
  }
  for (const edge of edges) {
    const index = red.length;
    if (edge?.color !== "red" && edge?.color !== "blue") {
      throw new ArgumentError(
        `graphFromEdges: the color of edge ${index} must be "red" or "blue", not ${quote(edge?.color)}`,
      );
    }
    checkSize("graphFromEdges", index + 1, "edges", limits.edges);
    left.push(numberOf("left", edge.left, index));
    right.push(numberOf("right", edge.right, index));
    red.push(edge.color === "red" ? 1 : 0);
  }
  return adoptGraph({
    leftCount: numbers.left.size,
    rightCount: numbers.right.size,
    left: Int32Array.from(left),
    right: Int32Array.from(right),
    red: Uint8Array.from(red),
    leftNames: [...numbers.left.keys()],
    rightNames: [...numbers.right.keys()],
  });
}

/** Builds a graph from vertex numbers. The arrays are checked and copied. */
export function graphFromArrays(arrays: GraphArrays): Graph {
  const call = "graphFromArrays";
  const edgeCount = arrays?.left?.length;
  if (
    !(Number.isInteger(edgeCount) && edgeCount >= 0) ||
    arrays.right?.length !== edgeCount ||
    arrays.red?.length !== edgeCount
  ) {
    throw new ArgumentError(`${call}: left, right and red must be arrays of one length`);
  }
  checkSize(call, edgeCount, "edges", limits.edges);
  checkColors(`${call}: red`, arrays.red);
  for (const side of ["left", "right"] as const) {
    const [count, names] = [arrays[`${side}Count`], arrays[`${side}Names`]];
    checkCount(call, side, count);
    checkEnds(`${call}: ${side}`, arrays[side], count);
    if (names !== undefined) checkNames(`${call}: ${side}Names`, names, count);
  }
  return adoptGraph({
    leftCount: arrays.leftCount,
    rightCount: arrays.rightCount,
    left: new Int32Array(arrays.left),
    right: new Int32Array(arrays.right),
    red: new Uint8Array(arrays.red as ArrayLike<number>),
    leftNames: arrays.leftNames?.slice(),
    rightNames: arrays.rightNames?.slice(),
  });
}
