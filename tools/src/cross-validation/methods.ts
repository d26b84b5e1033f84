/** What each method promises, as a check that throws a `Disagreement` when it is broken. */
import { namedPairs, type RelaxedResult, type Result } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import type { Solvers } from "./solvers.ts";
import {
  demand,
  demandAccepted,
  demandMatching,
  ILP_TIME_LIMIT,
  optimum,
  type Truth,
  TIME_LIMIT as timeLimit,
} from "./truth.ts";

export interface Query {
  readonly solvers: Solvers;
  readonly truth: Truth;
  readonly k: number;
  readonly seed: number;
}

export const methods = {
  counts: checkCounts,
  solve: (query: Query) => checkSolve(query, false),
  "solve, exact": (query: Query) => checkSolve(query, true),
  approximate: (query: Query) => checkApproximate(query, false),
  "approximate, exact": (query: Query) => checkApproximate(query, true),
  algorithm1: checkAlgorithm1,
  twoSided: checkTwoSided,
  almostPerfect: checkAlmostPerfect,
  solveIlp: (query: Query) => checkIlp(query, false),
  "solveIlp, exact": (query: Query) => checkIlp(query, true),
} satisfies Record<string, (query: Query) => void | Promise<void>>;

export type Method = keyof typeof methods;

async function checkCounts({ solvers, truth, seed }: Query): Promise<void> {
  const answer = await solvers.counts(truth.graph, { cover: truth.cover, seed, timeLimit });
  demand(answer.complete && answer.undecided.length === 0, `is incomplete: ${answer.explanation}`);
  const listed = new Set(members(fromRuns(answer.counts)));
  for (const count of truth.counts) demand(listed.delete(count), `misses the count ${count}`);
  demand(listed.size === 0, `lists the count ${[...listed][0]}, which the reference lacks`);
}

async function checkSolve(query: Query, exact: boolean): Promise<void> {
  const { solvers, truth, k, seed } = query;
  const { graph, cover } = truth;
  const result = await solvers.solve(graph, k, { exact, cover, seed, timeLimit });
  demand(
    result.status === "optimal" || result.status === "infeasible",
    `ends as ${result.status}: ${result.explanation}`,
  );
  if (exact && result.status === "infeasible" && result.reason === "count") {
    demand(result.nearest !== undefined, "does not name the nearest counts");
  }
  demandTrue(query, exact, result);
}

async function checkApproximate(query: Query, exact: boolean): Promise<void> {
  const { solvers, truth, k } = query;
  const { graph, cover } = truth;
  const result = await solvers.approximate(graph, k, { exact, cover, timeLimit });
  // A third of exactly k is no answer, and without `exact` the guarantee is always owed.
  demand(
    result.status !== (exact ? "approximate" : "unknown"),
    `ends as ${result.status}: ${result.explanation}`,
  );
  demandTrue(query, exact, result);
}

/** Theorem 1. The paper's algorithm knows perfect matchings only, so one cover is enough. */
function checkAlgorithm1({ solvers, truth, k }: Query): void {
  const { graph, cover } = truth;
  if (cover !== "smaller-side" || graph.leftCount !== graph.rightCount) return;
  const run = solvers.algorithm1(graph, k);
  if (run.outcome === "infeasible") {
    demand(optimum(truth, k, false) === undefined, "says infeasible, but a matching is within k");
    return;
  }
  demandMatching(truth, namedPairs(graph, run.matching), run.red);
  if (run.outcome === "bottom") demand(!truth.counts.includes(k), "gives up, but k is reachable");
  else demand(k <= 3 * run.red && run.red <= k, `gives ${run.red}, outside k/3 to k`);
}

async function checkTwoSided(query: Query): Promise<void> {
  const { solvers, truth, k } = query;
  const result = await solvers.twoSided(truth.graph, k, { cover: truth.cover, timeLimit });
  if (result.status !== "two-sided") {
    demand(!truth.counts.includes(k), `ends as ${result.status}, but k is reachable`);
    return demandTrue(query, result.exact, result);
  }
  demandMatching(truth, result.matching, result.red);
  demand(
    k <= 2 * result.red && 2 * result.red <= 3 * k,
    `gives ${result.red}, outside k/2 to 3k/2`,
  );
  demandVerified(query, result);
}

async function checkAlmostPerfect(query: Query): Promise<void> {
  const { solvers, truth, k } = query;
  const result = await solvers.almostPerfect(truth.graph, k, { cover: truth.cover, timeLimit });
  if (result.status !== "almost-perfect") {
    const inRange = truth.counts[0] <= k && k <= truth.counts[truth.counts.length - 1];
    demand(!inRange, `ends as ${result.status}, but k is between the fewest and the most`);
    return demandTrue(query, result.exact, result);
  }
  demandMatching(truth, result.matching, result.red, 1);
  demand(result.red === k, `gives ${result.red} red edges in place of k`);
  demandVerified(query, result);
}

async function checkIlp({ solvers, truth, k }: Query, exact: boolean): Promise<void> {
  const { graph, cover } = truth;
  const result = await solvers.solveIlp(graph, k, { exact, cover, timeLimit: ILP_TIME_LIMIT });
  const best = optimum(truth, k, exact);
  if (result.status === "infeasible") {
    return demand(best === undefined, `says infeasible, but the optimum is ${best}`);
  }
  if (result.matching === undefined || result.red === undefined) return;
  demandMatching(truth, namedPairs(graph, result.matching), result.red);
  demand(
    best !== undefined && (result.status === "optimal" ? result.red === best : result.red <= best),
    `says ${result.status} with ${result.red}, but the optimum is ${best ?? "none"}`,
  );
}

/** Demands that everything the result says is so, however little it says. */
function demandTrue(query: Query, exact: boolean, result: Result): void {
  const { truth, k } = query;
  const best = optimum(truth, k, exact);
  const shown = `the optimum is ${best ?? "none"}`;
  demand(result.exact === exact, "answers another question");
  if (result.status === "infeasible") {
    demand(best === undefined, `says infeasible, but ${shown}`);
    demand(
      (result.reason === "cover") === (truth.pairs === undefined),
      `wrongly blames the ${result.reason}`,
    );
    if (result.nearest) {
      const below = optimum(truth, k, false) ?? null;
      const above = truth.counts.find((count) => count > k) ?? null;
      demand(
        result.nearest.below === below && result.nearest.above === above,
        `names ${JSON.stringify(result.nearest)} in place of ${below} and ${above}`,
      );
    }
  } else {
    const { status, matching, red, upperBound } = result;
    if (matching !== null && red !== null) {
      demandMatching(truth, matching, red);
      demand(red <= k, `exceeds the limit with ${red}`);
      demand(status !== "optimal" || red === best, `says optimal with ${red}, but ${shown}`);
      demand(status !== "approximate" || 3 * red >= (best ?? 0), `gives only ${red}, and ${shown}`);
    }
    demand((upperBound ?? k) >= (best ?? 0), `gives the bound ${upperBound}, but ${shown}`);
  }
  demandVerified(query, result);
}

/** The checker gets the result as a user's file would hold it, and is itself held to the truth. */
function demandVerified({ solvers, truth, k }: Query, result: Result | RelaxedResult): void {
  demand(result.k === k && result.cover === truth.cover, "answers another question");
  const verdict = solvers.verify(truth.graph, JSON.parse(JSON.stringify(result)));
  demandAccepted(verdict);
  if (verdict.possible) {
    const possible = new Set(members(fromRuns(verdict.possible)));
    const lost = truth.counts.find((count) => !possible.has(count));
    demand(lost === undefined, `convinces verify that the reachable count ${lost} is impossible`);
  }
}
