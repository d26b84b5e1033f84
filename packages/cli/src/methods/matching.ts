/** The solver behind each `--method`. Each is loaded only when it is asked for. */
import type { RelaxedResult, Result, RunOptions, TraceStep } from "@exact-matching/core";
import type { Question } from "@exact-matching/core/internal/question";

export const METHODS = ["auto", "approx", "ilp", "two-sided", "almost-perfect"] as const;
export type Method = (typeof METHODS)[number];

export interface MethodOptions extends RunOptions {
  readonly seed?: number;
  readonly forcedEdges?: number;
  readonly onStep?: (step: TraceStep) => void;
}

export async function solveBy(
  method: Method,
  question: Question,
  { seed, forcedEdges, onStep, ...rest }: MethodOptions,
): Promise<Result | RelaxedResult> {
  const { graph, k, exact, cover } = question;
  const options = { ...rest, cover };
  if (method === "auto") {
    const { solve } = await import("@exact-matching/exact");
    return solve(graph, k, { ...options, exact, seed });
  }
  if (method === "ilp") {
    const { solveByIlp } = await import("./ilp/matching.ts");
    return solveByIlp(question, { ...options, seed });
  }
  const { almostPerfect, approximate, twoSided } = await import("@exact-matching/approx");
  if (method === "approx") return approximate(graph, k, { ...options, exact, forcedEdges, onStep });
  return (method === "two-sided" ? twoSided : almostPerfect)(graph, k, options);
}
