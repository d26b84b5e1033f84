import type { GeneralGraph } from "../graph.ts";

/**
 * The odd cycles of a fractional matching, whose edges are each used by half. One is stored as a
 * matching of all its vertices but one, and can leave out whichever vertex a tree reaches.
 */
export class HalfCycles {
  count: number = 0;
  private readonly ends: Int32Array;
  /** By vertex: the arc to the next on its cycle, or -1. */
  private readonly onward: Int32Array;

  constructor({ vertexCount, ends }: GeneralGraph) {
    this.ends = ends;
    this.onward = new Int32Array(vertexCount).fill(-1);
  }

  holds(vertex: number): boolean {
    return this.onward[vertex] >= 0;
  }

  add(cycle: readonly number[]): void {
    for (const arc of cycle) this.onward[this.ends[arc]] = arc;
    this.count++;
  }

  /** Forgets the cycle through `vertex`, and matches its other vertices along it. */
  breakAt(vertex: number, matched: Int32Array): void {
    const { ends, onward } = this;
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
  }
}
