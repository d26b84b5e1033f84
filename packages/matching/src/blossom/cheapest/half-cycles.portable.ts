import type { int } from "@exact-matching/core/internal/portable";
import type { GeneralGraph } from "../graph.portable.ts";

/**
 * The odd cycles of a fractional matching, whose edges are each used by half. One is stored as a
 * matching of all its vertices but one, and can leave out whichever vertex a tree reaches.
 */
export class HalfCycles {
  count: int = 0;
  private readonly ends: Int32Array;
  /** By vertex: the arc to the next on its cycle, or -1. */
  private readonly onward: Int32Array;

  constructor(graph: GeneralGraph) {
    const { vertexCount, ends } = graph;
    this.ends = ends;
    this.onward = new Int32Array(vertexCount).fill(-1);
  }

  add(cycle: readonly int[]): void {
    for (let at = 0; at < cycle.length; at++) this.onward[this.ends[cycle[at]]] = cycle[at];
    this.count++;
  }

  /** Forgets the cycle through `vertex`, and matches its other vertices along it. False if there is none. */
  breakAt(vertex: int, matched: Int32Array): boolean {
    const { ends, onward } = this;
    if (onward[vertex] < 0) return false;
    for (let tail = ends[onward[vertex] ^ 1]; tail !== vertex; ) {
      const arc = onward[tail];
      const head = ends[arc ^ 1];
      matched[tail] = arc;
      matched[head] = arc ^ 1;
      onward[tail] = -1;
      tail = ends[onward[head] ^ 1];
      onward[head] = -1;
    }
    onward[vertex] = -1;
    this.count--;
    return true;
  }
}
