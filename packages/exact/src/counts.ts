import type { Counts, Graph, RunOptions } from "@exact-matching/core";
import { explainHall, explainStop, matchingNoun } from "@exact-matching/core/internal/conclusion";
import { members, progression, toRuns } from "@exact-matching/core/internal/count-set";
import { checkOptions, checkWhole } from "@exact-matching/core/internal/question";
import { seededRandom, type Task } from "@exact-matching/core/internal/task";
import { counted } from "@exact-matching/core/internal/text";
import { runMethod } from "@exact-matching/matching/internal/method";
import { Folding, SHARES } from "./tree/folding.ts";
import { wholeInstance } from "./tree/instance.ts";
import type { Tactics } from "./tree/subproblem.ts";
import { ALL_TACTICS, createContext } from "./tree/tree.ts";

export interface CountsOptions extends RunOptions {
  /** The same seed gives the same answer. The default is 0. */
  readonly seed?: number;
}

/** Every red count that an allowed matching has. */
export function counts(graph: Graph, options: CountsOptions = {}): Promise<Counts> {
  return countsWith(ALL_TACTICS, graph, options);
}

export async function countsWith(
  tactics: Tactics,
  graph: Graph,
  options: CountsOptions,
): Promise<Counts> {
  const cover = checkOptions("counts", graph, options);
  const { seed = 0 } = options;
  checkWhole("counts", "seed", seed);
  const context = createContext(seededRandom(seed), tactics);
  const run = await runMethod({ graph, cover }, options, (form) => {
    const root = context.open(new Folding(wholeInstance(form), SHARES.hasty).instance);
    function* steps(): Task<undefined> {
      yield* root.survey();
    }
    return { root, steps };
  });
  const { hall, stopped: interrupted } = run;
  const root = run.started?.method.root;
  if (hall) {
    const explanation = explainHall(graph, cover, hall);
    return { version: 1, complete: true, counts: [], undecided: [], cover, explanation, hall };
  }
  const reached = root?.reached ?? 0n;
  const possible = root?.possible ?? progression(0, Math.min(graph.leftCount, graph.rightCount));
  const undecided = possible & ~reached;
  const stopped = undecided === 0n ? undefined : (interrupted ?? "too-large");
  const errorBound = context.risk.total;
  const found = counted(members(reached).length, "different red count");
  return {
    version: 1,
    complete: !stopped,
    counts: toRuns(reached),
    undecided: toRuns(undecided),
    cover,
    explanation: stopped
      ? `${explainStop(stopped)} Reached so far: ${found}; undecided: ${members(undecided).length}.`
      : `A ${matchingNoun(graph, cover)} can have ${found}.`,
    ...(stopped && { stopped }),
    ...(errorBound > 0 && { errorBound }),
  };
}
