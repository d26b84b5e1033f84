/**
 * The blocks of a graph: the strongly connected components of G_M (Claim 7), found by Tarjan's
 * algorithm without recursion. If M leaves vertices free, edges are two-way wherever an alternating
 * path from a free vertex leads (Dulmage and Mendelsohn). No maximum matching then uses an edge
 * between two blocks. Without a matching every edge is two-way, which gives the connected parts.
 */
import type { Graph, Matching } from "@exact-matching/core";

export interface Partition {
  readonly count: number;
  /** The block of each vertex. Right vertex `v` is number `leftCount + v`. */
  readonly of: Readonly<Int32Array>;
}

/** The neighbours of `v` are `neighbours[start[v]]` up to `neighbours[start[v + 1] - 1]`. */
interface Adjacency {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** The vertices with a path to a free left vertex, and those with one from a free right vertex. */
const SPARE_LEFT = 1;
const SPARE_RIGHT = 2;

/** `matching` must be a maximum matching. */
export function blocksOf(graph: Graph, matching?: Matching): Partition {
  const { leftCount, left, right } = graph;
  const { start, neighbours } = adjacency(graph);
  if (!matching) return strongComponents(start, (_, at) => neighbours[at]);

  const mate = new Int32Array(start.length - 1).fill(-1);
  for (const edge of matching) {
    if (edge < 0) continue;
    mate[left[edge]] = leftCount + right[edge];
    mate[leftCount + right[edge]] = left[edge];
  }

  const zone = new Uint8Array(mate.length);
  const queue: number[] = [];
  for (let vertex = 0; vertex < mate.length; vertex++) {
    if (mate[vertex] >= 0) continue;
    zone[vertex] = vertex < leftCount ? SPARE_LEFT : SPARE_RIGHT;
    queue.push(vertex);
  }
  for (const vertex of queue) {
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      const next = neighbours[at];
      if (zone[next]) continue;
      zone[next] = zone[mate[next]] = zone[vertex];
      queue.push(mate[next]);
    }
  }

  // Matched edges are two-way as well, so that a pair on no cycle is one block and not two.
  return strongComponents(start, (vertex, at) => {
    const next = neighbours[at];
    const twoWay = mate[vertex] === next || (zone[vertex] > 0 && zone[vertex] === zone[next]);
    return twoWay || vertex >= leftCount ? next : -1;
  });
}

function adjacency({ leftCount, rightCount, edgeCount, left, right }: Graph): Adjacency {
  const start = new Int32Array(leftCount + rightCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) {
    start[left[edge]]++;
    start[leftCount + right[edge]]++;
  }
  for (let vertex = 1; vertex < start.length; vertex++) start[vertex] += start[vertex - 1];
  const neighbours = new Int32Array(2 * edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    neighbours[--start[left[edge]]] = leftCount + right[edge];
    neighbours[--start[leftCount + right[edge]]] = left[edge];
  }
  return { start, neighbours };
}

/** `follow` gives the head of the arc in slot `at` of a vertex, or -1 if the slot holds none. */
function strongComponents(
  start: Int32Array,
  follow: (vertex: number, at: number) => number,
): Partition {
  const vertexCount = start.length - 1;
  const of = new Int32Array(vertexCount).fill(-1);
  const visit = new Int32Array(vertexCount);
  const low = new Int32Array(vertexCount);
  const cursor = start.slice();
  const open: number[] = [];
  const path: number[] = [];
  let visits = 0;
  let count = 0;

  function enter(vertex: number): void {
    visit[vertex] = low[vertex] = ++visits;
    open.push(vertex);
    path.push(vertex);
  }

  for (let root = 0; root < vertexCount; root++) {
    if (!visit[root]) enter(root);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (cursor[vertex] === start[vertex + 1]) {
        path.pop();
        if (low[vertex] < visit[vertex]) continue;
        while (of[vertex] < 0) of[open.pop() as number] = count;
        count++;
        continue;
      }
      const next = follow(vertex, cursor[vertex]);
      if (next >= 0 && !visit[next]) {
        // The cursor stays, so that the arc is looked at again when `next` is finished.
        enter(next);
        continue;
      }
      if (next >= 0 && of[next] < 0) low[vertex] = Math.min(low[vertex], low[next]);
      cursor[vertex]++;
    }
  }
  return { count, of };
}
