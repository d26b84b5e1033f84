/**
 * Makes a block's weights small. Adding a constant at a vertex moves every perfect matching by the
 * same amount, so any potentials may be subtracted, and a modulus that then remains divided out.
 */

import { type Extreme, reducedCosts } from "@exact-matching/matching/internal/extremes";
import { type Network, weightOf } from "@exact-matching/matching/internal/network";
import { findCongruence, residue } from "../bounds/congruence.ts";
import { expandedOrder } from "./pencil.ts";
import type { Pattern } from "./route.ts";

export interface Shrunk extends Pattern {
  /** The term `t^(lowest + i)` stands for the weight `base + i · step`. The step may be negative. */
  readonly base: number;
  readonly step: number;
}

/** The two extremes must differ in weight. */
export function shrink(original: Network, least: Extreme, most: Extreme): Shrunk {
  let network = withoutMinima(original, original.weight.slice());
  let order = expandedOrder(network);
  let from = least;
  for (const extreme of [least, most]) {
    if (order === original.leftCount) break;
    const candidate = { ...original, weight: reducedCosts(original, extreme) };
    const candidateOrder = expandedOrder(candidate);
    if (candidateOrder < order) [network, order, from] = [candidate, candidateOrder, extreme];
  }
  const modulus = divideByModulus(network, most.weight);
  return {
    network,
    diagonal: from.matching,
    lowest: weightOf(network, from.matching),
    span: (most.weight - least.weight) / modulus,
    base: from.weight,
    step: from.sign * modulus,
  };
}

/** Subtracts from `weight` its least value at each left vertex, and then at each right one. */
function withoutMinima(network: Network, weight: Int32Array): Network {
  const minimum = new Int32Array(network.leftCount);
  for (const end of [network.tail, network.head]) {
    minimum.fill(0x7fffffff);
    for (let arc = 0; arc < end.length; arc++) {
      minimum[end[arc]] = Math.min(minimum[end[arc]], weight[arc]);
    }
    for (let arc = 0; arc < end.length; arc++) weight[arc] -= minimum[end[arc]];
  }
  return { ...network, weight };
}

/**
 * Divides the weights in place by the modulus of their congruence. Each is first rounded to a
 * multiple of it, by less than the modulus, so that none becomes negative.
 */
function divideByModulus(network: Network, ceiling: number): number {
  const congruence = findCongruence(network, ceiling);
  if (!congruence) return 1;
  const { tail, head, weight } = network;
  const { modulus } = congruence;
  const { left, right } = congruence.proof().residues;
  for (let arc = 0; arc < weight.length; arc++) {
    weight[arc] = (weight[arc] - left[tail[arc]] + residue(-right[head[arc]], modulus)) / modulus;
  }
  return modulus;
}
