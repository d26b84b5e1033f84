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
import { matchingNoun, redEdges } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import { flipPart } from "./climb/partial-flip.ts";
import { allowedMatching, exactQuestion, MethodRun, type Start } from "./run.ts";

/** Exactly `k` red edges and at most one pair too few, for any `k` from the fewest to the most. */
export async function almostPerfect(
  graph: Graph,
  k: number,
  options: RunOptions = {},
): Promise<AlmostPerfectResult | InfeasibleResult | UnknownResult> {
  const question = exactQuestion("almostPerfect", graph, k, options);
  const run = new MethodRun(question, "almost-perfect");

  let partial: Matching | undefined;
  function* climb({ form, position, heaviest }: Start): Task<void> {
    yield "climbing";
    const [tooLarge] = position.approach(heaviest.assignment, k);
    if (position.red < k) partial = allowedMatching(form, flipPart(position, tooLarge, 0, k).arcs);
  }
  await run.perform(options, climb);

  const matching = partial ?? run.matching();
  if (matching && redCount(graph, matching) === k) {
    const size = partial ? "at most one pair short of a" : "a";
    const explanation = `The matching has exactly ${redEdges(k)} and is ${size} ${matchingNoun(graph, question.cover)}.`;
    return run.relaxed("almost-perfect", matching, explanation);
  }
  const result = run.conclude();
  return result.status === "infeasible" ? result : { ...result, status: "unknown" };
}
