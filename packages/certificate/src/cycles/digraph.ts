/** Directed graphs as lists of arcs: strong components and Dijkstra's search, without recursion. */
import { Heap } from "./heap.ts";

export interface Arc {
  readonly tail: number;
  readonly head: number;
}

/** For each vertex, the arcs that have it as their `end`. */
export function arcsAt<A extends Arc>(
  vertexCount: number,
  arcs: readonly A[],
  end: keyof Arc,
): A[][] {
  const lists: A[][] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) lists.push([]);
  for (const arc of arcs) lists[arc[end]].push(arc);
  return lists;
}

/** The arcs that lie on a cycle: those inside a strong component (Kosaraju's two passes). */
export function onCycles<A extends Arc>(vertexCount: number, arcs: readonly A[]): A[] {
  const unexplored = arcsAt(vertexCount, arcs, "tail");
  const seen = new Uint8Array(vertexCount);
  const finished: number[] = [];
  for (const { tail: root } of arcs) {
    if (seen[root]) continue;
    seen[root] = 1;
    for (const path = [root]; path.length > 0; ) {
      const arc = unexplored[path[path.length - 1]].pop();
      if (!arc) finished.push(path.pop() as number);
      else if (!seen[arc.head]) {
        seen[arc.head] = 1;
        path.push(arc.head);
      }
    }
  }

  const entering = arcsAt(vertexCount, arcs, "head");
  const component = new Int32Array(vertexCount).fill(-1);
  for (const root of finished.reverse()) {
    if (component[root] >= 0) continue;
    component[root] = root;
    const members = [root];
    for (const vertex of members) {
      for (const { tail } of entering[vertex]) {
        if (component[tail] >= 0) continue;
        component[tail] = root;
        members.push(tail);
      }
    }
  }
  return arcs.filter(({ tail, head }) => component[tail] === component[head]);
}

/**
 * Offers a way to `vertex` that is `length` longer than the way to the vertex being expanded.
 * Returns false if that goes beyond the search's limit.
 */
export type Relax = (vertex: number, length: number, via: number) => boolean;

export interface ShortestPaths {
  /** In order of distance. The last is the vertex at which the search stopped. */
  readonly settled: readonly number[];
  readonly distance: Readonly<Int32Array>;
  /** What `relax` was told with the shortest way to each vertex. */
  readonly via: Readonly<Int32Array>;
  /** How many arcs were tried. */
  readonly steps: number;
}

/** `expand` relaxes the arcs that leave a vertex, or returns true to stop. */
export type Search = (
  source: number,
  expand: (vertex: number, relax: Relax) => boolean,
) => ShortestPaths;

const FAR = 2 ** 31 - 1;

/** Dijkstra's search up to `limit`. Each run costs only what it visits, and overwrites the last. */
export function shortestPaths(vertexCount: number, limit: number = FAR): Search {
  const distance = new Int32Array(vertexCount).fill(FAR);
  const via = new Int32Array(vertexCount);
  const isSettled = new Uint8Array(vertexCount);
  const visited: number[] = [];

  return (source, expand) => {
    for (const vertex of visited.splice(0)) {
      distance[vertex] = FAR;
      isSettled[vertex] = 0;
    }
    const settled: number[] = [];
    const queue = new Heap<number>();
    let reached = 0;
    let steps = 0;

    function relax(vertex: number, length: number, through: number): boolean {
      steps++;
      if (reached + length > limit) return false;
      if (reached + length >= distance[vertex]) return true;
      if (distance[vertex] === FAR) visited.push(vertex);
      distance[vertex] = reached + length;
      via[vertex] = through;
      queue.push(distance[vertex], vertex);
      return true;
    }

    relax(source, 0, -1);
    for (let vertex = queue.pop(); vertex !== undefined; vertex = queue.pop()) {
      if (isSettled[vertex]) continue;
      isSettled[vertex] = 1;
      settled.push(vertex);
      reached = distance[vertex];
      if (expand(vertex, relax)) break;
    }
    return { settled, distance, via, steps };
  };
}
