/**
 * Balances a flow, one node's surplus at a time. Dijkstra's search runs on reduced costs and stops
 * at the nearest node with a deficit or at the hub, so it costs only what it has seen.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { NodeHeap } from "./node-heap.portable.ts";
import type { Residual } from "./residual.portable.ts";

/** Costs and potentials up to this leave every reduced cost, and every distance that counts, exact. */
export const FLOW_RANGE: number = 2 ** 51;

export const PAUSED: int = 0;
export const DONE: int = 1;
export const STUCK: int = 2;
export const OVERFLOW: int = 3;

const HUB = 0;

export class ShortestPaths {
  readonly residual: Residual;
  readonly potential: Float64Array;
  private readonly distance: Float64Array;
  private readonly via: Int32Array;
  private readonly stamp: Int32Array;
  private readonly settled: Int32Array;
  private readonly heap: NodeHeap = new NodeHeap();
  private settledCount: int = 0;
  private searches: int = 0;
  private source: int = HUB + 1;
  private work: int = 0;

  constructor(residual: Residual, potential: Float64Array) {
    const { length } = potential;
    this.residual = residual;
    this.potential = potential;
    this.distance = new Float64Array(length);
    this.via = new Int32Array(length);
    this.stamp = new Int32Array(length);
    this.settled = new Int32Array(length);
  }

  /** Goes on until about `work` arcs have been scanned. */
  advance(work: int): int {
    const { surplus } = this.residual;
    for (this.work = 0; this.work < work; ) {
      while (this.source < surplus.length && surplus[this.source] <= 0) this.source++;
      if (this.source >= surplus.length) return DONE;
      const sink = this.search(this.source);
      if (sink < 0) return STUCK;
      if (!this.lowerPotentials(this.distance[sink])) return OVERFLOW;
      this.augment(this.source, sink);
    }
    return PAUSED;
  }

  /** The nodes that the last search settled. If it was stuck, nothing more can leave them. */
  reached(): Uint8Array {
    const inside = new Uint8Array(this.potential.length);
    for (let at = 0; at < this.settledCount; at++) inside[this.settled[at]] = 1;
    return inside;
  }

  /** The nearest deficit, or -1. Nodes at the present radius queue in `settled` and skip the heap. */
  private search(source: int): int {
    const { first, end, direction, target, length, surplus } = this.residual;
    const { potential, distance, via, stamp, settled, heap } = this;
    const search = ++this.searches;
    let count = 1;
    let radius: number = 0;
    let sink = -1;
    let nearest = Infinity;
    heap.size = 0;
    settled[0] = source;
    stamp[source] = search;
    distance[source] = 0;
    for (let next = 0; nearest > radius; ) {
      if (next === count) {
        if (heap.size === 0 || heap.least() >= nearest) break;
        radius = heap.least();
        const node = heap.take();
        if (distance[node] < radius) continue;
        settled[count++] = node;
      }
      const node = settled[next++];
      const base = radius + potential[node];
      const stop = end[node];
      this.work += stop - first[node];
      for (let slot = first[node]; slot < stop; slot++) {
        const other = target[slot];
        const reach = base + (length[slot] - potential[other]);
        if (reach >= nearest || (stamp[other] === search && reach >= distance[other])) continue;
        stamp[other] = search;
        distance[other] = reach;
        via[other] = direction[slot];
        if (surplus[other] < 0 || other === HUB) {
          sink = other;
          nearest = reach;
          if (reach === radius) break;
        } else if (reach === radius) settled[count++] = other;
        else heap.add(other, reach);
      }
    }
    this.settledCount = count;
    return sink;
  }

  /** Makes the paths to the settled nodes tight, and keeps every reduced length at 0 or more. */
  private lowerPotentials(radius: number): boolean {
    const { potential, distance, settled } = this;
    for (let at = 0; at < this.settledCount; at++) {
      const node = settled[at];
      potential[node] -= radius - distance[node];
      if (potential[node] < -FLOW_RANGE) return false;
    }
    return true;
  }

  private augment(source: int, sink: int): void {
    const { residual, via } = this;
    let amount = Math.min(
      residual.surplus[source],
      sink === HUB ? Infinity : -residual.surplus[sink],
    );
    for (let node = sink; node !== source; node = residual.source(via[node])) {
      amount = Math.min(amount, residual.room[via[node]]);
    }
    for (let node = sink; node !== source; node = residual.source(via[node])) {
      residual.push(via[node], amount as int);
    }
    residual.surplus[source] -= amount;
    residual.surplus[sink] += amount;
  }
}
