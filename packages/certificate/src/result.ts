/** Checks a result of `solve` or one of its companions, about a bipartite graph or about a pool. */
import type { Cover } from "@exact-matching/core";
import { toRuns } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { ERROR_BOUND } from "./bipartite/rules/algebraic.ts";
import { checkClaim, type Evidence, type Status } from "./claims.ts";
import type { Field } from "./field.ts";
import type { Acceptance } from "./verdict.ts";

/** What depends on the kind of graph. */
export interface Format {
  readonly statuses: readonly Status[];
  /** The first is taken where a result states none. */
  readonly covers: readonly Cover[];
  evidence(cover: Cover, status: Status): Task<Evidence>;
}

export function* checkResult(result: Field, format: Format): Task<Acceptance> {
  if (!result.get("status").present && result.get("counts").present) {
    throw result.fault("this is a list of counts, which carries no certificate");
  }
  const status = result.get("status").oneOf(format.statuses);
  const k = result.get("k").integer();
  const exact = optional(result.get("exact"), [false, true]) ?? false;
  const cover = optional(result.get("cover"), format.covers) ?? format.covers[0];
  optional(result.get("stopped"), ["time-limit", "aborted", "too-large"]);
  for (const label of [result.get("method"), result.get("explanation")]) {
    if (label.present) label.text();
  }

  const evidence = yield* format.evidence(cover, status);
  const { possible, randomised } = evidence;
  if (randomised || result.get("errorBound").present) checkErrorBound(result.get("errorBound"));
  const established = yield* checkClaim(status, { k, exact, cover, result, ...evidence });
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
