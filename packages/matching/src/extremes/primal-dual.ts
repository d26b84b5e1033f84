/**
 * The lightest or heaviest perfect matching, by Kuhn's primal-dual method. With `sign` 1:
 *
 *   primal   minimise  Σ weight[a] · x[a]         the x at each vertex sum to 1, and x ≥ 0
 *   dual     maximise  Σ left[u] + Σ right[v]     left[u] + right[v] ≤ weight[a] for each arc a = uv
 *
 * With `sign` -1 the two goals change places and the dual's inequality turns round. An arc that
 * meets it with equality is tight, and a perfect matching of tight arcs is optimal.
 *
 * Each phase takes a maximum matching of the tight arcs and then moves the potentials: by 1 while
 * that halves the free vertices, and otherwise by shortest-path distances, far enough to give every
 * free right vertex a tight augmenting path. There are at most n phases of the second kind, and with
 * 0/1 weights few.
 */

import type { BoundProof } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import { augment, countMatched, invert, matchedArcs } from "../maximum/push-relabel.ts";
import { Frontier } from "../network/frontier.ts";
import {
  type Adjacency,
  type ArcMatching,
  type Network,
  plainArray,
  weightOf,
} from "../network/network.ts";
import { type Integers, type Width, widthFor } from "../network/width.ts";

/** 1 asks for the least weight and -1 for the most. */
export type Sign = 1 | -1;

/** Potentials under which no arc has a negative reduced cost. */
interface Duals {
  readonly sign: Sign;
  readonly left: Integers;
  readonly right: Integers;
}

/** An optimal matching, with potentials that sum to its weight. */
export interface Extreme extends Duals {
  readonly matching: ArcMatching;
  readonly weight: number;
}

/** A reduced cost of this or more is given as this. No slack reaches it. */
export const FAR = 0x3fffffff;

/** The network must have a perfect matching. Throws a `RangeError` if sums could not stay exact. */
export function* extreme(network: Network, sign: Sign): Task<Extreme> {
  const width = widthFor(potentialLimit(network));
  const duals = initialDuals(network, sign, width);
  const owner = new Int32Array(network.rightCount).fill(-1);
  const start = new Int32Array(network.start.length);
  const head = new Int32Array(network.head.length);
  const tight = { leftCount: network.leftCount, rightCount: network.rightCount, start, head };
  for (let before = Infinity; ; ) {
    selectTight(network, duals, tight);
    const label = yield* augment(tight, owner);
    const free = owner.length - countMatched(owner);
    if (free === 0) break;
    yield;
    if (2 * free > before || !stepDuals(duals, owner, label))
      moveDuals(network, duals, owner, width);
    before = free;
  }
  const matching = matchedArcs(network, owner, sign);
  return {
    sign,
    left: duals.left,
    right: duals.right,
    matching,
    weight: weightOf(network, matching),
  };
}

/** How much further from the extreme each arc puts a matching that uses it. */
export function reducedCosts(network: Network, { sign, left, right }: Duals): Int32Array {
  const { tail, head, weight } = network;
  const cost = new Int32Array(weight.length);
  for (let arc = 0; arc < cost.length; arc++) {
    cost[arc] = Math.min(sign * (weight[arc] - left[tail[arc]] - right[head[arc]]), FAR);
  }
  return cost;
}

export function boundProof({ sign, left, right }: Duals): BoundProof {
  return {
    rule: sign > 0 ? "at-least" : "at-most",
    potentials: { left: plainArray(left), right: plainArray(right) },
  };
}

/**
 * No potential or settled distance is larger than this. With weights of magnitude up to W, the first
 * potentials are within 2W and the dual starts within 2nW of its optimum. A phase gains at least as
 * much as it moves any potential, so all phases together move one by at most 2nW.
 */
function potentialLimit({ leftCount, weight }: Network): number {
  let bits = 0;
  for (let arc = 0; arc < weight.length; arc++) bits |= weight[arc] ^ (weight[arc] >> 31);
  return 2 * (leftCount + 1) * (bits + 1);
}

/** Row minima, then column minima of what remains. */
function initialDuals(network: Network, sign: Sign, width: Width): Duals {
  const { leftCount, rightCount, start, head, weight } = network;
  const left = width.array(leftCount);
  const right = width.array(rightCount).fill(sign * width.far);
  for (let vertex = 0; vertex < leftCount; vertex++) {
    const end = start[vertex + 1];
    let least = sign * weight[start[vertex]];
    for (let arc = start[vertex] + 1; arc < end; arc++) least = Math.min(least, sign * weight[arc]);
    left[vertex] = sign * least;
    for (let arc = start[vertex]; arc < end; arc++) {
      const rest = weight[arc] - left[vertex];
      if (sign * (rest - right[head[arc]]) < 0) right[head[arc]] = rest;
    }
  }
  return { sign, left, right };
}

function selectTight(network: Network, { left, right }: Duals, tight: Adjacency): void {
  const { leftCount, start, head, weight } = network;
  let count = 0;
  for (let vertex = 0, arc = 0; vertex < leftCount; vertex++) {
    const potential = left[vertex];
    for (const end = start[vertex + 1]; arc < end; arc++) {
      tight.head[count] = head[arc];
      count += +(weight[arc] === potential + right[head[arc]]);
    }
    tight.start[vertex + 1] = count;
  }
}

/**
 * Moves the potentials by 1 wherever the labels show a dead end, with no search. Along a tight arc
 * a label falls by at most 1, so no tight arc leaves the dead end unless a label lies just below it.
 */
function stepDuals({ sign, left, right }: Duals, owner: Int32Array, label: Int32Array): boolean {
  if (label.includes(label.length - 1)) return false;
  for (let vertex = 0; vertex < left.length; vertex++) left[vertex] += sign;
  for (let vertex = 0; vertex < right.length; vertex++) {
    if (label[vertex] >= label.length) right[vertex] -= sign;
    else if (owner[vertex] >= 0) left[owner[vertex]] -= sign;
  }
  return true;
}

/** Dijkstra from the free left vertices, until it has reached every free right vertex. */
function moveDuals(
  network: Network,
  { sign, left, right }: Duals,
  owner: Int32Array,
  width: Width,
): void {
  const { leftCount, rightCount, start, head, weight } = network;
  const partner = invert(owner, leftCount);
  const distance = width.array(rightCount).fill(width.far);
  const frontier = new Frontier(rightCount, width);

  function scan(vertex: number, reached: number): void {
    const potential = left[vertex];
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const next = head[arc];
      const length = reached + sign * (weight[arc] - potential - right[next]);
      if (length >= distance[next]) continue;
      distance[next] = length;
      frontier.add(next, length);
    }
  }

  let unreached = 0;
  for (let vertex = 0; vertex < leftCount; vertex++) {
    if (partner[vertex] >= 0) continue;
    unreached++;
    scan(vertex, 0);
  }
  while (unreached > 0) {
    const vertex = frontier.take();
    if (vertex < 0) throw new Error("extreme: the network has no perfect matching");
    if (distance[vertex] < frontier.distance) continue;
    if (owner[vertex] < 0) unreached--;
    else scan(owner[vertex], frontier.distance);
  }
  for (let vertex = 0; vertex < rightCount; vertex++) {
    const shift = sign * Math.min(distance[vertex], frontier.distance);
    right[vertex] += shift;
    if (owner[vertex] >= 0) left[owner[vertex]] -= shift;
  }
}
