/** A network's place in the proof. A checker limits how proofs nest, so the solver keeps count. */
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import type { PerfectForm } from "@exact-matching/matching/internal/maximum";
import type { ArcMatching, Network } from "@exact-matching/matching/internal/network";

/** A network with one of its perfect matchings. */
export interface Instance {
  readonly network: Network;
  readonly matching: ArcMatching;
  /** No perfect matching is heavier. */
  readonly ceiling: number;
  /** How many more rules may nest below. */
  readonly levels: number;
  /** How many arcs and left vertices the networks of those rules may have together. */
  readonly room: number;
}

export function wholeInstance({ network, matching, pairs }: PerfectForm): Instance {
  const room = proofLimits.room + (proofLimits.copies - 1) * bulk(network);
  return underRoot({ network, matching, ceiling: pairs, levels: proofLimits.depth, room });
}

/** A root's own rules take two levels. */
export function underRoot(instance: Instance): Instance {
  return { ...instance, levels: instance.levels - 2 };
}

/** An instance that lies `rules` rules below `outer`. */
export function nest(
  outer: Instance,
  network: Network,
  matching: ArcMatching,
  rules: number,
): Instance {
  const { ceiling, levels, room } = outer;
  return { network, matching, ceiling, levels: levels - rules, room: room - bulk(network) };
}

/** Whether one more fold, window or case fits, with the blocks and bounds that end it. */
export function canNest({ network, levels, room }: Instance): boolean {
  return levels >= 8 && room >= 4 * bulk(network);
}

function bulk(network: Network): number {
  return network.leftCount + network.head.length;
}
