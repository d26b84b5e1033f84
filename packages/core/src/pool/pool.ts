/** One pool: names that are paired among themselves, so the graph need not be bipartite. */
import { ArgumentError, LimitError } from "../errors.ts";
import { checkColors, checkEnds, checkNames, isTyped } from "../graph/arrays.ts";
import { limits } from "../graph/graph.ts";
import { quote } from "../text.ts";

/**
 * A red/blue undirected graph. Vertices and edges are numbered from 0. Which end of an edge is
 * called left has no meaning. No edge is a loop, and a pair may have both colours.
 */
export interface Pool {
  readonly kind: "pool";
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** The two ends of each edge. */
  readonly left: Readonly<Int32Array>;
  readonly right: Readonly<Int32Array>;
  /** 1 for each red edge, 0 for each blue one. */
  readonly red: Readonly<Uint8Array>;
  readonly names: readonly string[];
  /** The names that were listed as their own partner. Those pairs are left out. */
  readonly selfPaired: readonly string[];
}

/** A pool as parallel arrays, one entry an edge. Unnamed vertices are called "0", "1", … */
export interface PoolArrays {
  readonly vertexCount: number;
  readonly left: ArrayLike<number>;
  readonly right: ArrayLike<number>;
  readonly red: ArrayLike<number | boolean>;
  readonly names?: readonly string[];
}

/** Whether a value claims to be a pool. `checkPool` tests the claim. */
export function isPool(subject: unknown): subject is Pool {
  return (subject as Partial<Pool> | undefined)?.kind === "pool";
}

/** Throws unless `pool` is valid. It may be a clone, or its arrays may have been written to. */
export function checkPool(call: string, pool: Pool): void {
  if (
    !isPool(pool) ||
    !(isTyped(pool.left, "Int32Array") && isTyped(pool.right, "Int32Array")) ||
    !isTyped(pool.red, "Uint8Array") ||
    pool.left.length !== pool.edgeCount ||
    pool.names === undefined
  ) {
    throw new ArgumentError(
      `${call}: expected a pool from poolFromEdges, poolFromArrays or poolFromGraph, not ${quote(pool)}`,
    );
  }
  checkArrays(call, pool);
  const loop = pool.left.findIndex((end, edge) => end === pool.right[edge]);
  if (loop >= 0) {
    const name = quote(pool.names[pool.left[loop]]);
    throw new ArgumentError(`${call}: edge ${loop} of the pool pairs ${name} with itself`);
  }
}

export function checkArrays(call: string, arrays: PoolArrays): void {
  const edgeCount = arrays?.left?.length;
  if (
    edgeCount === undefined ||
    arrays.right?.length !== edgeCount ||
    arrays.red?.length !== edgeCount
  ) {
    throw new ArgumentError(`${call}: left, right and red must be arrays of one length`);
  }
  const { vertexCount, red, names } = arrays;
  if (!Number.isInteger(vertexCount) || vertexCount < 0) {
    throw new ArgumentError(
      `${call}: vertexCount must be a whole number, 0 or more, not ${quote(vertexCount)}`,
    );
  }
  checkSize(call, vertexCount, edgeCount);
  checkEnds(`${call}: left`, arrays.left, vertexCount);
  checkEnds(`${call}: right`, arrays.right, vertexCount);
  checkColors(`${call}: red`, red);
  if (names !== undefined) checkNames(`${call}: names`, names, vertexCount);
}

/** A pool may have as many names as one side of a graph. */
export function checkSize(call: string, names: number, edges: number): void {
  if (names > limits.verticesPerSide) {
    throw new LimitError(`${call}: ${names} names exceed the limit of ${limits.verticesPerSide}`);
  }
  if (edges > limits.edges) {
    throw new LimitError(`${call}: ${edges} edges exceed the limit of ${limits.edges}`);
  }
}
