/** Jumps, interjumps, the cycle C_Q and the reach of a jump (Section 3.3). */
import type { Cycle } from "@exact-matching/core";
import type { Jump, Span } from "../findings.ts";
import type { CPlus } from "./c-plus.ts";

/** C_e = P_1 Q_1 … P_l Q_l, with e on P_1. */
export interface Decomposition {
  readonly edge: number;
  readonly interjumps: readonly Span[];
  readonly jumps: readonly Jump[];
}

/** Classifies a path that meets C+ only at its two ends, by the sign of C_Q. */
export function jumpAlong(cPlus: CPlus, edges: readonly number[]): Jump {
  const { head, weight: w } = cPlus.oriented;
  const from = cPlus.startOf(edges[0]);
  const to = cPlus.position[head[edges[edges.length - 1]]];
  const wayBack = cPlus.span(to, from);
  const weight = edges.reduce((sum, edge) => sum + w[edge], cPlus.weightOf(wayBack));
  return weight > 0
    ? { kind: "forward", edges, from, to, reach: cPlus.span(from, to), weight }
    : { kind: "backward", edges, from, to, reach: wayBack, weight };
}

/** C_Q: the jump, and C+ from where it lands to where it took off. */
export function cycleOf(cPlus: CPlus, { edges, from, to }: Jump): Cycle {
  return [...cPlus.edgesOf(cPlus.span(to, from)), ...edges];
}

/**
 * Splits a cycle that starts with an edge e of C+. A cycle that meets C+ at a vertex shares an edge
 * with it there (Observation 4), so the jumps are the longest runs of edges outside C+. C+ itself
 * has no jumps, and so no interjumps either.
 */
export function decompose(cPlus: CPlus, cycle: Cycle): Decomposition {
  const runs: number[][] = [];
  for (const edge of cycle) {
    if (cPlus.has(edge)) continue;
    if (cPlus.startOf(edge) >= 0) runs.push([]);
    runs[runs.length - 1].push(edge);
  }
  const jumps = runs.map((edges) => jumpAlong(cPlus, edges));
  const interjumps = jumps.map(({ from }, at) => cPlus.span((jumps.at(at - 1) as Jump).to, from));
  return { edge: cycle[0], interjumps, jumps };
}
