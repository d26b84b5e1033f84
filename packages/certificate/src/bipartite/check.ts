/** The checker of version 1 results, which are about a bipartite graph. */
import type { Graph } from "@exact-matching/core";
import { toRuns } from "@exact-matching/core/internal/count-set";
import { covers } from "@exact-matching/core/internal/question";
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../field.ts";
import type { Acceptance } from "../verdict.ts";
import { checkClaim, STATUSES } from "./claims.ts";
import { checkEvidence } from "./evidence.ts";
import { ERROR_BOUND } from "./rules/algebraic.ts";

export function* checkBipartite(graph: Graph, result: Field): Task<Acceptance> {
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

  const evidence = yield* checkEvidence(graph, cover, result, status === "almost-perfect" ? 1 : 0);
  const { possible, randomised } = evidence;
  if (randomised || result.get("errorBound").present) checkErrorBound(result.get("errorBound"));
  const established = yield* checkClaim(status, { graph, k, exact, cover, result, ...evidence });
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
