/**
 * Balances a flow, one node's surplus at a time, along a shortest path to a sink: a node with a
 * deficit, or the hub. A search costs only what it has seen. That is little while sinks are many,
 * but the last few would each cost most of the network. So a search that grows long is met by one
 * that goes back from all the sinks, and in a well-connected network each sees about its square root.
 */
import { greater, type int, lesser } from "@exact-matching/core/internal/portable";
import { Front, Meeting } from "./front.portable.ts";
import type { Residual } from "./residual.portable.ts";
import type { Slots } from "./slots.portable.ts";

/** Costs and potentials up to this leave every reduced cost, and every distance that counts, exact. */
export const FLOW_RANGE: number = 2 ** 51;

export const PAUSED: int = 0;
export const DONE: int = 1;
export const STUCK: int = 2;
export const OVERFLOW: int = 3;

const HUB = 0;
/** A search is long once it has scanned so many arcs, and as many more for each sink. */
const LONG = 128;
const LONG_BY_SINK = 4;
const UNLIMITED = 0x7fffffff;

export class ShortestPaths {
  readonly residual: Residual;
  readonly potential: Float64Array;
  private readonly forward: Front;
  private backward: Front | undefined = undefined;
  private readonly meeting: Meeting = new Meeting();
  /** The directions of the path that is being used. */
  private readonly path: Int32Array;
  /** By node: 0 at a sink, and elsewhere infinite. */
  private readonly toSink: Float64Array;
  /** The first `sinkCount` are the sinks, and `placeOf` says where each is. */
  private readonly sinks: Int32Array;
  private readonly placeOf: Int32Array;
  private sinkCount: int = 0;
  private source: int = HUB + 1;
  /** The work of the long searches so far. Going back needs slots that cost about as many as there are. */
  private longWork: number = 0;

  constructor(residual: Residual, potential: Float64Array) {
    const { length } = potential;
    this.residual = residual;
    this.potential = potential;
    this.forward = new Front(potential, 1);
    this.toSink = new Float64Array(length).fill(Infinity);
    this.path = new Int32Array(length);
    this.sinks = new Int32Array(length);
    this.placeOf = new Int32Array(length);
    for (let node = 0; node < length; node++) {
      if (node !== HUB && residual.surplus[node] >= 0) continue;
      this.toSink[node] = 0;
      this.placeOf[node] = this.sinkCount;
      this.sinks[this.sinkCount++] = node;
    }
  }

  /** Goes on until about `work` arcs have been scanned. */
  advance(work: int): int {
    const { forward, meeting } = this;
    const { surplus } = this.residual;
    for (let left = work; left > 0; left -= forward.work) {
      while (this.source < surplus.length && surplus[this.source] <= 0) this.source++;
      if (this.source >= surplus.length) return DONE;
      const backward = this.search();
      if (meeting.node < 0) return STUCK;
      const radius = backward ? Math.min(forward.reach(), meeting.length) : meeting.length;
      if (forward.tighten(radius) > FLOW_RANGE) return OVERFLOW;
      if (backward && backward.tighten(meeting.length - radius) > FLOW_RANGE) return OVERFLOW;
      this.augment(backward);
    }
    return PAUSED;
  }

  /** The nodes that the last search reached. If it was stuck, nothing more can leave them. */
  reached(): Uint8Array {
    const { distance } = this.forward;
    const inside = new Uint8Array(distance.length);
    for (let node = 0; node < inside.length; node++)
      if (distance[node] < Infinity) inside[node] = 1;
    return inside;
  }

  /** Finds the meeting, and returns the side that went back if one did. */
  private search(): Front | undefined {
    const { forward, meeting, residual, toSink } = this;
    const { leaving } = residual;
    meeting.length = Infinity;
    meeting.node = -1;
    forward.clear();
    forward.startAt(this.source);
    forward.grow(leaving, LONG + LONG_BY_SINK * this.sinkCount, toSink, 0, meeting);
    if (forward.reach() >= meeting.length) return undefined;

    const entering = this.longWork > leaving.target.length ? residual.entering() : undefined;
    // The hub may have more arcs than all other sinks together.
    const limit = entering ? entering.end[HUB] - entering.first[HUB] : UNLIMITED;
    forward.grow(leaving, limit, toSink, 0, meeting);
    this.longWork += forward.work;
    return entering && forward.reach() < meeting.length ? this.goBack(entering) : undefined;
  }

  /** The two sides take turns, and do equal work. */
  private goBack(entering: Slots): Front {
    const { forward, meeting, sinks } = this;
    const { leaving } = this.residual;
    const known = this.backward;
    const backward = known ? known : new Front(this.potential, -1);
    this.backward = backward;
    backward.clear();
    for (let at = 0; at < this.sinkCount; at++) backward.startAt(sinks[at]);
    while (forward.reach() + backward.reach() < meeting.length) {
      const limit = greater(forward.work, backward.work) + LONG;
      backward.grow(entering, limit, forward.distance, forward.reach(), meeting);
      forward.grow(leaving, limit, backward.distance, backward.reach(), meeting);
    }
    // An obstacle is all that the source can reach.
    if (meeting.node < 0) forward.grow(leaving, UNLIMITED, this.toSink, 0, meeting);
    return backward;
  }

  private augment(backward: Front | undefined): void {
    const { residual, source, path, forward } = this;
    const { room, surplus } = residual;
    let size = 0;
    for (let at = this.meeting.node; at !== source; at = residual.source(forward.via[at]))
      path[size++] = forward.via[at];
    let sink = this.meeting.node;
    while (backward && backward.via[sink] >= 0) {
      path[size] = backward.via[sink];
      sink = residual.source(path[size++] ^ 1);
    }
    let amount = Math.min(surplus[source], sink === HUB ? Infinity : -surplus[sink]) as int;
    for (let at = 0; at < size; at++) amount = lesser(amount, room[path[at]]);
    for (let at = 0; at < size; at++) residual.push(path[at], amount);
    surplus[source] -= amount;
    surplus[sink] += amount;
    if (sink !== HUB && surplus[sink] === 0) this.drop(sink);
  }

  private drop(sink: int): void {
    const { sinks, placeOf } = this;
    const last = sinks[--this.sinkCount];
    sinks[placeOf[sink]] = last;
    placeOf[last] = placeOf[sink];
    this.toSink[sink] = Infinity;
  }
}
