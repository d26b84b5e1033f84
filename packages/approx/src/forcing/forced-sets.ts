/**
 * Steps 5 to 7 for sets of edges, as the paper's conclusion proposes: M^F is a perfect matching with
 * the fewest red edges among those that contain F. Sets of one edge carry Theorem 1. No better
 * ratio is proved for larger sets, and each further edge multiplies the cost by up to |E|.
 */

import type { Task } from "@exact-matching/core/internal/task";
import { type Extreme, extreme } from "@exact-matching/matching/internal/extremes";
import type { Work } from "@exact-matching/matching/internal/network";
import {
  asArcs,
  type Network,
  ownersOf,
  subnetwork,
  toOrigin,
} from "@exact-matching/matching/internal/network";
import { beginPeeling } from "../cycles/peeling.ts";
import type { TracedWalk } from "../walk/traced-walk.ts";
import { BEYOND, forcedCounts, forcedMatching } from "./forced-counts.ts";

/** Moves to the best M^F within `limit`, over all sets F of up to `size` arcs, if it beats M. */
export function* forceSets(
  walk: TracedWalk,
  lightest: Extreme,
  size: number,
  limit: number,
  work: Work,
): Task<void> {
  const pending: (readonly number[])[] = [[]];
  for (let forced = pending.pop(); forced && walk.red < limit; forced = pending.pop()) {
    yield* beginPeeling(walk.network, work, "forcing edges");
    const network = through(walk.network, forced);
    // The empty set leaves every arc its number.
    const least = forced.length === 0 ? lightest : yield* extreme(network, 1);
    const counts = yield* forcedCounts(network, least, { floor: walk.red, limit }, work);
    const best = bestArc(network, counts);
    if (best >= 0 && counts[best] > walk.red) {
      const matching = forcedMatching(network, least, best, counts[best]);
      walk.jump([...forced, network.origin[best]], asArcs(toOrigin(network, matching)));
    }
    if (forced.length + 1 === size) continue;
    for (const arc of extensions(network, least, counts)) {
      pending.push([...forced, network.origin[arc]]);
    }
  }
}

/** The network without the arcs that compete with the forced ones for a left vertex. */
function through(network: Network, forced: readonly number[]): Network {
  const chosen = new Int32Array(network.leftCount).fill(-1);
  for (const arc of forced) chosen[network.tail[arc]] = arc;
  return subnetwork(network, (arc) => {
    const rival = chosen[network.tail[arc]];
    return rival < 0 || rival === arc;
  });
}

/** The arc with the largest count, a red one on a tie as in the paper, or -1 if there is none. */
function bestArc({ weight }: Network, counts: Int32Array): number {
  const merit = (arc: number): number => 2 * counts[arc] + weight[arc];
  let best = -1;
  for (let arc = 0; arc < counts.length; arc++) {
    if (counts[arc] !== BEYOND && (best < 0 || merit(arc) > merit(best))) best = arc;
  }
  return best;
}

/**
 * The arcs worth adding to F. An arc of M^F changes nothing, and can still be added later. The arcs
 * along a path without branches are used all or none, so one of them stands for the rest.
 */
function extensions(network: Network, { matching }: Extreme, counts: Int32Array): number[] {
  const { leftCount: size, tail, head } = network;
  const owner = ownersOf(network, matching);
  const usable = counts
    .map((_, arc) => arc)
    .filter((arc) => counts[arc] !== BEYOND && matching[tail[arc]] !== arc);
  const degree = new Int32Array(size);
  const [into, outOf] = [new Int32Array(size), new Int32Array(size)];
  for (const arc of usable) {
    degree[tail[arc]]++;
    degree[owner[head[arc]]]++;
    outOf[tail[arc]] = into[owner[head[arc]]] = arc;
  }
  const covered = new Uint8Array(counts.length);

  function cover(arc: number, endOf: (arc: number) => number, onward: Int32Array): void {
    for (let vertex = endOf(arc); degree[vertex] === 2 && !covered[onward[vertex]]; ) {
      covered[onward[vertex]] = 1;
      vertex = endOf(onward[vertex]);
    }
  }

  const chosen: number[] = [];
  for (const arc of usable) {
    if (covered[arc]) continue;
    chosen.push(arc);
    cover(arc, (along) => owner[head[along]], outOf);
    cover(arc, (along) => tail[along], into);
  }
  return chosen;
}
