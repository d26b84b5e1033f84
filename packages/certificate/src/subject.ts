/** What a result can be about, and the checker for each kind. */
import type { Graph, Pool, Problem } from "@exact-matching/core";
import { checkWholeGraph } from "@exact-matching/core/internal/graph";
import { checkPool } from "@exact-matching/core/internal/pool";
import { checkProblem } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { checkAssignment } from "./assignment/check.ts";
import { checkBipartite } from "./bipartite/check.ts";
import type { Field } from "./field.ts";
import { uncheckedFields } from "./known-fields.ts";
import { checkPoolResult } from "./pool/check.ts";
import { asCertified } from "./vast-matrix.ts";
import type { Acceptance } from "./verdict.ts";

export type Subject = Graph | Pool | Problem;

/** Throws an `ArgumentError` at once if the subject is invalid: that is the caller's fault. */
export function checkerFor(call: string, subject: Subject, result: Field): Task<Acceptance> {
  return withUnchecked(checkerOfKind(call, subject, result), subject, result);
}

function* withUnchecked(
  checker: Task<Acceptance>,
  { kind }: Subject,
  result: Field,
): Task<Acceptance> {
  const acceptance = yield* checker;
  const unchecked = uncheckedFields(kind, result);
  return unchecked.length > 0 ? { ...acceptance, unchecked } : acceptance;
}

function checkerOfKind(call: string, subject: Subject, result: Field): Task<Acceptance> {
  if (subject?.kind === "problem") {
    checkProblem(call, subject);
    return checkAssignment(subject, result);
  }
  if (subject?.kind === "pool") {
    checkPool(call, subject);
    return checkPoolResult(subject, result);
  }
  checkWholeGraph(call, subject);
  return checkBipartite(asCertified(subject, result.value), result);
}
