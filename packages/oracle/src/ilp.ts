import { type Cover, type Graph, type Matching, redCount } from "@exact-matching/core";
import { checkQuestion } from "@exact-matching/core/internal/question";
import { runGlpk } from "./glpk.ts";
import { integerProgram, matchingOfSolution } from "./program.ts";
import { requiredPairs } from "./required-pairs.ts";

export interface IlpOptions {
  /** Whether only `k` itself will do. */
  readonly exact?: boolean;
  /** The default is "smaller-side". */
  readonly cover?: Cover;
  /** In seconds. GLPK looks at the clock only now and then, and may run well past it. */
  readonly timeLimit?: number;
}

/** "optimal" and "infeasible" rest on GLPK's word. Every matching has been checked. */
export type IlpResult =
  | { readonly status: "optimal"; readonly matching: Matching; readonly red: number }
  | { readonly status: "infeasible" }
  /** The search ended early, with the best allowed matching so far if there is one. */
  | { readonly status: "unknown"; readonly matching?: Matching; readonly red?: number };

/** The allowed matching with the most red edges up to `k`, by branch and bound on glpk.js. */
export async function solveIlp(
  graph: Graph,
  k: number,
  options: IlpOptions = {},
): Promise<IlpResult> {
  const question = checkQuestion("solveIlp", graph, k, options);
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  const pairs = requiredPairs(graph, question.cover);
  if (pairs === undefined || (question.exact && k > pairs)) return { status: "infeasible" };
  // A graph without edges has a program without columns, on which GLPK aborts.
  if (pairs === 0) {
    return { status: "optimal", matching: new Int32Array(graph.leftCount).fill(-1), red: 0 };
  }

  const program = integerProgram(question, pairs);
  const outcome = await runGlpk(program, deadline);
  if (outcome.status === "infeasible") return { status: "infeasible" };
  if (outcome.status === "undecided") return { status: "unknown" };
  const matching = matchingOfSolution(program, outcome.valueAt);
  const red = redCount(graph, matching);
  // A matching that reaches the limit is optimal even if GLPK had no time left to notice.
  const proved = outcome.status === "optimal" || red === k;
  return { status: proved ? "optimal" : "unknown", matching, red };
}
