/**
 * The priority queue of Dijkstra's algorithm, made for graphs in which most arcs cost nothing: a
 * vertex at the current distance waits in a plain queue, and only the others enter a binary heap.
 * A vertex may be added again at a shorter distance; the caller skips the stale entry.
 */
import { type Integers, NARROW, type Width } from "./width.ts";

export class Frontier {
  /** The distance of the vertex last taken. */
  distance: number = 0;
  private readonly width: Width;
  private readonly level: Int32Array;
  private first: number = 0;
  private last: number = 0;
  /** Entries of the heap as (distance, vertex), from index 2 on. */
  private heap: Integers;
  private size: number = 0;

  constructor(vertexCount: number, width: Width = NARROW) {
    this.width = width;
    this.heap = width.array(16);
    this.level = new Int32Array(vertexCount);
  }

  clear(): void {
    this.distance = this.first = this.last = this.size = 0;
  }

  add(vertex: number, distance: number): void {
    if (distance === this.distance) {
      this.level[this.last++] = vertex;
      return;
    }
    let slot = ++this.size;
    if (2 * slot === this.heap.length) {
      const larger = this.width.array(4 * slot);
      larger.set(this.heap);
      this.heap = larger;
    }
    const { heap } = this;
    for (; slot > 1 && heap[slot & ~1] > distance; slot >>= 1) {
      heap[2 * slot] = heap[slot & ~1];
      heap[2 * slot + 1] = heap[slot | 1];
    }
    heap[2 * slot] = distance;
    heap[2 * slot + 1] = vertex;
  }

  /** A nearest vertex, or -1 if none is left. */
  take(): number {
    if (this.first < this.last) return this.level[this.first++];
    if (this.size === 0) return -1;
    const { heap } = this;
    const nearest = heap[3];
    this.distance = heap[2];
    const moved = this.size--;
    let slot = 1;
    for (let child = 2; child < moved; slot = child, child *= 2) {
      if (child + 1 < moved && heap[2 * child + 2] < heap[2 * child]) child++;
      if (heap[2 * child] >= heap[2 * moved]) break;
      heap[2 * slot] = heap[2 * child];
      heap[2 * slot + 1] = heap[2 * child + 1];
    }
    heap[2 * slot] = heap[2 * moved];
    heap[2 * slot + 1] = heap[2 * moved + 1];
    return nearest;
  }
}
