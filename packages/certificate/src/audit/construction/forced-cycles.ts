/** M^e and the cycle C_e (Section 3.2). */
import { type Cycle, redCount, symmetricDifference, type Tuple } from "@exact-matching/core";
import type { Cheapest, PrimalDual } from "../../cycles/cheapest-matching.ts";
import type { ForcedEdge, Potentials } from "../findings.ts";

/** C_e, the cycle of M Δ M^e through an edge e outside M, starting with e. And |R(M^e)|. */
export function forcedCycle(
  { graph, matching }: Tuple,
  fewest: Cheapest,
  edge: number,
): { readonly cycle: Cycle; readonly red: number } {
  const forced = fewest.through(edge).matching;
  const cycle = symmetricDifference(graph, matching, forced).find((c) => c.includes(edge)) as Cycle;
  const at = cycle.indexOf(edge);
  return { cycle: [...cycle.slice(at), ...cycle.slice(0, at)], red: redCount(graph, forced) };
}

/** M^e with the proof that it is minimal. */
export function forcedEdge({ graph }: Tuple, fewest: Cheapest, edge: number): ForcedEdge {
  const forced = fewest.through(edge);
  return {
    edge,
    matching: Array.from(forced.matching),
    red: redCount(graph, forced.matching),
    potentials: potentialsOf(forced),
  };
}

export function potentialsOf({ left, right }: PrimalDual): Potentials {
  return { left: Array.from(left), right: Array.from(right) };
}
