/** The residual network of a flow that keeps its bounds but need not balance. */
import { greater, type int, lesser } from "@exact-matching/core/internal/portable";

export interface FlowNetwork {
  readonly nodeCount: int;
  /** By arc. No lower bound exceeds its upper one, and the ends never change. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly lower: Int32Array;
  readonly upper: Int32Array;
}

export interface Circulation {
  readonly flow: Int32Array;
  readonly potential: Float64Array;
}

/**
 * Arc `a` can be used in two directions, `2a` forwards and `2a + 1` backwards. Each node keeps the
 * directions that leave it with room to spare in the slots from `first[v]` up to `end[v] - 1`, so a
 * search never looks at a full one.
 */
export class Residual {
  readonly network: FlowNetwork;
  /** Inflow minus outflow, by node. */
  readonly surplus: Float64Array;
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By slot. */
  readonly direction: Int32Array;
  readonly target: Int32Array;
  readonly length: Float64Array;
  /** By direction. */
  readonly room: Int32Array;
  private readonly slot: Int32Array;
  private readonly cost: Float64Array;

  /** Keeps the given flow on each arc whose reduced cost is zero. */
  constructor(network: FlowNetwork, cost: Float64Array, start: Circulation) {
    const first = firstSlots(network);
    const directions = 2 * cost.length;
    this.network = network;
    this.cost = cost;
    this.surplus = new Float64Array(network.nodeCount);
    this.first = first;
    this.end = first.slice();
    this.direction = new Int32Array(directions);
    this.target = new Int32Array(directions);
    this.length = new Float64Array(directions);
    this.room = new Int32Array(directions);
    this.slot = new Int32Array(directions);
    this.fill(start.potential, start.flow);
  }

  /** The node that a direction leaves. */
  source(direction: int): int {
    return (direction & 1 ? this.network.head : this.network.tail)[direction >> 1];
  }

  /** Sends flow in a direction. The caller accounts for the surplus. */
  push(direction: int, amount: int): void {
    const { room } = this;
    if (room[direction ^ 1] === 0) this.open(direction ^ 1);
    room[direction ^ 1] += amount;
    room[direction] -= amount;
    if (room[direction] === 0) this.close(direction);
  }

  flow(): Int32Array {
    const flow = this.network.lower.slice();
    for (let arc = 0; arc < flow.length; arc++) flow[arc] += this.room[2 * arc + 1];
    return flow;
  }

  /** `open` is spelled out here, since a warm start spends most of its time in this loop. */
  private fill(potential: Float64Array, wanted: Int32Array): void {
    const { tail, head, lower, upper } = this.network;
    const { cost, room, surplus, end, slot, direction, target, length } = this;
    for (let arc = 0; arc < cost.length; arc++) {
      const from = tail[arc];
      const to = head[arc];
      const least = lower[arc];
      const most = upper[arc];
      const own = cost[arc];
      const reduced = own + potential[from] - potential[to];
      const asked = reduced > 0 ? least : reduced < 0 ? most : wanted[arc];
      const flow = greater(least, lesser(asked, most));
      if (flow !== 0) {
        surplus[from] -= flow;
        surplus[to] += flow;
      }
      if (flow < most) {
        const at = end[from]++;
        room[2 * arc] = most - flow;
        slot[2 * arc] = at;
        direction[at] = 2 * arc;
        target[at] = to;
        length[at] = own;
      }
      if (flow > least) {
        const at = end[to]++;
        room[2 * arc + 1] = flow - least;
        slot[2 * arc + 1] = at;
        direction[at] = 2 * arc + 1;
        target[at] = from;
        length[at] = -own;
      }
    }
  }

  private open(direction: int): void {
    const slot = this.end[this.source(direction)]++;
    this.slot[direction] = slot;
    this.direction[slot] = direction;
    this.target[slot] = this.source(direction ^ 1);
    this.length[slot] = direction & 1 ? -this.cost[direction >> 1] : this.cost[direction >> 1];
  }

  private close(direction: int): void {
    const slot = this.slot[direction];
    const last = --this.end[this.source(direction)];
    this.slot[this.direction[last]] = slot;
    this.direction[slot] = this.direction[last];
    this.target[slot] = this.target[last];
    this.length[slot] = this.length[last];
  }
}

function firstSlots(network: FlowNetwork): Int32Array {
  const { nodeCount, tail, head } = network;
  const first = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < tail.length; arc++) {
    first[tail[arc] + 1]++;
    first[head[arc] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  return first;
}
