/** Where the search for a flow starts, given the answer for similar costs or a similar model. */
import { greater, type int, lesser } from "@exact-matching/core/internal/portable";
import { ranked } from "../../model/vectors.portable.ts";
import { flowOf, potentialsOf, type RowNetwork } from "./network.portable.ts";

export interface Start {
  readonly flow: Int32Array;
  readonly potential: Float64Array;
}

export function warmStart(
  network: RowNetwork,
  cost: Float64Array,
  use: Float64Array,
  multipliers: Float64Array,
): Start {
  const potential = potentialsOf(network, adapt(network, cost, multipliers));
  return { flow: flowOf(network, use), potential };
}

/**
 * Moves each multiplier, from the innermost row outwards, by the least that makes it best given the
 * others. A row that needs n pairs then has n that cost nothing or less, so most of a flow for
 * similar costs stays where it is.
 */
function adapt(network: RowNetwork, cost: Float64Array, old: Float64Array): Float64Array {
  const { family, outermostFirst, firstMember, members, owner } = network;
  const multipliers = old.slice();
  const reduced = reducedCosts(network, cost, potentialsOf(network, old));
  const scratch = new Float64Array(cost.length);
  // The bounds of a row with helpers say little of its pairs.
  const hasHelpers = new Uint8Array(family.length);
  for (let helper = 0; helper < owner.length; helper++) hasHelpers[owner[helper]] = 1;
  for (let side = 0; side < 2; side++) {
    for (let at = outermostFirst.length - 1; at >= 0; at--) {
      const row = outermostFirst[at];
      if (family[row] !== side || hasHelpers[row]) continue;
      const size = firstMember[row + 1] - firstMember[row];
      for (let member = 0; member < size; member++)
        scratch[member] = reduced[members[firstMember[row] + member]];
      const arc = cost.length + row;
      const shift = bestShift(
        scratch,
        size,
        multipliers[row],
        network.lower[arc],
        network.upper[arc],
      );
      if (shift === 0) continue;
      multipliers[row] += shift;
      for (let member = firstMember[row]; member < firstMember[row + 1]; member++)
        reduced[members[member]] -= shift;
    }
  }
  return multipliers;
}

function reducedCosts(
  network: RowNetwork,
  cost: Float64Array,
  potential: Float64Array,
): Float64Array {
  const { tail, head } = network;
  const reduced = new Float64Array(cost.length);
  for (let pair = 0; pair < cost.length; pair++) {
    reduced[pair] = cost[pair] + potential[tail[pair]] - potential[head[pair]];
  }
  return reduced;
}

/** The change of a row's multiplier after which its pairs can give the value that it asks for. */
function bestShift(
  reduced: Float64Array,
  size: int,
  multiplier: number,
  lower: int,
  upper: int,
): number {
  let negative = 0;
  let free = 0;
  for (let at = 0; at < size; at++) {
    if (reduced[at] < 0) negative++;
    if (reduced[at] <= 0) free++;
  }
  const isShort = free < (multiplier < 0 ? upper : lower);
  if (!isShort && negative <= (multiplier > 0 ? lower : upper)) return 0;
  // The multiplier is 0 unless that takes fewer pairs than the lower bound, or more than the upper.
  const atLeast = lower > 0 ? ranked(reduced, size, lower - 1) : -Infinity;
  const atMost = upper < size ? ranked(reduced, size, upper) : Infinity;
  if (isShort) {
    const full = upper > size ? Infinity : ranked(reduced, size, greater(0, upper - 1));
    return Math.max(atLeast, Math.min(-multiplier, full));
  }
  const bare = lower < 0 ? -Infinity : ranked(reduced, size, lesser(lower, size - 1));
  return Math.min(atMost, Math.max(-multiplier, bare));
}
