import { ArgumentError, LimitError } from "../errors.ts";
import { quote } from "../text.ts";
import { checkColors, checkEnds, checkNames, isTyped, vouchFor } from "./arrays.ts";

export type Color = "red" | "blue";
export type Side = "left" | "right";

/** An edge by the names of its ends. The two sides have separate names. */
export interface Edge {
  readonly left: string;
  readonly right: string;
  readonly color: Color;
}

/**
 * A red/blue bipartite graph. Vertices are numbered from 0 on each side, and edges from 0 in the
 * order given. Parallel edges are allowed, so a pair may have both colours.
 */
export interface Graph {
  readonly kind: "bipartite";
  readonly leftCount: number;
  readonly rightCount: number;
  readonly edgeCount: number;
  /** The left end of each edge. */
  readonly left: Readonly<Int32Array>;
  /** The right end of each edge. */
  readonly right: Readonly<Int32Array>;
  /** 1 for each red edge, 0 for each blue one. */
  readonly red: Readonly<Uint8Array>;
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
  /** Of a vast matrix: its stated size. Names are numbers from 1, and those left out have no edges. */
  readonly declared?: { readonly left: number; readonly right: number };
}

/** A graph as parallel arrays, one entry an edge. Unnamed vertices are called "0", "1", … */
export interface GraphArrays {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly left: ArrayLike<number>;
  readonly right: ArrayLike<number>;
  readonly red: ArrayLike<number | boolean>;
  readonly leftNames?: readonly string[];
  readonly rightNames?: readonly string[];
}

/** The largest graph accepted. Names are looked up in a `Map`, which holds at most 2^24 keys. */
export const limits: { readonly verticesPerSide: number; readonly edges: number } = Object.freeze({
  verticesPerSide: 16_000_000,
  edges: 100_000_000,
});

/** For each graph built here, its lists of names so far. Numerals are made on demand. */
const built = new WeakMap<Graph, Partial<Record<Side, readonly string[]>>>();
/** The graphs from elsewhere, such as structured clones, that have passed `checkGraph`. */
const admitted = new WeakSet<Graph>();

/** Wraps arrays that are known to be valid and that nobody else holds, without a copy. */
export function adoptGraph(arrays: GraphArrays & Pick<Graph, "left" | "right" | "red">): Graph {
  const { leftCount, rightCount, left, right, red, leftNames, rightNames } = arrays;
  // The lists of names are not frozen: V8 reads a frozen array several times more slowly.
  const names = {
    left: leftNames && vouchFor(leftNames),
    right: rightNames && vouchFor(rightNames),
  };
  const graph: Graph = Object.freeze({
    kind: "bipartite",
    leftCount,
    rightCount,
    edgeCount: left.length,
    left,
    right,
    red,
    // Most graphs built inside a solver are never asked for a name.
    get leftNames(): readonly string[] {
      names.left ??= numerals(leftCount);
      return names.left;
    },
    get rightNames(): readonly string[] {
      names.right ??= numerals(rightCount);
      return names.right;
    },
  });
  built.set(graph, names);
  return graph;
}

/** Edge number `edge`, by name. */
export function edgeAt(graph: Graph, edge: number): Edge {
  checkGraphOnce("edgeAt", graph);
  checkEdge("edgeAt", graph, edge);
  return {
    left: graph.leftNames[graph.left[edge]],
    right: graph.rightNames[graph.right[edge]],
    color: graph.red[edge] ? "red" : "blue",
  };
}

/**
 * Throws unless `graph` is valid. One built here can still be spoilt, since a typed array cannot be
 * frozen. Of that one, only what costs a solver nothing is read: the lengths, which a transfer to a
 * worker takes away, and the colours.
 */
export function checkGraph(call: string, graph: Graph): void {
  inspect(call, graph, !built.has(graph));
}

/** `checkGraph` for the checker, which reads every end and name of any graph. */
export function checkWholeGraph(call: string, graph: Graph): void {
  inspect(call, graph, true);
}

function inspect(call: string, graph: Graph, whole: boolean): void {
  if ((graph?.kind as string) === "pool") {
    throw new ArgumentError(`${call}: this needs a graph with two sides, not a pool`);
  }
  if (graph?.kind !== "bipartite") {
    throw new ArgumentError(
      `${call}: expected a graph from graphFromEdges or graphFromArrays, not ${quote(graph)}`,
    );
  }
  const place = `${call}: the graph's`;
  for (const [key, type] of [
    ["left", "Int32Array"],
    ["right", "Int32Array"],
    ["red", "Uint8Array"],
  ] as const) {
    if (!isTyped(graph[key], type)) {
      throw new ArgumentError(
        `${place} ${key} must be a typed array (${type}), not ${quote(graph[key])}. A graph survives structuredClone but not JSON; graphFromArrays takes plain lists.`,
      );
    }
    if (graph[key].length !== graph.edgeCount) {
      throw new ArgumentError(
        `${place} ${key} has length ${graph[key].length}, but its edgeCount is ${quote(graph.edgeCount)}`,
      );
    }
  }
  checkSize(call, graph.edgeCount, "edges", limits.edges);
  checkColors(`${place} red`, graph.red);
  const made = built.get(graph);
  for (const side of ["left", "right"] as const) {
    const count = graph[`${side}Count`];
    checkCount(call, side, count);
    if (!whole && (made?.[side]?.length ?? count) === count) continue;
    checkEnds(`${place} ${side}`, graph[side], count);
    if (!made || made[side]) checkNames(`${place} ${side}Names`, graph[`${side}Names`], count);
  }
  if (!made) admitted.add(graph);
}

/** For a call that is much quicker than reading the graph: it reads only one that is new here. */
export function checkGraphOnce(call: string, graph: Graph): void {
  if (!built.has(graph) && !admitted.has(graph)) checkGraph(call, graph);
}

export function checkEdge(call: string, graph: Graph, edge: number): void {
  if (!Number.isInteger(edge) || edge < 0 || edge >= graph.edgeCount) {
    throw new ArgumentError(
      `${call}: there is no edge number ${quote(edge)}; the graph has ${graph.edgeCount} edges`,
    );
  }
}

export function checkCount(call: string, side: Side, count: number): void {
  if (!Number.isInteger(count) || count < 0) {
    throw new ArgumentError(
      `${call}: ${side}Count must be a whole number, 0 or more, not ${quote(count)}`,
    );
  }
  checkSize(call, count, "vertices on one side", limits.verticesPerSide);
}

export function checkSize(call: string, size: number, what: string, limit: number): void {
  if (size > limit) throw new LimitError(`${call}: ${size} ${what} exceed the limit of ${limit}`);
}

function numerals(count: number): readonly string[] {
  const names = new Array<string>(count);
  for (let vertex = 0; vertex < count; vertex++) names[vertex] = String(vertex);
  return vouchFor(names);
}
