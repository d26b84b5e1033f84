/**
 * Algorithm 1 of Dürr, El Maalouly and Wulf, "An Approximation Algorithm for the Exact Matching
 * Problem in Bipartite Graphs", step by step. If some perfect matching has exactly k red edges, it
 * outputs one with from k/3 to k (Lemmas 8 and 9). Otherwise it may output ⊥.
 *
 * The paper assumes that the input is feasible and has no useless edge. Here an infeasible input is
 * an outcome, and Step 5 passes over the edges that no perfect matching uses (Claim 7).
 */
import type { Graph, HallViolator, Matching, TraceStep } from "@exact-matching/core";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { checkWhole } from "@exact-matching/core/internal/question";
import { complete } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { perfectForm } from "@exact-matching/matching/internal/maximum";
import { toOrigin, Work } from "@exact-matching/matching/internal/network";
import { findPositiveCycle } from "./cycles/positive-cycle.ts";
import { BEYOND, forcedCounts, forcedMatching } from "./forcing/forced-counts.ts";
import { type ArcStep, userStep } from "./walk/trace.ts";
import { TracedWalk } from "./walk/traced-walk.ts";

export type Algorithm1Result = { readonly trace: readonly TraceStep[] } & (
  | {
      readonly outcome: "matching";
      readonly matching: Matching;
      readonly red: number;
      /** The step that output the matching. */
      readonly step: 2 | 7;
    }
  /** Step 8, with the matching at which the climb was stuck. None has exactly k red edges. */
  | { readonly outcome: "bottom"; readonly matching: Matching; readonly red: number }
  /** There is no perfect matching. */
  | { readonly outcome: "infeasible"; readonly reason: "cover"; readonly hall: HallViolator }
  /** Every perfect matching has more than k red edges. */
  | { readonly outcome: "infeasible"; readonly reason: "count"; readonly fewest: number }
);

export function algorithm1(graph: Graph, k: number): Algorithm1Result {
  checkGraph("algorithm1", graph);
  checkWhole("algorithm1", "k", k);
  const trace: TraceStep[] = [];
  const form = complete(perfectForm(graph, "perfect"));
  if ("hall" in form) return { outcome: "infeasible", reason: "cover", hall: form.hall, trace };
  const { network } = form;
  const record = (step: ArcStep): void => void trace.push(userStep(form, step));

  // Step 1: a perfect matching M with the fewest red edges.
  const lightest = complete(extreme(network, 1));
  const m = new TracedWalk(network, lightest.matching, record);
  const current = (): { matching: Matching; red: number; trace: TraceStep[] } => ({
    matching: toOrigin(network, m.matching),
    red: m.red,
    trace,
  });
  if (m.red > k) return { outcome: "infeasible", reason: "count", fewest: m.red, trace };

  const budget = Math.floor((2 * k) / 3);
  for (;;) {
    // Step 2: if |R(M)| >= k/3, output M.
    if (3 * m.red >= k) return { outcome: "matching", step: 2, ...current() };
    // Step 3: a cycle C of G_M with w_M(C) > 0 and |E+(C)| <= 2k/3.
    const cycle = findPositiveCycle(m, budget);
    if (!cycle) break;
    // Step 4: M ← M Δ C, and back to Step 2.
    m.flip(cycle);
  }

  // Step 5: there is no such cycle, so try every red edge e.
  record({ kind: "stuck", budget });
  const everyCount = { floor: lightest.weight, limit: Infinity };
  const counts = complete(forcedCounts(network, lightest, everyCount, new Work()));
  for (let e = 0; e < counts.length; e++) {
    if (network.weight[e] === 0 || counts[e] === BEYOND) continue;
    // Step 6: M^e, a perfect matching through e with the fewest red edges.
    const red = counts[e];
    // Step 7: if k/3 <= |R(M^e)| <= k, output M^e.
    if (k <= 3 * red && red <= k) {
      m.jump([e], forcedMatching(network, lightest, e, red));
      return { outcome: "matching", step: 7, ...current() };
    }
    record({ kind: "forced", edges: [e], red });
  }

  // Step 8: output ⊥.
  return { outcome: "bottom", ...current() };
}
