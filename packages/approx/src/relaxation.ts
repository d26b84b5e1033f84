/** What the two relaxations of "exactly k" share: their question, and the result that keeps a promise. */
import {
  type Graph,
  type Matching,
  namedPairs,
  type RelaxedResult,
  type RunOptions,
  redCount,
} from "@exact-matching/core";
import { checkOptions, checkQuestion, type Question } from "@exact-matching/core/internal/question";
import { allowedMatching, type PerfectForm } from "@exact-matching/matching/internal/maximum";

/** Validates the arguments of a relaxation, which always stands in for "exactly k". */
export function exactQuestion(
  call: string,
  graph: Graph,
  k: number,
  options: RunOptions,
): Question {
  return checkQuestion(call, graph, k, { cover: checkOptions(call, graph, options), exact: true });
}

/** A relaxation's status is also the name of its method. */
export function relaxedResult<Status extends RelaxedResult["status"]>(
  { graph, k, exact, cover }: Question,
  form: PerfectForm,
  status: Status,
  matching: Matching,
  explanation: string,
): Omit<RelaxedResult, "status"> & { readonly status: Status } {
  const pairs = namedPairs(graph, matching);
  // A vertex cover shows how many pairs are asked for only beside a matching that has them all.
  const certificate = form.vertexCover && {
    vertexCover: form.vertexCover,
    ...(pairs.length < form.pairs && {
      witnesses: [namedPairs(graph, allowedMatching(form, form.matching))],
    }),
  };
  return {
    version: 1,
    status,
    k,
    exact,
    cover,
    method: status,
    red: redCount(graph, matching),
    upperBound: null,
    explanation,
    matching: pairs,
    certificate: certificate ?? {},
  };
}
