/** Turns what a solver found into a result. Every status is decided here, from the findings alone. */

import { type Matching, namedPairs, redCount } from "../graph/matching.ts";
import type { Question } from "../options.ts";
import type { BySide, Certificate, HallViolator, Proof } from "./certificate.ts";
import { type CountSet, contains, highest, lowest } from "./count-set.ts";
import { explainGap, explainHall, explainStop, matchingNoun, redEdges } from "./explanation.ts";
import type { InfeasibleResult, Result, StopReason } from "./result.ts";

/** What a solver knows when it ends. Matchings are allowed matchings of the question's graph. */
export interface Findings {
  /** Set when no matching covers what it must. Nothing else is then read. */
  readonly hall?: HallViolator;
  readonly vertexCover?: BySide<readonly string[]>;
  /** The best matching with at most k red edges. */
  readonly below?: Matching;
  /** The best matching with more than k. */
  readonly above?: Matching;
  /** Holds every reachable count. Absent if the run ended before any matching was found. */
  readonly possible?: CountSet;
  /** Yields `possible`, or less. Not needed for the counts from 0 to the number of pairs. */
  readonly proof?: () => Proof;
  readonly errorBound?: number;
  /** Whether `below` meets the hypotheses of Theorem 1, as `ApproximateResult` states them. */
  readonly stuck?: boolean;
  readonly stopped?: StopReason;
}

const NO_MATCHING = { red: null, upperBound: null, matching: null } as const;

export function conclude(question: Question, method: string, findings: Findings): Result {
  const { graph, k, exact, cover } = question;
  const { hall, below, above, possible, stopped } = findings;
  const asked = { k, exact, cover, method };
  const why = stopped ? explainStop(stopped) : "This method cannot decide the question.";
  const stop = stopped && { stopped };

  if (hall) {
    const explanation = explainHall(graph, cover, hall);
    const answer = { ...NO_MATCHING, reason: "cover", explanation, certificate: { hall } } as const;
    return { version: 1, status: "infeasible", ...asked, ...answer };
  }
  if (possible === undefined) {
    const answer = { ...NO_MATCHING, ...stop, explanation: why, certificate: {} };
    return { version: 1, status: "unknown", ...asked, ...answer };
  }
  const upperBound = highest(possible, k);
  if (upperBound === undefined || (exact && !contains(possible, k))) {
    return noAllowedCount(question, method, findings, possible);
  }
  if (!below) {
    const answer = { ...NO_MATCHING, upperBound, ...stop, explanation: why };
    const proved = evidence(question, findings, upperBound < k, [above]);
    return { version: 1, status: "unknown", ...asked, ...answer, ...proved };
  }

  const red = redCount(graph, below);
  const counts = { ...asked, red, upperBound };
  const matching = namedPairs(graph, below);
  const needsProof = upperBound < Math.min(k, matching.length);
  const found = { matching, ...evidence(question, findings, needsProof, []) };
  if (red === upperBound) {
    const explanation =
      red === k
        ? "The matching reaches the limit."
        : explainGap(matchingNoun(graph, cover), possible, red + 1);
    return { version: 1, status: "optimal", ...counts, explanation, ...found };
  }
  const guarantee = 3 * red >= upperBound ? "bound" : findings.stuck ? "theorem-1" : undefined;
  if (exact || !guarantee) {
    return { version: 1, status: "unknown", ...counts, ...stop, explanation: why, ...found };
  }
  const ratio =
    guarantee === "bound" ? "" : ", and by Theorem 1 at most three times this matching's";
  const explanation = `${stopped ? `${why} ` : ""}The optimum has at most ${redEdges(upperBound)}${ratio}.`;
  return {
    version: 1,
    status: "approximate",
    ...counts,
    guarantee,
    ...stop,
    explanation,
    ...found,
  };
}

function noAllowedCount(
  question: Question,
  method: string,
  findings: Findings,
  possible: CountSet,
): InfeasibleResult {
  const { graph, k, exact, cover } = question;
  const { below, above } = findings;
  const nearest = { below: highest(possible, k) ?? null, above: lowest(possible, k) ?? null };
  const settled =
    nearest.below === (below ? redCount(graph, below) : null) &&
    nearest.above === (above ? redCount(graph, above) : null);
  const neighbours = [nearest.below, nearest.above].filter((count) => count !== null);
  const hint =
    settled && exact
      ? ` The nearest possible ${neighbours.length > 1 ? "counts are" : "count is"} ${neighbours.join(" and ")}.`
      : "";
  return {
    version: 1,
    status: "infeasible",
    k,
    exact,
    cover,
    method,
    ...NO_MATCHING,
    reason: "count",
    ...(settled && { nearest }),
    explanation: explainGap(matchingNoun(graph, cover), possible, k) + hint,
    ...evidence(question, findings, true, [below, above]),
  };
}

function evidence(
  { graph }: Question,
  { vertexCover, proof, errorBound }: Findings,
  rulesOutCounts: boolean,
  matchings: readonly (Matching | undefined)[],
): { errorBound?: number; certificate: Certificate } {
  const witnesses = matchings.flatMap((matching) =>
    matching ? [namedPairs(graph, matching)] : [],
  );
  const counts = rulesOutCounts &&
    proof && {
      vertices: { left: graph.leftNames.slice(), right: graph.rightNames.slice() },
      proof: proof(),
    };
  return {
    ...(counts && usesAlgebra(counts.proof) && { errorBound }),
    certificate: {
      ...(vertexCover && { vertexCover }),
      ...(witnesses.length > 0 && { witnesses }),
      ...(counts && { counts }),
    },
  };
}

function usesAlgebra(proof: Proof): boolean {
  if (proof.rule === "all") return proof.of.some(usesAlgebra);
  if (proof.rule === "blocks") return proof.parts.some(usesAlgebra);
  if (proof.rule === "cases") return usesAlgebra(proof.used) || usesAlgebra(proof.unused);
  return "rest" in proof ? usesAlgebra(proof.rest) : proof.rule === "algebraic";
}
