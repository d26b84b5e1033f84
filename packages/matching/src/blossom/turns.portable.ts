import type { int } from "@exact-matching/core/internal/portable";
import type { GeneralGraph } from "./graph.portable.ts";

/**
 * The vertices that wait to be scanned, first in, first out. A scan gives up its turn after each
 * step that it takes, so that one tree cannot seize what many trees could share.
 */
export class Turns {
  /** By vertex: the slot at which its scan goes on. */
  readonly cursor: Int32Array;
  size: int = 0;
  private readonly firstArc: Int32Array;
  private readonly ring: Int32Array;
  private readonly waiting: Uint8Array;
  private front: int = 0;

  constructor(graph: GeneralGraph) {
    const { vertexCount, firstArc } = graph;
    this.firstArc = firstArc;
    this.cursor = new Int32Array(vertexCount);
    this.ring = new Int32Array(vertexCount);
    this.waiting = new Uint8Array(vertexCount);
  }

  /** Asks for a scan of all the vertex's arcs. */
  add(vertex: int): void {
    this.resume(vertex, this.firstArc[vertex]);
  }

  resume(vertex: int, slot: int): void {
    this.cursor[vertex] = slot;
    if (this.waiting[vertex]) return;
    this.waiting[vertex] = 1;
    const back = this.front + this.size++;
    this.ring[back < this.ring.length ? back : back - this.ring.length] = vertex;
  }

  take(): int {
    const vertex = this.ring[this.front++];
    if (this.front === this.ring.length) this.front = 0;
    this.size--;
    this.waiting[vertex] = 0;
    return vertex;
  }
}
