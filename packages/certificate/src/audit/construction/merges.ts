/**
 * Condition 3 (Section 3.4). Lemma 19 merges cycles until no negative edge outside C+ is in more
 * than two, and Lemma 18 prunes them until no edge on C+ is. Each cycle meets C+ in one path, so it
 * is C_Q for a backward jump Q, and the jump stands for it.
 *
 * Two departures from the paper. Observation 13 comes before each merge, since C+[r(Q_i), r(Q_j)]
 * need not contain both reaches if one is nested in the other or the two wrap round C+. And
 * intersecting reaches are no special case, since the paper's sum over the three pairs covers them.
 */

import { untangle } from "../../cycles/walks.ts";
import type { Jump, Merge, WeighedCycle } from "../findings.ts";
import { type CPlus, leanest, weighed } from "./c-plus.ts";
import { minimalCover } from "./cover.ts";
import { cycleOf, jumpAlong } from "./jumps.ts";

export type Merging =
  /** `dropped` is Lemma 18's pruning: Observation 13 once more, after the last merge. */
  | { readonly merges: readonly Merge[]; readonly kept: Jump[]; readonly dropped: Jump[] }
  /** C_12, C_23 and C_31 are positive. Under conditions 2 and 3 they have under 2k positive edges. */
  | { readonly merges: readonly Merge[]; readonly suspect: WeighedCycle };

export function mergeAndPrune(cPlus: CPlus, cover: readonly Jump[]): Merging {
  const merges: Merge[] = [];
  let { kept, dropped } = minimalCover(cPlus, cover);
  // A merged jump uses only edges of the two it replaces, so no other edge becomes crowded.
  for (const edge of crowdedEdges(cPlus, kept)) {
    for (;;) {
      const jumps = kept.filter(({ edges }) => edges.includes(edge)).slice(0, 3);
      if (jumps.length < 3) break;
      const pairs = jumps.map((jump, at) => [jump, jumps[(at + 1) % 3]]);
      const candidates = pairs.map(([i, j]) => splice(cPlus, i, j, edge));
      const weights = candidates.map(({ weight }) => weight);
      const lightest = weights.indexOf(Math.min(...weights));
      const chosen = candidates[lightest].kind === "backward" ? lightest : null;
      merges.push({ edge, dropped, jumps, candidates, chosen });
      if (chosen === null) {
        const cycles = candidates.map((jump) => weighed(cPlus.tuple, cycleOf(cPlus, jump)));
        return { merges, suspect: leanest(cycles) };
      }
      const others = kept.filter((jump) => !pairs[chosen].includes(jump));
      ({ kept, dropped } = minimalCover(cPlus, [...others, candidates[chosen]]));
    }
  }
  return { merges, kept, dropped };
}

/** The negative edges that more than two of the jumps pass. */
function crowdedEdges(cPlus: CPlus, jumps: readonly Jump[]): number[] {
  const { weight } = cPlus.oriented;
  const load = new Int32Array(weight.length);
  return jumps.flatMap(({ edges }) => edges.filter((e) => weight[e] < 0 && ++load[e] === 3));
}

/** P_ij: a simple path within the walk W_ij = Q_j[s_j, e] ∪ Q_i(e, f_i]. It closes C_ij. */
function splice(cPlus: CPlus, i: Jump, j: Jump, edge: number): Jump {
  const walk = [
    ...j.edges.slice(0, j.edges.indexOf(edge)),
    ...i.edges.slice(i.edges.indexOf(edge)),
  ];
  return jumpAlong(cPlus, untangle(cPlus.oriented, walk).path);
}
