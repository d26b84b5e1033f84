import type { int } from "@exact-matching/core/internal/portable";

/**
 * For each node, the directions at it that have room to spare, so that a search never looks at a
 * full one. Node `v` has the slots from `first[v]` up to `end[v] - 1`, and space for all its arcs.
 */
export class Slots {
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By slot: the direction, the node at its other end, and its cost. */
  readonly direction: Int32Array;
  readonly target: Int32Array;
  readonly length: Float64Array;
  /** By direction. */
  private readonly slot: Int32Array;

  constructor(first: Int32Array) {
    const size = first[first.length - 1];
    this.first = first;
    this.end = first.slice();
    this.direction = new Int32Array(size);
    this.target = new Int32Array(size);
    this.length = new Float64Array(size);
    this.slot = new Int32Array(size);
  }

  open(node: int, direction: int, target: int, length: number): void {
    const slot = this.end[node]++;
    this.slot[direction] = slot;
    this.direction[slot] = direction;
    this.target[slot] = target;
    this.length[slot] = length;
  }

  close(node: int, direction: int): void {
    const slot = this.slot[direction];
    const last = --this.end[node];
    this.slot[this.direction[last]] = slot;
    this.direction[slot] = this.direction[last];
    this.target[slot] = this.target[last];
    this.length[slot] = this.length[last];
  }

  /** The same directions, each at its other end. */
  mirrored(): Slots {
    const { first, end, direction, target, length } = this;
    const mirror = new Slots(first);
    for (let node = 0; node + 1 < first.length; node++) {
      for (let slot = first[node]; slot < end[node]; slot++)
        mirror.open(target[slot], direction[slot], node, length[slot]);
    }
    return mirror;
  }
}
