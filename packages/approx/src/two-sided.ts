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
import { matchingNoun, redEdges } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import { Effort } from "./climb/effort.ts";
import { takeShortcuts } from "./climb/shortcuts.ts";
import { exhaustCycles } from "./cycles/positive-cycle.ts";
import { exactQuestion, MethodRun, type Start } from "./run.ts";

/** A matching with from k/2 to 3k/2 red edges, whenever one with exactly `k` exists. */
export async function twoSided(
  graph: Graph,
  k: number,
  options: RunOptions = {},
): Promise<TwoSidedResult | InfeasibleResult | UnknownResult> {
  const question = exactQuestion("twoSided", graph, k, options);
  const run = new MethodRun(question, "two-sided");
  const [least, most] = [Math.ceil(k / 2), k + Math.floor(k / 2)];

  function* climb({ position, heaviest }: Start): Task<void> {
    yield* takeShortcuts(position, heaviest.assignment, k);
    yield* exhaustCycles(position, heaviest, most, new Effort(), least);
  }
  await run.perform(options, climb);

  const result = run.conclude();
  if (result.status === "infeasible") return result;
  const matching = run.matching();
  const red = matching ? redCount(graph, matching) : -1;
  if (matching && red >= least && red <= most) {
    const explanation = `The red count lies between k/2 and 3k/2, for k = ${k}.`;
    return run.relaxed("two-sided", matching, explanation);
  }
  const stuck = `The climb is stuck below k/2. By El Maalouly's theorem no ${matchingNoun(graph, question.cover)} then has exactly ${redEdges(k)}, but this method has no certificate for that.`;
  return { ...result, status: "unknown", explanation: run.stopped ? result.explanation : stuck };
}
