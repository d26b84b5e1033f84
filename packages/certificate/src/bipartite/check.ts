/**
 * The checker. It trusts the graph and nothing in the result, and shares no code with a solver.
 * docs/results.md specifies what it checks, and why that is enough.
 */
import type { Graph, Run } from "@exact-matching/core";
import { toRuns } from "@exact-matching/core/internal/count-set";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { covers } from "@exact-matching/core/internal/question";
import { Field, Rejection } from "../field.ts";
import { CLAIMS } from "./claims.ts";
import { checkEvidence } from "./evidence.ts";
import { ERROR_BOUND } from "./rules/algebraic.ts";

export type Verdict =
  | {
      readonly accepted: true;
      /** What has been shown, in sentences for people. */
      readonly established: string[];
      /** Holds every reachable red count. Present if the certificate has a proof about counts. */
      readonly possible?: Run[];
      /** Present if the check was randomised: its chance of accepting a false claim, at most. */
      readonly errorBound?: number;
    }
  | {
      readonly accepted: false;
      /** The place in the result, and the fact that failed there. */
      readonly reason: string;
    };

const STATUSES = Object.keys(CLAIMS) as (keyof typeof CLAIMS)[];

/** Checks every claim of a result, which may be any JSON value, against the graph. */
export function verify(graph: Graph, result: unknown): Verdict {
  checkGraph("verify", graph);
  try {
    return check(graph, new Field(result, "the result"));
  } catch (error) {
    if (error instanceof Rejection) return { accepted: false, reason: error.message };
    throw error;
  }
}

function check(graph: Graph, result: Field): Verdict {
  result.get("version").oneOf([1]);
  if (!result.get("status").present && result.get("counts").present) {
    throw result.fault("this is a list of counts, which carries no certificate");
  }
  const status = result.get("status").oneOf(STATUSES);
  const k = result.get("k").integer();
  const exact = optional(result.get("exact"), [false, true]) ?? false;
  const cover = optional(result.get("cover"), covers) ?? "smaller-side";
  optional(result.get("stopped"), ["time-limit", "aborted", "too-large"]);
  for (const label of [result.get("method"), result.get("explanation")]) {
    if (label.present) label.text();
  }

  const evidence = checkEvidence(graph, cover, result, status === "almost-perfect" ? 1 : 0);
  const { possible, randomised } = evidence;
  if (randomised || result.get("errorBound").present) checkErrorBound(result.get("errorBound"));
  const established = CLAIMS[status]({ graph, k, exact, cover, result, ...evidence });
  if (randomised) {
    established.push(
      "The algebraic step was repeated with fresh random numbers, and errs with chance at most 2^-40.",
    );
  }
  return {
    accepted: true,
    established,
    ...(result.get("certificate").get("counts").present && { possible: toRuns(possible) }),
    ...(randomised && { errorBound: ERROR_BOUND }),
  };
}

function optional<const T>(field: Field, choices: readonly T[]): T | undefined {
  return field.present ? field.oneOf(choices) : undefined;
}

function checkErrorBound(field: Field): void {
  const { value } = field;
  if (typeof value === "number" && value >= 0 && value <= ERROR_BOUND) return;
  throw field.expected("the algebraic rule's chance of error, from 0 to 2^-40");
}
