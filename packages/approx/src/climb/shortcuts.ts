/**
 * The cheap way up, which is not in the paper: any cycle that gains and stays within the limit is a
 * valid step. The cycles between M and a matching with the most red edges are flipped while they
 * fit. One that does not fit is cut short: part of it is flipped, and a breadth-first search joins
 * the two vertices left free. Each attempt takes linear time, and none is needed for the guarantee.
 */
import type { Task } from "@exact-matching/core/internal/task";
import {
  type ArcMatching,
  type Network,
  weightOf,
} from "@exact-matching/matching/internal/network";
import type { TracedWalk } from "../walk/traced-walk.ts";
import { flipPart, type PartialFlip } from "./partial-flip.ts";

/** Attempts that may fail: enough to scan about `ARCS` arcs, within these bounds. */
const FAILURES = { least: 6, most: 200 };
const ARCS = 2 ** 21;
/** Attempts in all, as a multiple of the failures allowed. It keeps the time linear. */
const ATTEMPTS = 3;

/** Climbs towards `limit`. `heaviest` has the most red edges of any perfect matching. */
export function* takeShortcuts(walk: TracedWalk, heaviest: ArcMatching, limit: number): Task<void> {
  const { network } = walk;
  const affordable = Math.min(ARCS / network.head.length, network.leftCount, FAILURES.most);
  const allowed = Math.max(affordable, FAILURES.least);
  let tooLarge = walk.approach(heaviest, limit);
  /** How far the latest closing path went past the count that the partial flip aimed at. */
  let drift = 0;
  for (let attempt = 0, failures = 0; attempt < ATTEMPTS * allowed; attempt++) {
    if (walk.red === limit || tooLarge.length === 0 || failures >= allowed) return;
    yield "climbing";
    const before = walk.red;
    const cycle = tooLarge[attempt % tooLarge.length];
    const from = Math.floor(((attempt * Math.SQRT2) % 1) * cycle.length);
    const target = Math.max(limit - drift, before);
    const closed = close(network, flipPart(walk, cycle, from, target), limit);
    drift = weightOf(network, closed) - target;
    walk.approach(closed, limit);
    if (walk.red === before) failures++;
    else tooLarge = walk.approach(heaviest, limit);
  }
}

/**
 * Completes a partial flip by an augmenting path of the breadth-first tree. Of the paths that the
 * arcs into the free right vertex give, it takes the best within `limit`, or else the least over.
 */
function close(network: Network, partial: PartialFlip, limit: number): ArcMatching {
  const { leftCount: size, start, tail, head, weight } = network;
  const { arcs, freeLeft, freeRight } = partial;
  // By right vertex: its left vertex until the search has taken it, and -1 afterwards.
  const owner = new Int32Array(size).fill(-1);
  // By left vertex: the arc that took its partner, and the red count with this vertex free.
  const via = new Int32Array(size);
  const red = new Int32Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    if (vertex === freeLeft) continue;
    owner[head[arcs[vertex]]] = vertex;
    red[freeLeft] += weight[arcs[vertex]];
  }
  const queue = new Int32Array(size);
  queue[0] = freeLeft;
  let closing = -1;
  let leastMiss = Infinity;
  for (let at = 0, queued = 1; at < queued && leastMiss > 0; at++) {
    const vertex = queue[at];
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const count = red[vertex] + weight[arc];
      const next = owner[head[arc]];
      if (next >= 0) {
        owner[head[arc]] = -1;
        via[next] = arc;
        red[next] = count - weight[arcs[next]];
        queue[queued++] = next;
      } else if (head[arc] === freeRight) {
        const miss = count <= limit ? limit - count : count;
        if (miss < leastMiss) [closing, leastMiss] = [arc, miss];
      }
    }
  }
  for (let arc = closing; ; arc = via[tail[arc]]) {
    arcs[tail[arc]] = arc;
    if (tail[arc] === freeLeft) return arcs;
  }
}
