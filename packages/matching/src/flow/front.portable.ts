/** One side of a search for a shortest path: Dijkstra's algorithm on reduced costs, in steps. */
import type { int } from "@exact-matching/core/internal/portable";
import { NodeHeap } from "./node-heap.portable.ts";
import type { Slots } from "./slots.portable.ts";

/** The shortest path so far, which both sides of a search share. */
export class Meeting {
  length: number = Infinity;
  /** A node that both sides have reached, or -1. */
  node: int = -1;
}

export class Front {
  /** 1 if it follows the directions, and -1 if it goes against them. */
  readonly sign: number;
  /** By node. It is infinite unless the node is among the first `seenCount` of `seen`. */
  readonly distance: Float64Array;
  /** By node: the direction that it was reached by, or -1 at a start. */
  readonly via: Int32Array;
  /** The arcs that this search has scanned. */
  work: int = 0;
  private readonly potential: Float64Array;
  private readonly seen: Int32Array;
  private seenCount: int = 0;
  /** The nodes at the present radius queue here and skip the heap. Those before `next` are scanned. */
  private readonly settled: Int32Array;
  private settledCount: int = 0;
  private next: int = 0;
  private radius: number = 0;
  private readonly heap: NodeHeap = new NodeHeap();

  constructor(potential: Float64Array, sign: number) {
    this.sign = sign;
    this.potential = potential;
    this.distance = new Float64Array(potential.length).fill(Infinity);
    this.via = new Int32Array(potential.length);
    this.seen = new Int32Array(potential.length);
    this.settled = new Int32Array(potential.length);
  }

  clear(): void {
    const { distance, seen } = this;
    for (let at = 0; at < this.seenCount; at++) distance[seen[at]] = Infinity;
    this.seenCount = this.settledCount = this.next = this.work = this.heap.size = 0;
    this.radius = 0;
  }

  startAt(node: int): void {
    this.distance[node] = 0;
    this.via[node] = -1;
    this.seen[this.seenCount++] = this.settled[this.settledCount++] = node;
  }

  /** Every node that is nearer than this has been scanned. */
  reach(): number {
    if (this.next < this.settledCount) return this.radius;
    return this.heap.size > 0 ? this.heap.least() : Infinity;
  }

  /**
   * Scans until `work` reaches `limit`, or no path can beat the meeting. `beyond` has the other
   * side's distances, and that side has scanned all that is nearer than `covered`.
   */
  grow(slots: Slots, limit: int, beyond: Float64Array, covered: number, meeting: Meeting): void {
    const { first, end, direction, target, length } = slots;
    const { sign, potential, distance, via, seen, settled, heap } = this;
    let nearest = meeting.length;
    let radius = this.radius;
    let next = this.next;
    let settledCount = this.settledCount;
    let seenCount = this.seenCount;
    while (this.work < limit && radius + covered < nearest) {
      if (next === settledCount) {
        if (heap.size === 0 || heap.least() + covered >= nearest) break;
        radius = heap.least();
        const taken = heap.take();
        if (distance[taken] < radius) continue;
        settled[settledCount++] = taken;
      }
      const node = settled[next++];
      const base = radius + sign * potential[node];
      const stop = end[node];
      this.work += 1 + stop - first[node];
      for (let slot = first[node]; slot < stop; slot++) {
        const other = target[slot];
        const reach = base + (length[slot] - sign * potential[other]);
        if (reach >= nearest || reach >= distance[other]) continue;
        if (distance[other] === Infinity) seen[seenCount++] = other;
        distance[other] = reach;
        via[other] = direction[slot];
        if (reach + beyond[other] < nearest) {
          nearest = reach + beyond[other];
          meeting.node = other;
        }
        if (reach > radius) heap.add(other, reach);
        else settled[settledCount++] = other;
        // The node is left half scanned, but another at its distance is waiting.
        if (nearest === radius) break;
      }
    }
    meeting.length = nearest;
    this.radius = radius;
    this.next = next;
    this.settledCount = settledCount;
    this.seenCount = seenCount;
  }

  /**
   * Makes the paths to the nodes within `radius` tight, and keeps every reduced length at 0 or
   * more. Returns the largest potential that it wrote, in magnitude.
   */
  tighten(radius: number): number {
    const { sign, potential, distance, settled } = this;
    let largest: number = 0;
    for (let at = 0; at < this.settledCount && distance[settled[at]] < radius; at++) {
      const node = settled[at];
      potential[node] -= sign * (radius - distance[node]);
      if (Math.abs(potential[node]) > largest) largest = Math.abs(potential[node]);
    }
    return largest;
  }
}
