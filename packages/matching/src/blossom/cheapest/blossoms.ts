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
import { FREE } from "../graph.ts";

export interface Blossom {
  /** An odd cycle of tight arcs. Each leaves one child and enters the next. */
  readonly cycle: readonly number[];
  /** The number of its vertices. */
  readonly size: number;
  /** The leader's drift when it was formed. */
  readonly formedAt: number;
  /** The child that has the same leader, unless that is the leader alone, and its last vertex. */
  readonly inner: Blossom | undefined;
  readonly innerLast: number;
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
    this.leader = new Int32Array(count);
    for (let vertex = 0; vertex < count; vertex++) this.leader[vertex] = vertex;
    this.next = new Int32Array(count);
    this.outermost = new Array(count).fill(undefined);
    this.label = new Int8Array(count);
    this.last = this.leader.slice();
    this.offset = new Float64Array(count);
    this.anchor = potential;
  }

  size(node: number): number {
    return this.outermost[node]?.size ?? 1;
  }

  drift(node: number): number {
    return this.offset[node] + this.label[node] * this.now;
  }

  potential(vertex: number): number {
    return this.anchor[vertex] + this.drift(this.leader[vertex]);
  }

  /** How long the node can be odd before its weight is zero. A vertex can be for ever. */
  reserve(node: number): number {
    const blossom = this.outermost[node];
    return blossom ? this.drift(node) - blossom.formedAt : Infinity;
  }

  relabel(node: number, label: number): void {
    this.offset[node] += (this.label[node] - label) * this.now;
    this.label[node] = label;
  }

  /** Forms a blossom of free nodes, and returns its leader. */
  form(children: readonly number[], cycle: readonly number[]): number {
    let node = children[0];
    let size = 0;
    for (const child of children) {
      size += this.size(child);
      if (this.size(child) > this.size(node)) node = child;
    }
    const [inner, innerLast] = [this.outermost[node], this.last[node]];
    for (const child of children) {
      if (child === node) continue;
      this.transfer(child, child, node);
      this.next[this.last[node]] = child;
      this.last[node] = this.last[child];
    }
    this.outermost[node] = { cycle, size, formedAt: this.drift(node), inner, innerLast };
    return node;
  }

  /** Undoes `form`, dropping whatever weight the blossom has left, and returns its cycle. */
  open(node: number): readonly number[] {
    const { cycle, formedAt, inner, innerLast } = this.outermost[node] as Blossom;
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
  private transfer(child: number, from: number, to: number): void {
    const shift = this.drift(from) - this.drift(to);
    for (let left = this.size(child), vertex = child; left > 0; left--) {
      this.leader[vertex] = to;
      this.anchor[vertex] += shift;
      vertex = this.next[vertex];
    }
  }
}
