/** The five conditions of a critical tuple. Each function returns a violation of its own, if any. */

import { type Graph, type Matching, orient, redCount, type Tuple } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { type Cheapest, cheapestMatching } from "../cycles/cheapest-matching.ts";
import { forcedRedCounts } from "../cycles/forced-matchings.ts";
import { findPositiveCycle } from "../cycles/positive-cycle.ts";
import { weighed } from "./construction/c-plus.ts";
import { forcedEdge, potentialsOf } from "./construction/forced-cycles.ts";
import type { Violation, WeighedCycle } from "./findings.ts";
import { budgetOf, isEnough } from "./thresholds.ts";

/** What the construction has come across. A witness is taken from here before any is sought. */
export interface Leads {
  /** Positive cycles. */
  readonly cycles: readonly WeighedCycle[];
  /** Edges of R(M* \ M). */
  readonly edges: readonly number[];
}

export function evaluateConditions(
  tuple: Tuple,
  fewest: Cheapest,
  leads: Leads,
): { readonly violations: Violation[]; readonly assumptionsDecided: boolean } {
  const { graph, k, matching, optimum } = tuple;
  const blue = graph.red.map((red) => 1 - red);
  const most = complete(cheapestMatching(graph, blue, optimum));
  const forced = complete(forcedRedCounts(graph, fewest.matching));

  const assumption = uselessEdge(tuple, forced) ?? kOutOfRange(tuple, fewest, most);
  const violations = [
    assumption,
    optimumNotK(tuple),
    enoughRed(tuple),
    positiveCycle(tuple, most.matching, leads),
    goodForcedEdge(tuple, fewest, forced, leads),
  ].filter((found) => found !== undefined);

  // Claim 6 is Exact Matching itself, so the audit settles it only from the matchings in hand.
  const hasExact =
    forced.includes(k) || [optimum, matching, most.matching].some((m) => redCount(graph, m) === k);
  return { violations, assumptionsDecided: hasExact || assumption !== undefined };
}

/** Condition 1, Claim 7: every edge is in a perfect matching. */
function uselessEdge({ graph, matching }: Tuple, forced: Int32Array): Violation | undefined {
  const edge = forced.indexOf(-1);
  if (edge < 0) return undefined;
  // No cycle passes the edge, so its tail is not among what its head reaches.
  const { head, start, outgoing } = orient(graph, matching);
  const reached = new Set([head[edge]]);
  for (const vertex of reached) {
    for (const next of outgoing.subarray(start[vertex], start[vertex + 1])) reached.add(head[next]);
  }
  const rightVertices = [...reached].map((v) => v - graph.leftCount).filter((v) => v >= 0);
  return { condition: 1, kind: "useless-edge", edge, rightVertices };
}

/** Condition 1, Claim 6: some perfect matching has exactly k red edges. */
function kOutOfRange({ graph, k }: Tuple, fewest: Cheapest, most: Cheapest): Violation | undefined {
  const extreme = k < redCount(graph, fewest.matching) ? "fewest" : "most";
  const bound = extreme === "fewest" ? fewest : most;
  const red = redCount(graph, bound.matching);
  if (extreme === "most" && k <= red) return undefined;
  return { condition: 1, kind: "k-out-of-range", extreme, red, potentials: potentialsOf(bound) };
}

/** Condition 2: |R(M*)| = k. */
function optimumNotK({ graph, k, optimum }: Tuple): Violation | undefined {
  const redEdges = redEdgesOf(graph, optimum);
  return redEdges.length === k ? undefined : { condition: 2, kind: "optimum-not-k", redEdges };
}

/** Condition 3: |R(M)| < k/3. */
function enoughRed({ graph, k, matching }: Tuple): Violation | undefined {
  const redEdges = redEdgesOf(graph, matching);
  return isEnough(redEdges.length, k) ? { condition: 3, kind: "enough-red", redEdges } : undefined;
}

/** Condition 4: every positive cycle has more than 2k/3 positive edges. */
function positiveCycle(tuple: Tuple, most: Matching, leads: Leads): Violation | undefined {
  const { graph, k, matching } = tuple;
  // With no positive cycle at all, the search would be at its slowest.
  if (redCount(graph, matching) === redCount(graph, most)) return undefined;
  const lead = leads.cycles.find(({ positive }) => positive <= budgetOf(k));
  const cycle = lead?.cycle ?? complete(findPositiveCycle(graph, matching, budgetOf(k)));
  return cycle && { condition: 4, kind: "positive-cycle", ...weighed(tuple, cycle) };
}

/** Condition 5: |R(M^e)| < k/3 for every e ∈ R(M* \ M). */
function goodForcedEdge(
  tuple: Tuple,
  fewest: Cheapest,
  forced: Int32Array,
  leads: Leads,
): Violation | undefined {
  const { graph, k, matching, optimum } = tuple;
  const gained = redEdgesOf(graph, optimum).filter((edge) => matching[graph.left[edge]] !== edge);
  const edge = [...leads.edges, ...gained].find((e) => isEnough(forced[e], k));
  if (edge === undefined) return undefined;
  return { condition: 5, kind: "forced-edge", ...forcedEdge(tuple, fewest, edge) };
}

function redEdgesOf(graph: Graph, matching: Matching): number[] {
  return Array.from(matching).filter((edge) => graph.red[edge]);
}
