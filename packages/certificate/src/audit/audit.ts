/**
 * The audit of a tuple (G, k, M*, M), after Section 3 of Dürr, El Maalouly and Wulf, "An
 * Approximation Algorithm for the Exact Matching Problem in Bipartite Graphs".
 *
 * Lemma 9 says that no tuple is critical. The audit says which conditions this one fails, and runs
 * the lemma's proof on it: to a target set, or to the cycle or edge that a solver has missed.
 */

import { type Cycle, redCount, type Tuple } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { type Cheapest, cheapestMatching } from "../cycles/cheapest-matching.ts";
import { evaluateConditions } from "./conditions.ts";
import { weighed } from "./construction/c-plus.ts";
import { type ProofRun, runProof } from "./construction/construction.ts";
import { forcedEdge } from "./construction/forced-cycles.ts";
import { explainOutcome, explainViolation } from "./explanation.ts";
import type { Audit, AuditOutcome } from "./findings.ts";
import { targetSum } from "./target-set.ts";
import { budgetOf, isEnough } from "./thresholds.ts";
import { checkTuple } from "./tuple.ts";

/** Evaluates the five conditions of a critical tuple, and runs the proof that there is none. */
export function audit(tuple: Tuple): Audit {
  checkTuple("audit", tuple);
  const { graph, k, matching, optimum } = tuple;
  const fewest = complete(cheapestMatching(graph, graph.red, matching));
  const run = runProof(tuple, fewest);
  const outcome = outcomeOf(tuple, fewest, run);

  const { construction } = run;
  const met = ["stop" in run ? run.stop.suspect?.cycle : undefined, construction.cPlus];
  const { violations, assumptionsDecided } = evaluateConditions(tuple, fewest, {
    cycles: met.flatMap((cycle) => (cycle ? [weighed(tuple, cycle)] : [])),
    edges: outcome.kind === "missed-edge" ? [outcome.edge] : [],
  });
  return {
    version: 1,
    k: Math.abs(k),
    red: redCount(graph, matching),
    optimumRed: redCount(graph, optimum),
    failingConditions: violations.map(({ condition }) => condition),
    undecidedConditions: assumptionsDecided ? [] : [1],
    witnesses: violations.map((found) => ({
      ...found,
      explanation: explainViolation(tuple, found),
    })),
    construction,
    targetSet: "targetSet" in run ? run.targetSet : null,
    outcome,
    explanation: explainOutcome(tuple, outcome),
  };
}

/** Puts the cycle at which the proof stopped to the tests of conditions 4 and 5. */
function outcomeOf(tuple: Tuple, fewest: Cheapest, run: ProofRun): AuditOutcome {
  if ("targetSet" in run) {
    const cPlus = run.construction.cPlus as Cycle;
    return { kind: "target-set", sum: targetSum(tuple, cPlus, run.targetSet) };
  }
  const { graph, k, matching } = tuple;
  const { step, suspect } = run.stop;
  if (suspect && !isEnough(redCount(graph, matching), k)) {
    if (step === "c-e-non-positive") {
      // The positive edges of C_e are red edges of M^e: either M^e has enough, or C_e has few.
      const forced = forcedEdge(tuple, fewest, suspect.cycle[0]);
      if (isEnough(forced.red, k) && forced.red <= k) {
        return { kind: "missed-edge", step, cycle: suspect.cycle, ...forced };
      }
    }
    if (suspect.positive <= budgetOf(k)) return { kind: "missed-cycle", step, ...suspect };
  }
  return { kind: "stopped", step, cycle: suspect?.cycle ?? null };
}
