/** GLPK's word on a matching, set against what the exact solver proved. */
import type { PoolResult, Result, StopReason } from "@exact-matching/core";
import { explainStop } from "@exact-matching/core/internal/conclusion";

export const METHOD = "ilp";

type Claim =
  { readonly status: "optimal"; readonly red: number } | { readonly status: "infeasible" };

export function checkAgreement(claim: Claim, proved: Result | PoolResult): void {
  if (!contradicts(claim, proved)) return;
  const oracle = claim.status === "optimal" ? `optimal with ${claim.red}` : claim.status;
  throw new Error(
    `GLPK says ${oracle}, but the exact solver says ${proved.status} with ${proved.red}`,
  );
}

/** The explanation of an unknown result. */
export function whyUndecided(stopped: StopReason | undefined, claim?: Claim): string {
  const reason = stopped ? explainStop(stopped) : "GLPK ended without deciding the question.";
  return claim
    ? `${reason} GLPK says "${claim.status}", but the proof of that was not finished.`
    : reason;
}

function contradicts(
  claim: Claim,
  { k, exact, status, red, upperBound }: Result | PoolResult,
): boolean {
  if (claim.status === "infeasible") return exact ? red === k : red !== null;
  if (status === "infeasible") return true;
  return claim.red < (red ?? 0) || claim.red > (upperBound ?? k);
}
