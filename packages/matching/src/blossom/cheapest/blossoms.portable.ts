/**
 * The state: nested blossoms, their labels and their duals.
 *
 * A node is an outermost blossom, or a vertex in none. It goes by the name of one of its vertices,
 * its leader. A new blossom keeps the leader of its largest child, so forming or opening it touches
 * only the smaller children, and a nest of any depth costs O(n log n) in all.
 *
 * Duals are lazy. As the clock advances, all potentials in a node drift together at the rate of its
 * label, and a blossom's weight is twice the drift since it was formed.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { FREE } from "../graph.portable.ts";

export interface Blossom {
  /** An odd cycle of tight arcs. Each leaves one child and enters the next. */
  readonly cycle: readonly int[];
  /** The number of its vertices. */
  readonly size: int;
  /** The leader's drift when it was formed. */
  readonly formedAt: number;
  /** The child that has the same leader, unless that is the leader alone, and its last vertex. */
  readonly inner?: Blossom;
  readonly innerLast: int;
}

export class Blossoms {
  /** The clock: how far the potentials of the roots have risen. */
  now: number = 0;
  /** By vertex: the leader of its node. */
  readonly leader: Int32Array;
  /** By vertex: the next in its node's list, which starts at the leader. A child is a stretch of it. */
  readonly next: Int32Array;
  /** By leader. A child that is swallowed keeps its entries here until it comes out again. */
  readonly outermost: (Blossom | undefined)[];
  readonly label: Int8Array;
  private readonly last: Int32Array;
  private readonly offset: Float64Array;
  /** By vertex: its potential less its node's drift. */
  private readonly anchor: Float64Array;

  constructor(potential: Float64Array) {
    const count = potential.length;
    const leader = new Int32Array(count);
    for (let vertex = 0; vertex < count; vertex++) leader[vertex] = vertex;
    this.leader = leader;
    this.next = new Int32Array(count);
    this.outermost = new Array<Blossom | undefined>(count).fill(undefined);
    this.label = new Int8Array(count);
    this.last = leader.slice();
    this.offset = new Float64Array(count);
    this.anchor = potential;
  }

  size(node: int): int {
    const blossom = this.outermost[node];
    return blossom ? blossom.size : 1;
  }

  drift(node: int): number {
    return this.offset[node] + (this.label[node] as number) * this.now;
  }

  potential(vertex: int): number {
    return this.anchor[vertex] + this.drift(this.leader[vertex]);
  }

  /** How long the node can be odd before its weight is zero. A vertex can be for ever. */
  reserve(node: int): number {
    const blossom = this.outermost[node];
    return blossom ? this.drift(node) - blossom.formedAt : Infinity;
  }

  relabel(node: int, label: int): void {
    this.offset[node] += ((this.label[node] - label) as number) * this.now;
    this.label[node] = label;
  }

  /** Forms a blossom of free nodes, and returns its leader. */
  form(children: readonly int[], cycle: readonly int[]): int {
    let node = children[0];
    let size = 0;
    for (let at = 0; at < children.length; at++) {
      const child = children[at];
      size += this.size(child);
      if (this.size(child) > this.size(node)) node = child;
    }
    const inner = this.outermost[node];
    const innerLast = this.last[node];
    for (let at = 0; at < children.length; at++) {
      const child = children[at];
      if (child === node) continue;
      this.transfer(child, child, node);
      this.next[this.last[node]] = child;
      this.last[node] = this.last[child];
    }
    const blossom: Blossom = { cycle, size, formedAt: this.drift(node), inner, innerLast };
    this.outermost[node] = blossom;
    return node;
  }

  /** Undoes `form`, dropping whatever weight the blossom has left, and returns its cycle. */
  open(node: int): readonly int[] {
    const blossom = this.outermost[node] as Blossom;
    const { cycle, formedAt, inner, innerLast } = blossom;
    this.label[node] = FREE;
    this.offset[node] = formedAt;
    for (let end = innerLast; end !== this.last[node]; end = this.last[this.next[end]]) {
      this.transfer(this.next[end], node, this.next[end]);
    }
    this.last[node] = innerLast;
    this.outermost[node] = inner;
    return cycle;
  }

  /** Moves a child's vertices from one leader to another, keeping their potentials. */
  private transfer(child: int, from: int, to: int): void {
    const shift = this.drift(from) - this.drift(to);
    for (let left = this.size(child), vertex = child; left > 0; left--) {
      this.leader[vertex] = to;
      this.anchor[vertex] += shift;
      vertex = this.next[vertex];
    }
  }
}
