import type { Counts, Graph, RunOptions } from "@exact-matching/core";
import { explainHall, matchingNoun } from "@exact-matching/core/internal/conclusion";
import { checkOptions, checkWhole } from "@exact-matching/core/internal/question";
import { seededRandom, type Task } from "@exact-matching/core/internal/task";
import { runMethod } from "@exact-matching/matching/internal/method";
import { listing } from "./listing.ts";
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
  const pairs = Math.min(graph.leftCount, graph.rightCount);
  const asked = { cover, noun: matchingNoun(graph, cover), pairs };
  return { version: 1, ...listing(asked, root, interrupted, context.risk.total) };
}
