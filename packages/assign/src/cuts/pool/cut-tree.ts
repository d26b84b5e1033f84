/**
 * A Gomory-Hu tree, by Gusfield's method ("Very simple methods for all pairs network flow
 * analysis", 1990): n - 1 maximum flows, and no contraction. Its graphs are the fractional parts of
 * a relaxation, which are small and sparse, so plain shortest augmenting paths find the flows.
 */
import type { GeneralGraph } from "@exact-matching/matching/internal/blossom";

/** Less room than this counts as none. */
const SATURATED = 1e-9;

export interface CutTree {
  /** By vertex. The root is vertex 0. */
  readonly parent: Int32Array;
  /** By vertex: the capacity around its subtree, the least of any cut between it and its parent. */
  readonly capacity: Float64Array;
}

export function cutTree(graph: GeneralGraph, edgeCapacity: Float64Array): CutTree {
  const { vertexCount } = graph;
  const parent = new Int32Array(vertexCount);
  const capacity = new Float64Array(vertexCount);
  const flows = new Flows(graph, edgeCapacity);
  for (let source = 1; source < vertexCount; source++) {
    const sink = parent[source];
    capacity[source] = flows.maximize(source, sink);
    for (let vertex = 1; vertex < vertexCount; vertex++) {
      if (vertex !== source && parent[vertex] === sink && flows.reaches(vertex))
        parent[vertex] = source;
    }
    if (sink === 0 || !flows.reaches(parent[sink])) continue;
    [parent[source], parent[sink]] = [parent[sink], source];
    [capacity[source], capacity[sink]] = [capacity[sink], capacity[source]];
  }
  return { parent, capacity };
}

class Flows {
  private readonly graph: GeneralGraph;
  private readonly capacity: Float64Array;
  /** By arc. */
  private readonly room: Float64Array;
  /** By vertex: the arc by which the last search entered it, or -1. */
  private readonly enteredBy: Int32Array;

  constructor(graph: GeneralGraph, capacity: Float64Array) {
    this.graph = graph;
    this.capacity = capacity;
    this.room = new Float64Array(2 * graph.edgeCount);
    this.enteredBy = new Int32Array(graph.vertexCount);
  }

  maximize(source: number, sink: number): number {
    const { room, enteredBy } = this;
    const { ends } = this.graph;
    for (let arc = 0; arc < room.length; arc++) room[arc] = this.capacity[arc >> 1];
    let total = 0;
    while (this.search(source, sink)) {
      let step = Infinity;
      for (let at = sink; at !== source; at = ends[enteredBy[at]])
        step = Math.min(step, room[enteredBy[at]]);
      for (let at = sink; at !== source; at = ends[enteredBy[at]]) {
        room[enteredBy[at]] -= step;
        room[enteredBy[at] ^ 1] += step;
      }
      total += step;
    }
    return total;
  }

  /** After `maximize`: whether the vertex is on the source's side of a minimum cut. */
  reaches(vertex: number): boolean {
    return this.enteredBy[vertex] >= 0;
  }

  private search(source: number, sink: number): boolean {
    const { room, enteredBy } = this;
    const { firstArc, arcs, heads } = this.graph;
    enteredBy.fill(-1);
    enteredBy[source] = room.length;
    const queue = [source];
    for (const vertex of queue) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        if (enteredBy[heads[slot]] >= 0 || room[arcs[slot]] < SATURATED) continue;
        enteredBy[heads[slot]] = arcs[slot];
        if (heads[slot] === sink) return true;
        queue.push(heads[slot]);
      }
    }
    return false;
  }
}
