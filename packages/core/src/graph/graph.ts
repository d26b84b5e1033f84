import { ArgumentError, LimitError } from "../errors.ts";
import { quote } from "../text.ts";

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

/** Builds a graph from named edges. `vertices` adds vertices that may have no edge. */
export function graphFromEdges(
  edges: Iterable<Edge>,
  vertices: { readonly left?: Iterable<string>; readonly right?: Iterable<string> } = {},
): Graph {
  if (typeof edges?.[Symbol.iterator] !== "function") {
    throw new ArgumentError(`graphFromEdges: expected a list of edges, not ${quote(edges)}`);
  }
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

  for (const name of vertices.left ?? []) numberOf("left", name);
  for (const name of vertices.right ?? []) numberOf("right", name);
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
  const edgeCount = arrays?.left?.length;
  if (
    edgeCount === undefined ||
    arrays.right?.length !== edgeCount ||
    arrays.red?.length !== edgeCount
  ) {
    throw new ArgumentError("graphFromArrays: left, right and red must be arrays of one length");
  }
  checkSize("graphFromArrays", edgeCount, "edges", limits.edges);
  const red = new Uint8Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const flag = arrays.red[edge];
    if (flag === 1 || flag === true) red[edge] = 1;
    else if (flag !== 0 && flag !== false) {
      throw new ArgumentError(`graphFromArrays: red[${edge}] must be 0 or 1, not ${quote(flag)}`);
    }
  }
  return adoptGraph({
    leftCount: arrays.leftCount,
    rightCount: arrays.rightCount,
    left: copyEnds("left", arrays.left, arrays.leftCount),
    right: copyEnds("right", arrays.right, arrays.rightCount),
    red,
    leftNames: copyNames("left", arrays.leftNames, arrays.leftCount),
    rightNames: copyNames("right", arrays.rightNames, arrays.rightCount),
  });
}

/** Wraps arrays that are known to be valid and that nobody will write to again, without a copy. */
export function adoptGraph(arrays: GraphArrays & Pick<Graph, "left" | "right" | "red">): Graph {
  const { leftCount, rightCount, left, right, red } = arrays;
  // The lists of names are not frozen: V8 reads a frozen array several times more slowly.
  let { leftNames, rightNames } = arrays;
  return Object.freeze({
    kind: "bipartite",
    leftCount,
    rightCount,
    edgeCount: left.length,
    left,
    right,
    red,
    // Most graphs built inside a solver are never asked for a name.
    get leftNames(): readonly string[] {
      leftNames ??= numerals(leftCount);
      return leftNames;
    },
    get rightNames(): readonly string[] {
      rightNames ??= numerals(rightCount);
      return rightNames;
    },
  });
}

/** Edge number `edge`, by name. */
export function edgeAt(graph: Graph, edge: number): Edge {
  checkEdge("edgeAt", graph, edge);
  return {
    left: graph.leftNames[graph.left[edge]],
    right: graph.rightNames[graph.right[edge]],
    color: graph.red[edge] ? "red" : "blue",
  };
}

export function checkGraph(call: string, graph: Graph): void {
  if (graph?.kind !== "bipartite") {
    throw new ArgumentError(
      `${call}: expected a graph from graphFromEdges or graphFromArrays, not ${quote(graph)}`,
    );
  }
}

export function checkEdge(call: string, graph: Graph, edge: number): void {
  if (!Number.isInteger(edge) || edge < 0 || edge >= graph.edgeCount) {
    throw new ArgumentError(
      `${call}: there is no edge number ${quote(edge)}; the graph has ${graph.edgeCount} edges`,
    );
  }
}

function checkSize(call: string, size: number, what: string, limit: number): void {
  if (size > limit) throw new LimitError(`${call}: ${size} ${what} exceed the limit of ${limit}`);
}

function copyEnds(side: Side, ends: ArrayLike<number>, count: number): Int32Array {
  if (!Number.isInteger(count) || count < 0) {
    throw new ArgumentError(
      `graphFromArrays: ${side}Count must be a whole number, 0 or more, not ${quote(count)}`,
    );
  }
  checkSize("graphFromArrays", count, "vertices on one side", limits.verticesPerSide);
  const copy = new Int32Array(ends.length);
  for (let edge = 0; edge < ends.length; edge++) {
    const end = ends[edge];
    if (!Number.isInteger(end) || end < 0 || end >= count) {
      throw new ArgumentError(
        `graphFromArrays: ${side}[${edge}] must be a vertex number below ${count}, not ${quote(end)}`,
      );
    }
    copy[edge] = end;
  }
  return copy;
}

function copyNames(
  side: Side,
  names: readonly string[] | undefined,
  count: number,
): string[] | undefined {
  if (names === undefined) return undefined;
  if (!Array.isArray(names) || names.length !== count) {
    throw new ArgumentError(`graphFromArrays: ${side}Names must be a list of ${count} names`);
  }
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== "string" || seen.has(name)) {
      throw new ArgumentError(
        `graphFromArrays: ${side}Names must be distinct strings, but entry ${seen.size} is ${quote(name)}`,
      );
    }
    seen.add(name);
  }
  return names.slice();
}

function numerals(count: number): readonly string[] {
  const names = new Array<string>(count);
  for (let vertex = 0; vertex < count; vertex++) names[vertex] = String(vertex);
  return names;
}
