/**
 * Yuster's almost-perfect matching. Go from the fewest red edges towards the most by whole cycles,
 * and flip only part of a cycle that would pass k. That leaves at most two vertices free, and takes
 * linear time once the two extremes are known. With a mirror form the two lie in one block, where
 * the vertex cover is all on one side, so the user's matching too loses at most one pair.
 */
import {
  type AlmostPerfectResult,
  type Graph,
  type InfeasibleResult,
  type Matching,
  type RunOptions,
  redCount,
  type UnknownResult,
} from "@exact-matching/core";
import { conclude, matchingNoun, redEdges } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import { allowedMatching } from "@exact-matching/matching/internal/maximum";
import { findingsOf, runMethod } from "@exact-matching/matching/internal/method";
import { Ascent, type Start } from "./ascent.ts";
import { flipPart } from "./climb/partial-flip.ts";
import { exactQuestion, relaxedResult } from "./relaxation.ts";

/** Exactly `k` red edges and at most one pair too few, for any `k` from the fewest to the most. */
export async function almostPerfect(
  graph: Graph,
  k: number,
  options: RunOptions = {},
): Promise<AlmostPerfectResult | InfeasibleResult | UnknownResult> {
  const question = exactQuestion("almostPerfect", graph, k, options);

  let partial: Matching | undefined;
  function* climb({ form, walk, heaviest }: Start): Task<void> {
    yield "climbing";
    const [tooLarge] = walk.approach(heaviest.matching, k);
    if (walk.red < k) partial = allowedMatching(form, flipPart(walk, tooLarge, 0, k).arcs);
  }
  const run = await runMethod(question, options, (form) => new Ascent(form, k, climb));

  const { started } = run;
  const matching = partial ?? (started && allowedMatching(started.form, started.method.matching));
  if (started && matching && redCount(graph, matching) === k) {
    const size = partial ? "at most one pair short of a" : "a";
    const explanation = `The matching has exactly ${redEdges(k)} and is ${size} ${matchingNoun(graph, question.cover)}.`;
    return relaxedResult(question, started.form, "almost-perfect", matching, explanation);
  }
  const result = conclude(question, "almost-perfect", findingsOf(run));
  return result.status === "infeasible" ? result : { ...result, status: "unknown" };
}
