/**
 * El Maalouly's two-sided approximation (Section 2.3 of the paper). While M has fewer than k/2 red
 * edges, a positive cycle with at most k positive edges cannot take it past 3k/2, and one exists if
 * any perfect matching has exactly k. Two departures: the shortcuts come first, which usually end
 * near k, and the budget is 3k/2 - |R(M)|, which is never less than k.
 */
import {
  type Graph,
  type InfeasibleResult,
  type RunOptions,
  redCount,
  type TwoSidedResult,
  type UnknownResult,
} from "@exact-matching/core";
import { conclude, matchingNoun, redEdges } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import { allowedMatching } from "@exact-matching/matching/internal/maximum";
import { findingsOf, runMethod } from "@exact-matching/matching/internal/method";
import { Work } from "@exact-matching/matching/internal/network";
import { Ascent, type Start } from "./ascent.ts";
import { takeShortcuts } from "./climb/shortcuts.ts";
import { exhaustCycles } from "./cycles/positive-cycle.ts";
import { exactQuestion, relaxedResult } from "./relaxation.ts";

/** A matching with from k/2 to 3k/2 red edges, whenever one with exactly `k` exists. */
export async function twoSided(
  graph: Graph,
  k: number,
  options: RunOptions = {},
): Promise<TwoSidedResult | InfeasibleResult | UnknownResult> {
  const question = exactQuestion("twoSided", graph, k, options);
  const [least, most] = [Math.ceil(k / 2), k + Math.floor(k / 2)];

  function* climb({ walk, heaviest }: Start): Task<void> {
    yield* takeShortcuts(walk, heaviest.matching, k);
    yield* exhaustCycles(walk, heaviest, most, new Work(), least);
  }
  const run = await runMethod(question, options, (form) => new Ascent(form, k, climb));

  const result = conclude(question, "two-sided", findingsOf(run));
  if (result.status === "infeasible") return result;
  const { started } = run;
  const matching = started && allowedMatching(started.form, started.method.matching);
  const red = matching ? redCount(graph, matching) : -1;
  if (started && matching && red >= least && red <= most) {
    const explanation = `The red count lies between k/2 and 3k/2, for k = ${k}.`;
    return relaxedResult(question, started.form, "two-sided", matching, explanation);
  }
  const stuck = `The climb is stuck below k/2. By El Maalouly's theorem no ${matchingNoun(graph, question.cover)} then has exactly ${redEdges(k)}, but this method has no certificate for that.`;
  return { ...result, status: "unknown", explanation: run.stopped ? result.explanation : stuck };
}
