/**
 * Maximum bipartite matching by push-relabel, first in first out, with global relabelling
 * (Goldberg and Tarjan; Goldberg and Kennedy's double push). O(nm) at worst, a few passes in
 * practice, and no search ever follows a path depth first.
 *
 *   primal   maximise  Σ x[a]     the x at each vertex sum to at most 1, and x ≥ 0
 *   dual     minimise  Σ y[v]     the y at the two ends of each arc sum to at least 1, and y ≥ 0
 *
 * The dual's optimum is König's vertex cover, which obstacles.ts reads off a maximum matching.
 *
 * Each right vertex has a label that never exceeds the number of matched edges on an alternating
 * path from it to a free right vertex. A free left vertex takes its lowest partner, and whoever
 * held that partner becomes free in turn.
 */
import type { Task } from "@exact-matching/core/internal/task";
import {
  type Adjacency,
  type ArcMatching,
  asArcs,
  type Network,
  transpose,
} from "../network/network.ts";

/**
 * Grows a matching in place until it is maximum. `owner` has each right vertex's mate, or -1.
 * Returns the labels: one of `rightCount` or more shows that there is no path to a free vertex.
 */
export function* augment(adjacency: Adjacency, owner: Int32Array): Task<Int32Array> {
  const { leftCount } = adjacency;
  const label = firstLabels(owner);
  const queue = invert(owner, leftCount);
  let waiting = listFree(queue);

  let reversed: Adjacency | undefined;
  // Relabelling costs a pass over the graph, so it waits until the pushes have cost as much.
  let pushes = leftCount + 2 * waiting;
  while (waiting > 0) {
    waiting = push(adjacency, owner, label, queue, waiting, pushes);
    if (waiting === 0) break;
    yield;
    reversed ??= transpose(adjacency);
    relabel(reversed, owner, label);
    pushes = leftCount;
  }
  return label;
}

export function countMatched(owner: Int32Array): number {
  let count = 0;
  for (let vertex = 0; vertex < owner.length; vertex++) if (owner[vertex] >= 0) count++;
  return count;
}

/** The right vertex of each left vertex, from the left vertex of each right one, or the reverse. */
export function invert(mates: Int32Array, count: number): Int32Array {
  const inverse = new Int32Array(count).fill(-1);
  for (let vertex = 0; vertex < mates.length; vertex++) {
    if (mates[vertex] >= 0) inverse[mates[vertex]] = vertex;
  }
  return inverse;
}

/** The arc at each left vertex, or -1. Among parallel arcs the least `sign * weight` is taken. */
export function matchedArcs(network: Network, owner: Int32Array, sign: number): ArcMatching {
  const { leftCount, start, head, weight } = network;
  const arcs = invert(owner, leftCount);
  for (let vertex = 0; vertex < leftCount; vertex++) {
    const partner = arcs[vertex];
    let best = -1;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      if (head[arc] === partner && (best < 0 || sign * (weight[arc] - weight[best]) < 0))
        best = arc;
    }
    arcs[vertex] = best;
  }
  return asArcs(arcs);
}

function firstLabels(owner: Int32Array): Int32Array {
  const label = new Int32Array(owner.length);
  for (let vertex = 0; vertex < owner.length; vertex++) label[vertex] = +(owner[vertex] >= 0);
  return label;
}

/** Overwrites the start of `mates` with the vertices that have none, and counts them. */
function listFree(mates: Int32Array): number {
  let count = 0;
  for (let vertex = 0; vertex < mates.length; vertex++)
    if (mates[vertex] < 0) mates[count++] = vertex;
  return count;
}

/** Serves the queue in rounds until `budget` pushes are spent. Returns how many still wait. */
function push(
  { rightCount: unreachable, start, head }: Adjacency,
  owner: Int32Array,
  label: Int32Array,
  queue: Int32Array,
  queued: number,
  budget: number,
): number {
  let waiting = queued;
  for (let spent = 0; waiting > 0 && spent < budget; ) {
    const served = waiting;
    spent += served;
    waiting = 0;
    for (let at = 0; at < served; at++) {
      const vertex = queue[at];
      let best = -1;
      let least = unreachable;
      let second = unreachable;
      for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
        const height = label[head[arc]];
        if (height < least) {
          second = least;
          least = height;
          best = head[arc];
        } else if (height < second) {
          second = height;
        }
      }
      if (best < 0) continue;
      if (owner[best] >= 0) queue[waiting++] = owner[best];
      owner[best] = vertex;
      label[best] = second + 1;
    }
  }
  return waiting;
}

/** Makes every label exact, by breadth-first search from the free right vertices. */
function relabel(reversed: Adjacency, owner: Int32Array, label: Int32Array): void {
  const { leftCount: unreachable, start, head } = reversed;
  const unseenPartner = invert(owner, reversed.rightCount);
  const queue = new Int32Array(label.length);
  let queued = 0;
  for (let vertex = 0; vertex < label.length; vertex++) {
    label[vertex] = owner[vertex] < 0 ? 0 : unreachable;
    if (owner[vertex] < 0) queue[queued++] = vertex;
  }
  for (let at = 0; at < queued; at++) {
    const vertex = queue[at];
    const height = label[vertex] + 1;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const next = unseenPartner[head[arc]];
      if (next < 0) continue;
      unseenPartner[head[arc]] = -1;
      label[next] = height;
      queue[queued++] = next;
    }
  }
}
