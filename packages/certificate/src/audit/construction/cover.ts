import type { Jump } from "../findings.ts";
import type { CPlus } from "./c-plus.ts";

/**
 * Observation 13: a minimal subset of the jumps whose reaches have the same union, so that no edge
 * of C+ is in more than two of them. Both lists are in the order in which the reaches start.
 */
export function minimalCover(
  cPlus: CPlus,
  jumps: readonly Jump[],
): { readonly kept: Jump[]; readonly dropped: Jump[] } {
  const depth = new Int32Array(cPlus.edges.length);
  for (const { reach } of jumps) for (const at of cPlus.positionsOf(reach)) depth[at]++;

  const kept: Jump[] = [];
  const dropped: Jump[] = [];
  for (const jump of jumps.toSorted((a, b) => a.reach.length - b.reach.length)) {
    const positions = cPlus.positionsOf(jump.reach);
    if (positions.some((at) => depth[at] === 1)) kept.push(jump);
    else {
      dropped.push(jump);
      for (const at of positions) depth[at]--;
    }
  }
  const byStart = (a: Jump, b: Jump): number => a.reach.start - b.reach.start;
  return { kept: kept.sort(byStart), dropped: dropped.sort(byStart) };
}
