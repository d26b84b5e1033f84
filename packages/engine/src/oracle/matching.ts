/**
 * `--method ilp`. The matching and the status are the oracle's. GLPK leaves no proof that `verify`
 * could check, so a claim that needs one borrows the exact solver's, and the two must agree.
 */
import {
  type Certificate,
  type Graph,
  type Matching,
  namedPairs,
  type Result,
  redCount,
  type StopReason,
  type UnknownResult,
} from "@exact-matching/core";
import { conclude } from "@exact-matching/core/internal/conclusion";
import { progression } from "@exact-matching/core/internal/count-set";
import { checkQuestion, type Question } from "@exact-matching/core/internal/question";
import { type SolveOptions, solve } from "@exact-matching/exact";
import { maximumMatching } from "@exact-matching/matching";
import { checkAgreement, METHOD, whyUndecided } from "./claim.ts";
import type { AskOracle, MatchingClaim } from "./oracle.ts";

type Claim = Exclude<MatchingClaim<Matching>, { status: "unknown" }>;

export async function solveByIlp(
  ask: AskOracle,
  graph: Graph,
  k: number,
  options: SolveOptions,
): Promise<Result> {
  const question = checkQuestion("solve", graph, k, options);
  const { exact, cover } = question;
  const { timeLimit } = options;
  const run = await ask("solveIlp", graph, k, { exact, cover, timeLimit });
  const { claim = { status: "unknown" }, stopped, remaining } = run;
  if (claim.status === "unknown") return undecided(question, claim.matching, stopped);
  if (claim.status === "optimal" && claim.red === k) {
    const findings = { below: claim.matching, possible: progression(0, k) };
    return conclude(question, METHOD, { ...findings, ...sizeProof(question) });
  }
  const proved = await solve(graph, k, { ...options, exact, cover, timeLimit: remaining });
  return certify(question, claim, proved);
}

/** The oracle's claim under the exact solver's certificate. Throws if they contradict each other. */
export function certify(question: Question, claim: Claim, proved: Result): Result {
  const matching = claim.status === "optimal" ? claim.matching : undefined;
  checkAgreement(claim, proved);
  if (proved.status === "infeasible") return { ...proved, method: METHOD };
  if (proved.status === "optimal" && matching) {
    return { ...proved, method: METHOD, matching: namedPairs(question.graph, matching) };
  }
  return undecided(question, matching, "stopped" in proved ? proved.stopped : undefined, claim);
}

function undecided(
  question: Question,
  matching: Matching | undefined,
  stopped: StopReason | undefined,
  claim?: Claim,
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
    explanation: whyUndecided(stopped, claim),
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
