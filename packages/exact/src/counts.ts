import type { Counts, Graph, Pool, PoolCounts, RunOptions } from "@exact-matching/core";
import { explainHall, matchingNoun } from "@exact-matching/core/internal/conclusion";
import { isPool } from "@exact-matching/core/internal/pool";
import { checkOptions } from "@exact-matching/core/internal/question";
import type { Task } from "@exact-matching/core/internal/task";
import { runMethod } from "@exact-matching/matching/internal/method";
import { listing } from "./listing.ts";
import { poolCountsWith } from "./pool/solve.ts";
import { seededContext } from "./seed.ts";
import { wholeInstance } from "./subproblem/instance.ts";
import type { Tactics } from "./subproblem/subproblem.ts";
import { Folding, SHARES } from "./tree/folding.ts";
import { ALL_TACTICS } from "./tree/tree.ts";

export interface CountsOptions extends RunOptions {
  /** The same seed gives the same answer. The default is 0. */
  readonly seed?: number;
}

/** Every red count that an allowed matching has. */
export function counts(graph: Graph, options?: CountsOptions): Promise<Counts>;
export function counts(pool: Pool, options?: CountsOptions): Promise<PoolCounts>;
export function counts(
  subject: Graph | Pool,
  options?: CountsOptions,
): Promise<Counts | PoolCounts>;
// Again, because a type that is derived from the function reads its last signature.
export function counts(graph: Graph, options?: CountsOptions): Promise<Counts>;
export function counts(
  subject: Graph | Pool,
  options: CountsOptions = {},
): Promise<Counts | PoolCounts> {
  return isPool(subject)
    ? poolCountsWith(ALL_TACTICS, subject, options)
    : countsWith(ALL_TACTICS, subject, options);
}

export async function countsWith(
  tactics: Tactics,
  graph: Graph,
  options: CountsOptions,
): Promise<Counts> {
  const cover = checkOptions("counts", graph, options);
  const context = seededContext("counts", tactics, options);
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
