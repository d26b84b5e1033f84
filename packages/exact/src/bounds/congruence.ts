/**
 * All perfect matchings weigh the same modulo the greatest common divisor of the cycle weights.
 * A spanning forest labels the right vertices, so that every arc which closes a cycle shows that
 * cycle's weight. One pass, cut short once the divisor is 1.
 */

import type { CongruenceProof } from "@exact-matching/core/internal/conclusion";
import { type Network, plainArray } from "@exact-matching/matching/internal/network";
import { LabelForest } from "./label-forest.ts";

export interface Congruence {
  /** 2 or more. It exceeds the ceiling if all matchings weigh the same. */
  readonly modulus: number;
  proof(): CongruenceProof;
}

export function findCongruence(network: Network, ceiling: number): Congruence | undefined {
  const { leftCount: size, start, head, weight } = network;
  const forest = new LabelForest(size);
  let divisor = 0;
  for (let vertex = 0; vertex < size; vertex++) {
    const first = start[vertex];
    for (let arc = first + 1, end = start[vertex + 1]; arc < end; arc++) {
      const cycle = Math.abs(forest.join(head[first], head[arc], weight[arc] - weight[first]));
      if (cycle === 0 || (divisor > 0 && cycle % divisor === 0)) continue;
      divisor = gcd(divisor, cycle);
      if (divisor === 1) return undefined;
    }
  }

  const modulus = divisor || ceiling + 2;
  function proof(): CongruenceProof {
    const left = new Int32Array(size);
    const right = new Int32Array(size);
    for (let vertex = 0; vertex < size; vertex++)
      right[vertex] = residue(forest.label(vertex), modulus);
    for (let vertex = 0; vertex < size; vertex++) {
      left[vertex] = residue(weight[start[vertex]] - right[head[start[vertex]]], modulus);
    }
    return {
      rule: "congruence",
      modulus,
      residues: { left: plainArray(left), right: plainArray(right) },
    };
  }
  return { modulus, proof };
}

/** The greatest common divisor. That of 0 and a number is the number's magnitude. */
function gcd(first: number, second: number): number {
  let [a, b] = [Math.abs(first), Math.abs(second)];
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

/** From 0 to `modulus - 1`, for a negative value too. */
export function residue(value: number, modulus: number): number {
  return (value - modulus * Math.floor(value / modulus)) | 0;
}
