/** The proof of Lemma 14, run on an edge e that no backward jump of C_e covers. */

import type { Interpolation, Jump, WeighedCycle } from "../findings.ts";
import { type CPlus, leanest, weighed } from "./c-plus.ts";
import { minimalCover } from "./cover.ts";
import { cycleOf, type Decomposition } from "./jumps.ts";
import { forwardCover } from "./motion.ts";

/**
 * `suspect` is the positive cycle to which the paper applies Observation 10.2. If conditions 2 and
 * 3 hold, it has fewer than 2k/3 positive edges, and the observation is false of it.
 */
export function interpolateCycles(
  cPlus: CPlus,
  decomposition: Decomposition,
): { readonly interpolation: Interpolation; readonly suspect: WeighedCycle } {
  const { edge } = decomposition;
  const origin = cPlus.startOf(edge);
  const distance = ({ from }: Jump): number => cPlus.span(origin, from).length;
  const { kept } = minimalCover(cPlus, forwardCover(cPlus, decomposition));
  const jumps = kept.sort((a, b) => distance(a) - distance(b));

  const odd = jumps.filter((_, at) => at % 2 === 0);
  const even = jumps.filter((_, at) => at % 2 === 1);
  const half = detour(cPlus, odd).positive <= detour(cPlus, even).positive ? "odd" : "even";
  const taken = half === "odd" ? odd : even;

  // C^0 = C+, and C^(i+1) takes one more jump in place of its reach.
  const whole = detour(cPlus, []).weight;
  const weights = [whole];
  const interpolation = { edge, jumps, half, weights } as const;
  for (const [i, jump] of taken.entries()) {
    weights.push(weights[i] + jump.weight - whole);
    if (weights[i + 1] > 0) continue;
    // C^i and C_Q are positive, and have |E+(C^(i+1))| + |E+(C+)| < k/3 + k positive edges in all.
    const both = [detour(cPlus, taken.slice(0, i)), weighed(cPlus.tuple, cycleOf(cPlus, jump))];
    return { interpolation, suspect: leanest(both) };
  }
  // The last cycle is still positive, with at most (|E+(C+)| + |E+(C_e)|) / 2 positive edges.
  return { interpolation, suspect: detour(cPlus, taken) };
}

/**
 * C+ with forward jumps in place of their reaches, which are disjoint and in order. The cycle is
 * simple: a reach starts and ends outside M, so two that share no edge share no vertex.
 */
function detour(cPlus: CPlus, jumps: readonly Jump[]): WeighedCycle {
  if (jumps.length === 0) return weighed(cPlus.tuple, cPlus.edges);
  const cycle = jumps.flatMap(({ edges, to }, at) => {
    const next = jumps[(at + 1) % jumps.length];
    return [...edges, ...cPlus.edgesOf(cPlus.span(to, next.from))];
  });
  return weighed(cPlus.tuple, cycle);
}
