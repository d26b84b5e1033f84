/**
 * The ways to make a pool. All of them count a pair once however often, and in whichever direction,
 * it is listed with one colour, and leave out a name's pairs with itself.
 */

import { checkList } from "../arguments.ts";
import { ArgumentError } from "../errors.ts";
import { vouchFor } from "../graph/arrays.ts";
import { checkGraph, type Edge, type Graph } from "../graph/graph.ts";
import { counted, quote, quoteAll } from "../text.ts";
import { checkArrays, checkPool, checkSize, type Pool, type PoolArrays } from "./pool.ts";

/** Builds a pool from named edges. `names` adds vertices that may have no edge. */
export function poolFromEdges(edges: Iterable<Edge>, names: Iterable<string> = []): Pool {
  checkList("poolFromEdges", "edges", edges);
  checkList("poolFromEdges", "names", names);
  const numbers = new Map<string, number>();
  const left: number[] = [];
  const right: number[] = [];
  const red: boolean[] = [];

  function numberOf(name: string, edge?: number): number {
    if (typeof name === "string") return enrol("poolFromEdges", numbers, name);
    const place = edge === undefined ? "a name" : `each end of edge ${edge}`;
    throw new ArgumentError(`poolFromEdges: ${place} must be a string, not ${quote(name)}`);
  }

  for (const name of names) numberOf(name);
  for (const edge of edges) {
    const index = red.length;
    if (edge?.color !== "red" && edge?.color !== "blue") {
      throw new ArgumentError(
        `poolFromEdges: the color of edge ${index} must be "red" or "blue", not ${quote(edge?.color)}`,
      );
    }
    checkSize("poolFromEdges", numbers.size, index + 1);
    left.push(numberOf(edge.left, index));
    right.push(numberOf(edge.right, index));
    red.push(edge.color === "red");
  }
  return assemble([...numbers.keys()], left, right, red);
}

/** Builds a pool from vertex numbers. The arrays are checked and copied. */
export function poolFromArrays(arrays: PoolArrays): Pool {
  checkArrays("poolFromArrays", arrays);
  const { vertexCount, left, right, red, names } = arrays;
  const copied = Array.from({ length: vertexCount }, (_, vertex) => names?.[vertex] ?? `${vertex}`);
  return assemble(copied, left, right, red);
}

/** Reads a graph's two sides as one list of names: the left ones, and then the right ones that are new. */
export function poolFromGraph(graph: Graph): Pool {
  checkGraph("poolFromGraph", graph);
  const numbers = new Map<string, number>();
  const [left, right] = (["left", "right"] as const).map((side) => {
    const merged = graph[`${side}Names`].map((name) => enrol("poolFromGraph", numbers, name));
    return graph[side].map((vertex) => merged[vertex]);
  });
  return assemble([...numbers.keys()], left, right, graph.red);
}

/** What was assumed in making a pool, in sentences for people. */
export function poolNotes(pool: Pool): string[] {
  checkPool("poolNotes", pool);
  const { names, left, right, selfPaired = [] } = pool;
  const notes: string[] = [];
  if (selfPaired.length > 0) {
    const who = counted(selfPaired.length, "name with itself", "names with themselves");
    notes.push(`Ignored the pairing of ${who}: ${quoteAll(selfPaired)}.`);
  }
  const repeats = markRepeats(names.length, left, right, () => 0);
  const first = repeats.indexOf(1);
  if (first >= 0) {
    const count = repeats.reduce((sum, flag) => sum + flag, 0);
    const example = `${quote(names[left[first]])} and ${quote(names[right[first]])}`;
    notes.push(
      `${counted(count, "pair is", "pairs are")} listed as both red and blue, and may be used as either: ${example}${count > 1 ? ", for one" : ""}.`,
    );
  }
  return notes;
}

function enrol(call: string, numbers: Map<string, number>, name: string): number {
  const known = numbers.get(name);
  if (known !== undefined) return known;
  checkSize(call, numbers.size + 1, 0);
  numbers.set(name, numbers.size);
  return numbers.size - 1;
}

function assemble(
  names: readonly string[],
  left: ArrayLike<number>,
  right: ArrayLike<number>,
  red: ArrayLike<number | boolean>,
): Pool {
  const repeats = markRepeats(names.length, left, right, (edge) => +red[edge]);
  const looped = new Uint8Array(names.length);
  const kept = new Int32Array(left.length);
  let edgeCount = 0;
  for (let edge = 0; edge < left.length; edge++) {
    if (left[edge] === right[edge]) looped[left[edge]] = 1;
    else if (!repeats[edge]) kept[edgeCount++] = edge;
  }
  const edges = kept.subarray(0, edgeCount);
  return Object.freeze({
    kind: "pool",
    vertexCount: names.length,
    edgeCount,
    left: edges.map((edge) => left[edge]),
    right: edges.map((edge) => right[edge]),
    red: new Uint8Array(edges.map((edge) => +red[edge])),
    names: vouchFor(names),
    selfPaired: names.filter((_, vertex) => looped[vertex]),
  });
}

/** Flags each edge that has the ends and the colour, 0 or 1, of an earlier one. Linear time. */
function markRepeats(
  vertexCount: number,
  left: ArrayLike<number>,
  right: ArrayLike<number>,
  colorOf: (edge: number) => number,
): Uint8Array {
  // A linked list for each vertex, of the edges whose smaller end it is.
  const first = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(left.length);
  for (let edge = left.length - 1; edge >= 0; edge--) {
    const smaller = Math.min(left[edge], right[edge]);
    next[edge] = first[smaller];
    first[smaller] = edge;
  }
  const repeats = new Uint8Array(left.length);
  const seenFrom = new Int32Array(2 * vertexCount).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let edge = first[vertex]; edge >= 0; edge = next[edge]) {
      const key = 2 * Math.max(left[edge], right[edge]) + colorOf(edge);
      if (seenFrom[key] === vertex) repeats[edge] = 1;
      seenFrom[key] = vertex;
    }
  }
  return repeats;
}
