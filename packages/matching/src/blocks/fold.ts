/**
 * Contracts vertices of degree two into integer weights (Karp and Sipser's second rule, with
 * weights). Such a vertex is a link between its two partners. In a tree of links exactly one
 * partner is matched outside, and every link then takes the partner that lies away from that one.
 * So the tree acts as one vertex, and the perfect matchings keep their weights. Linear time.
 */

import type { Side } from "@exact-matching/core";
import { type ArcMatching, asArcs, buildNetwork, type Network } from "../network/network.ts";
import { rowStarts } from "../network/rows.ts";

export interface Fold {
  readonly side: Side;
  /** The vertices of that side that were removed. */
  readonly vertices: readonly number[];
  readonly network: Network;
  /** A perfect matching of the folded network as one of the original, and the reverse. */
  lift(matching: ArcMatching): ArcMatching;
  lower(matching: ArcMatching): ArcMatching;
}

/** The trees, each rooted at its least partner. Indexed by partner. */
interface Forest {
  readonly tree: Int32Array;
  /** The weight of the tree's links when this partner is the one matched outside. */
  readonly weight: Int32Array;
  /** The two arcs of the link to the parent: the one at this partner and the one at the parent. */
  readonly below: Int32Array;
  readonly above: Int32Array;
}

/** Folds one side, unless that would remove fewer than `least` vertices, which is 1 or more. */
export function fold(network: Network, side: Side, least: number): Fold | undefined {
  const { leftCount: size, tail, head } = network;
  const [near, far] = side === "left" ? [tail, head] : [head, tail];
  if (
    least > 1 &&
    countDegreeTwo(side === "left" ? network.start : rowStarts(size, head)) < least
  ) {
    return undefined;
  }
  const links = acyclicLinks(network, near, far);
  if (links.length < 2 * least) return undefined;
  const forest = plantForest(network, links, far);

  const vertices: number[] = [];
  const rank = new Int32Array(size);
  for (let end = 0; end < links.length; end += 2) {
    vertices.push(near[links[end]]);
    rank[near[links[end]]] = -1;
  }
  let remaining = 0;
  for (let vertex = 0; vertex < size; vertex++) if (rank[vertex] === 0) rank[vertex] = remaining++;

  const left = new Int32Array(tail.length).fill(-1);
  const right = new Int32Array(tail.length);
  const weight = new Int32Array(tail.length);
  const [newNear, newFar] = side === "left" ? [left, right] : [right, left];
  for (let arc = 0; arc < tail.length; arc++) {
    if (rank[near[arc]] < 0) continue;
    newNear[arc] = rank[near[arc]];
    newFar[arc] = forest.tree[far[arc]];
    weight[arc] = network.weight[arc] + forest.weight[far[arc]];
  }
  const folded = buildNetwork(remaining, remaining, left, right, weight);

  function lift(matching: ArcMatching): ArcMatching {
    const { below, above } = forest;
    const lifted = new Int32Array(size);
    for (let partner = 0; partner < size; partner++) {
      if (below[partner] >= 0) lifted[tail[below[partner]]] = below[partner];
    }
    for (let vertex = 0; vertex < remaining; vertex++) {
      for (let arc = folded.origin[matching[vertex]]; arc >= 0; arc = above[far[arc]]) {
        lifted[tail[arc]] = arc;
      }
    }
    return asArcs(lifted);
  }

  function lower(matching: ArcMatching): ArcMatching {
    const lowered = new Int32Array(remaining);
    for (let arc = 0; arc < folded.origin.length; arc++) {
      const original = folded.origin[arc];
      if (matching[tail[original]] === original) lowered[folded.tail[arc]] = arc;
    }
    return asArcs(lowered);
  }

  return { side, vertices, network: folded, lift, lower };
}

/** A quick estimate of the number of links. It overlooks those with a repeated arc. */
function countDegreeTwo(start: Int32Array): number {
  let count = 0;
  for (let row = 1; row < start.length; row++) count += +(start[row] - start[row - 1] === 2);
  return count;
}

/** The arcs of the links, two by two, without any link that would close a cycle. */
function acyclicLinks(network: Network, near: Int32Array, far: Int32Array): number[] {
  const { leftCount: size, weight } = network;
  const BRANCHES = -2;
  const first = new Int32Array(size).fill(-1);
  const second = new Int32Array(size).fill(-1);
  for (let arc = 0; arc < near.length; arc++) {
    const vertex = near[arc];
    const two = second[vertex];
    if (two === BRANCHES) continue;
    const one = first[vertex];
    if (one < 0) first[vertex] = arc;
    else if (far[arc] === far[one] && weight[arc] === weight[one]) continue;
    else if (two < 0) second[vertex] = arc;
    else if (far[arc] !== far[two] || weight[arc] !== weight[two]) second[vertex] = BRANCHES;
  }

  const parent = first.map((_, vertex) => vertex);
  function find(partner: number): number {
    let root = partner;
    for (; parent[root] !== root; root = parent[root]) parent[root] = parent[parent[root]];
    return root;
  }
  const links: number[] = [];
  for (let vertex = 0; vertex < size; vertex++) {
    if (second[vertex] < 0) continue;
    const one = find(far[first[vertex]]);
    const two = find(far[second[vertex]]);
    if (one === two) continue;
    parent[one] = two;
    links.push(first[vertex], second[vertex]);
  }
  return links;
}

function plantForest(network: Network, links: readonly number[], far: Int32Array): Forest {
  const size = network.leftCount;
  // The link ends at each partner, as linked lists. `end ^ 1` is the same link's other end.
  const firstEnd = new Int32Array(size).fill(-1);
  const nextEnd = new Int32Array(links.length);
  for (let end = 0; end < links.length; end++) {
    nextEnd[end] = firstEnd[far[links[end]]];
    firstEnd[far[links[end]]] = end;
  }
  const tree = new Int32Array(size).fill(-1);
  const below = new Int32Array(size).fill(-1);
  const above = new Int32Array(size).fill(-1);
  const weight = new Int32Array(size);
  const forest = { tree, weight, below, above };
  const queue = new Int32Array(size);
  for (let root = 0, trees = 0; root < size; root++) {
    if (tree[root] >= 0) continue;
    tree[root] = trees++;
    queue[0] = root;
    let queued = 1;
    let rootWeight = 0;
    for (let at = 0; at < queued; at++) {
      const partner = queue[at];
      for (let end = firstEnd[partner]; end >= 0; end = nextEnd[end]) {
        const child = far[links[end ^ 1]];
        if (tree[child] >= 0) continue;
        tree[child] = tree[root];
        above[child] = links[end];
        below[child] = links[end ^ 1];
        rootWeight += network.weight[below[child]];
        weight[child] =
          weight[partner] + network.weight[above[child]] - network.weight[below[child]];
        queue[queued++] = child;
      }
    }
    for (let at = 0; at < queued; at++) weight[queue[at]] += rootWeight;
  }
  return forest;
}
