/** Yuster's step: flipping part of a cycle reaches any red count that the whole cycle passes. */
import type { ArcMatching, Exchange } from "@exact-matching/matching/internal/network";
import type { TracedWalk } from "../walk/traced-walk.ts";

/** A matching that leaves one vertex free on each side. */
export interface PartialFlip {
  /** The arc at each left vertex, and -1 at the free one. */
  readonly arcs: ArcMatching;
  readonly freeLeft: number;
  readonly freeRight: number;
}

/**
 * Flips `cycle` from its arc number `from` on, until the matching has at least `target` red edges
 * or only one arc is left. Each arc changes the count by at most one, so a target from |R(M)| up to
 * but not including |R(M Δ C)| is met exactly.
 */
export function flipPart(
  { network, matching, red }: TracedWalk,
  cycle: Exchange,
  from: number,
  target: number,
): PartialFlip {
  const { tail, head, weight } = network;
  const arcs = matching.slice();
  const freeRight = head[matching[tail[cycle[from]]]];
  for (let flipped = 0, count = red; ; flipped++) {
    const arc = cycle[(from + flipped) % cycle.length];
    count -= weight[arcs[tail[arc]]];
    if (count >= target || flipped === cycle.length - 1) {
      arcs[tail[arc]] = -1;
      return { arcs, freeLeft: tail[arc], freeRight };
    }
    arcs[tail[arc]] = arc;
    count += weight[arc];
  }
}
