/** Forward and backward motion along C_e: Lemmas 15 and 16. */

import type { Jump, Span } from "../findings.ts";
import type { CPlus } from "./c-plus.ts";
import type { Decomposition } from "./jumps.ts";

/**
 * Lemma 15, for a path C_e[e_s, e_f] made of these interjumps and the jumps between them. Its
 * shadow is a walk on C+, which crosses every edge between its ends in its net direction:
 * "forward" says that C+[e_s, e_f] ⊆ r_f, and "backward" that C+[e_f, e_s] ⊆ r_b.
 */
export function motion(interjumps: readonly Span[], jumps: readonly Jump[]): Jump["kind"] {
  let steps = 0;
  for (const { length } of interjumps) steps += length;
  for (const { kind, reach } of jumps) steps += kind === "forward" ? reach.length : -reach.length;
  return steps > 0 ? "forward" : "backward";
}

/**
 * Lemma 16, for e ∉ r_b(C_e): forward jumps that avoid e and, with the interjumps, cover C+.
 *
 * As in the paper, 𝒫 starts as all of C_e and is cut, from its end, at each forward jump over e.
 * Such a jump lands behind the place where it took off, so the pieces leave no gap on C+. A piece
 * that moves backward on the whole closes no gap either, and is left out.
 */
export function forwardCover(cPlus: CPlus, { edge, interjumps, jumps }: Decomposition): Jump[] {
  // Jump i runs from interjump i to interjump i + 1, and the last one returns to P_1.
  const landings = [...interjumps, interjumps[0]];
  const pieces: Jump[][] = [];
  let end = jumps.length;
  for (let cut = end - 1; cut >= -1; cut--) {
    if (cut >= 0 && !cPlus.covers(jumps[cut].reach, edge)) continue;
    const piece = jumps.slice(cut + 1, end);
    if (motion(landings.slice(cut + 1, end + 1), piece) === "forward") pieces.push(piece);
    end = cut;
  }
  return pieces.flat().filter(({ kind }) => kind === "forward");
}
