/** The solver behind each `--method` of `solve`. Each is loaded only when it is asked for. */
import type { Graph, Pool, RunOptions, TraceStep } from "@exact-matching/core";
import type { Question } from "@exact-matching/core/internal/question";
import type { MatchingResult } from "../answers/matching.ts";

export const METHODS = ["auto", "approx", "ilp", "two-sided", "almost-perfect"] as const;
export type Method = (typeof METHODS)[number];

/** The others rest on the paper, which needs two sides. */
export const POOL_METHODS: readonly Method[] = ["auto", "ilp"];

export interface MethodOptions extends RunOptions {
  readonly seed?: number;
  readonly forcedEdges?: number;
  readonly onStep?: (step: TraceStep) => void;
}

export async function solveBy(
  method: Method,
  graph: Graph | Pool,
  { k, exact, cover }: Omit<Question, "graph">,
  { seed, forcedEdges, onStep, ...rest }: MethodOptions,
): Promise<MatchingResult> {
  const options = { ...rest, cover };
  if (method === "auto") {
    const { solve } = await import("@exact-matching/exact");
    return solve(graph, k, { ...options, exact, seed });
  }
  if (graph.kind === "pool") {
    const { solvePoolByIlp } = await import("./ilp/pool.ts");
    return solvePoolByIlp(graph, k, { ...options, exact, seed });
  }
  if (method === "ilp") {
    const { solveByIlp } = await import("./ilp/matching.ts");
    return solveByIlp({ graph, k, exact, cover }, { ...options, seed });
  }
  const { almostPerfect, approximate, twoSided } = await import("@exact-matching/approx");
  if (method === "approx") return approximate(graph, k, { ...options, exact, forcedEdges, onStep });
  return (method === "two-sided" ? twoSided : almostPerfect)(graph, k, options);
}
