/**
 * `--method ilp`. The matching and the status are the oracle's. GLPK leaves no proof that `verify`
 * could check, so a claim that needs one borrows the exact solver's, and the two must agree.
 */
import {
  type Certificate,
  type Matching,
  namedPairs,
  type Result,
  type RunOptions,
  redCount,
  type StopReason,
  type UnknownResult,
} from "@exact-matching/core";
import { conclude, explainStop } from "@exact-matching/core/internal/conclusion";
import { progression } from "@exact-matching/core/internal/count-set";
import type { Question } from "@exact-matching/core/internal/question";
import { solve } from "@exact-matching/exact";
import { maximumMatching } from "@exact-matching/matching";
import type { IlpResult } from "@exact-matching/oracle";
import { askOracle } from "./thread.ts";

const METHOD = "ilp";

type Claim = Exclude<IlpResult, { status: "unknown" }>;

export async function solveByIlp(
  question: Question,
  options: RunOptions & { readonly seed?: number },
): Promise<Result> {
  const { graph, k, exact, cover } = question;
  const { timeLimit = Infinity, signal } = options;
  const started = performance.now();
  const claim = await askOracle(question, options);
  if (claim.status === "unknown") {
    const stopped = timeLimit < Infinity ? "time-limit" : undefined;
    return undecided(question, claim.matching, signal?.aborted ? "aborted" : stopped);
  }
  if (claim.status === "optimal" && claim.red === k) {
    const findings = { below: claim.matching, possible: progression(0, k) };
    return conclude(question, METHOD, { ...findings, ...sizeProof(question) });
  }
  const remaining = Math.max(0, timeLimit - (performance.now() - started) / 1000);
  const proved = await solve(graph, k, { ...options, exact, cover, timeLimit: remaining });
  return certify(question, claim, proved);
}

/** The oracle's claim under the exact solver's certificate. Throws if they contradict each other. */
export function certify(question: Question, claim: Claim, proved: Result): Result {
  const matching = claim.status === "optimal" ? claim.matching : undefined;
  if (contradicts(question, claim, proved)) {
    const oracle = claim.status === "optimal" ? `optimal with ${claim.red}` : claim.status;
    throw new Error(
      `GLPK says ${oracle}, but the exact solver says ${proved.status} with ${proved.red}`,
    );
  }
  if (proved.status === "infeasible") return { ...proved, method: METHOD };
  if (proved.status === "optimal" && matching) {
    return { ...proved, method: METHOD, matching: namedPairs(question.graph, matching) };
  }
  const result = undecided(question, matching, "stopped" in proved ? proved.stopped : undefined);
  const unproved = `GLPK says "${claim.status}", but the proof of that was not finished.`;
  return { ...result, explanation: `${result.explanation} ${unproved}` };
}

function contradicts({ k, exact }: Question, claim: Claim, proved: Result): boolean {
  if (claim.status === "infeasible") return exact ? proved.red === k : proved.red !== null;
  if (proved.status === "infeasible") return true;
  return claim.red < (proved.red ?? 0) || claim.red > (proved.upperBound ?? k);
}

function undecided(
  question: Question,
  matching: Matching | undefined,
  stopped: StopReason | undefined,
): UnknownResult {
  const { graph, k, exact, cover } = question;
  return {
    version: 1,
    status: "unknown",
    k,
    exact,
    cover,
    method: METHOD,
    red: matching ? redCount(graph, matching) : null,
    upperBound: null,
    ...(stopped && { stopped }),
    explanation: stopped ? explainStop(stopped) : "GLPK ended without deciding the question.",
    matching: matching ? namedPairs(graph, matching) : null,
    certificate: matching ? sizeProof(question) : {},
  };
}

/** Shows that no matching has more pairs, where the cover alone does not. */
function sizeProof({ graph, cover }: Question): Pick<Certificate, "vertexCover"> {
  if (cover !== "maximum") return {};
  const largest = maximumMatching(graph);
  return largest.perfect ? {} : { vertexCover: largest.vertexCover };
}
