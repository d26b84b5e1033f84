import {
  type ArcMatching,
  type Network,
  ownersOf,
} from "@exact-matching/matching/internal/network";

/** A perfect matching that changes in place, one alternating cycle at a time. */
export interface Walk {
  readonly network: Network;
  readonly assignment: ArcMatching;
  /** The left vertex that each right vertex is matched to. */
  readonly owner: Int32Array;
  weight: number;
}

export function startWalk(network: Network, assignment: ArcMatching, weight: number): Walk {
  return { network, assignment: assignment.slice(), owner: ownersOf(network, assignment), weight };
}

/** Matches an arc. The matching is perfect again once a whole cycle has been taken. */
export function take(walk: Walk, arc: number): void {
  const { tail, head, weight } = walk.network;
  walk.weight += weight[arc] - weight[walk.assignment[tail[arc]]];
  walk.assignment[tail[arc]] = arc;
  walk.owner[head[arc]] = tail[arc];
}
