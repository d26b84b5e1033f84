/** The residual network of a flow that keeps its bounds but need not balance. */
import { greater, type int, lesser } from "@exact-matching/core/internal/portable";
import { Slots } from "./slots.portable.ts";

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

/** Arc `a` can be used in two directions, `2a` forwards and `2a + 1` backwards. */
export class Residual {
  readonly network: FlowNetwork;
  /** Inflow minus outflow, by node. */
  readonly surplus: Float64Array;
  /** By direction. */
  readonly room: Int32Array;
  readonly leaving: Slots;
  private mirror: Slots | undefined = undefined;
  private readonly cost: Float64Array;

  /** Keeps the given flow on each arc whose reduced cost is zero. */
  constructor(network: FlowNetwork, cost: Float64Array, start: Circulation) {
    const { tail, head, lower, upper } = network;
    const { potential } = start;
    const surplus = new Float64Array(network.nodeCount);
    const room = new Int32Array(2 * cost.length);
    const leaving = new Slots(firstSlots(network));
    for (let arc = 0; arc < cost.length; arc++) {
      const from = tail[arc];
      const to = head[arc];
      const least = lower[arc];
      const most = upper[arc];
      const reduced = cost[arc] + potential[from] - potential[to];
      const flow =
        reduced > 0 ? least : reduced < 0 ? most : greater(least, lesser(start.flow[arc], most));
      if (flow !== 0) {
        surplus[from] -= flow;
        surplus[to] += flow;
      }
      room[2 * arc] = most - flow;
      room[2 * arc + 1] = flow - least;
      if (flow < most) leaving.open(from, 2 * arc, to, cost[arc]);
      if (flow > least) leaving.open(to, 2 * arc + 1, from, -cost[arc]);
    }
    this.network = network;
    this.cost = cost;
    this.surplus = surplus;
    this.room = room;
    this.leaving = leaving;
  }

  /** The slots of the directions that enter each node. They are kept up from the first call on. */
  entering(): Slots {
    if (!this.mirror) this.mirror = this.leaving.mirrored();
    return this.mirror as Slots;
  }

  /** The node that a direction leaves. */
  source(direction: int): int {
    return (direction & 1 ? this.network.head : this.network.tail)[direction >> 1];
  }

  /** Sends flow in a direction. The caller accounts for the surplus. */
  push(direction: int, amount: int): void {
    const { room, leaving, mirror } = this;
    const from = this.source(direction);
    const to = this.source(direction ^ 1);
    if (room[direction ^ 1] === 0) {
      const length = direction & 1 ? this.cost[direction >> 1] : -this.cost[direction >> 1];
      leaving.open(to, direction ^ 1, from, length);
      if (mirror) mirror.open(from, direction ^ 1, to, length);
    }
    room[direction ^ 1] += amount;
    room[direction] -= amount;
    if (room[direction] > 0) return;
    leaving.close(from, direction);
    if (mirror) mirror.close(to, direction);
  }

  flow(): Int32Array {
    const flow = this.network.lower.slice();
    for (let arc = 0; arc < flow.length; arc++) flow[arc] += this.room[2 * arc + 1];
    return flow;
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
