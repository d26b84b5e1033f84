/** An audit's findings as sentences. */
import { edgeAt, type Graph, redCount, type Tuple } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import type { AuditOutcome, ProofStep, Violation, WeighedCycle } from "./findings.ts";
import { budgetOf, isEnough } from "./thresholds.ts";

const stops: Record<ProofStep, string> = {
  "c-plus-exists": "the definition of C+, as M Δ M* has no positive cycle",
  "c-plus-unique": "the definition of C+, as M Δ M* has several positive cycles",
  "observation-11": "Observation 11, as C+ has too few positive edges",
  "c-e-non-positive": "Section 3.2, as a cycle C_e is positive",
  "lemma-14": "Lemma 14, as no backward jump of a cycle C_e covers e",
  "lemma-19": "Lemma 19, as each merge of three cycles through one negative edge is positive",
};

export function edgeName(graph: Graph, edge: number): string {
  const { left, right } = edgeAt(graph, edge);
  return `edge ${edge} (${quote(left)}, ${quote(right)})`;
}

export function explainOutcome(tuple: Tuple, outcome: AuditOutcome): string {
  const { graph, k } = tuple;
  if (outcome.kind === "target-set") {
    const { weights, total, positiveOnCPlus, negativeInGraph } = outcome.sum;
    return (
      `The construction ends with a target set of ${counted(weights.length, "cycle")} and total ` +
      `weight ${total}. By Lemma 12's sum, |E+(C+)| = ${positiveOnCPlus} is at most ` +
      `2|R(M)| = ${2 * negativeInGraph}.`
    );
  }
  const stop = `The proof stops at ${stops[outcome.step]}.`;
  switch (outcome.kind) {
    case "missed-cycle":
      return `${stop} Step 3 missed ${describeCycle(outcome, k)}.`;
    case "missed-edge":
      return `${stop} Step 7 missed ${edgeName(graph, outcome.edge)}: M^e has ${redEdges(outcome.red)}, between k/3 and k = ${k}.`;
    case "stopped":
      return `${stop} ${whyNothingIsMissed(tuple)}`;
  }
}

function whyNothingIsMissed({ graph, k, matching, optimum }: Tuple): string {
  const red = redCount(graph, matching);
  if (red > k) return `M is over the limit: it has ${redEdges(red)}, more than k = ${k}.`;
  return isEnough(red, k)
    ? `That shows no fault: M has ${redEdges(red)}, at least a third of k = ${k}.`
    : `That shows no fault: the proof needs an M* with k = ${redEdges(k)}, and this one has ${redCount(graph, optimum)}.`;
}

export function explainViolation({ graph, k }: Tuple, violation: Violation): string {
  switch (violation.kind) {
    case "useless-edge": {
      const names = violation.rightVertices.map((vertex) => graph.rightNames[vertex]);
      return `No perfect matching contains ${edgeName(graph, violation.edge)}: its left end is needed for the right side's ${quoteAll(names)}.`;
    }
    case "k-out-of-range":
      return `No perfect matching has k = ${redEdges(k)}: the ${violation.extreme} possible is ${violation.red}.`;
    case "optimum-not-k":
      return `M* has ${redEdges(violation.redEdges.length)}, not k = ${k}.`;
    case "enough-red":
      return `M has ${redEdges(violation.redEdges.length)}, at least a third of k = ${k}.`;
    case "positive-cycle":
      return `G_M has ${describeCycle(violation, k)}.`;
    case "forced-edge":
      return `Every perfect matching through ${edgeName(graph, violation.edge)} has at least ${redEdges(violation.red)}, a third of k = ${k} or more.`;
  }
}

function describeCycle({ weight, positive }: WeighedCycle, k: number): string {
  return `a cycle of weight ${weight} with ${counted(positive, "positive edge")}, within the budget of ${budgetOf(k)}`;
}
