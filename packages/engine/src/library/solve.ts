/** Exact Matching for programs: on a graph or a pool, on a file, or on any pairs with a condition. */
import type { ApproximateOptions } from "@exact-matching/approx";
import type {
  AlmostPerfectResult,
  Counts,
  Graph,
  InfeasibleResult,
  Pool,
  PoolCounts,
  PoolResult,
  Result,
  RunOptions,
  TwoSidedResult,
  UnknownResult,
} from "@exact-matching/core";
import type { CountsOptions, SolveOptions } from "@exact-matching/exact";
import type { Provenance } from "../answer/answer.ts";
import type { CheckOptions } from "../answer/check.ts";
import { answerCounts, answerSolve, type Method } from "../answer/solve.ts";
import type { GraphInputOptions, Input } from "../input/options.ts";
import { isSource } from "../input/source.ts";
import { type LoadedGraph, loadGraph } from "../question/graph.ts";
import { admitted, INPUT, SUPERVISION, strangeOptions } from "./options.ts";
import { type Noted, noted } from "./problem.ts";

/** `notes` is there if there is anything to say. */
type Answered<Found> = Promise<Found & Provenance & Partial<Noted>>;
type Solving = SolveOptions & CheckOptions;
type Subject = Graph | Pool | Input;

/** The matching with the most red edges within `k`, with a proof that the checker has accepted. */
export function solve(graph: Graph, k: number, options?: Solving): Answered<Result>;
export function solve(pool: Pool, k: number, options?: Solving): Answered<PoolResult>;
export function solve(
  subject: Subject,
  k: number,
  options?: Solving & GraphInputOptions,
): Answered<Result | PoolResult>;
// Again, because a type that is derived from the function reads its last signature.
export function solve(graph: Graph, k: number, options?: Solving): Promise<Result>;
export function solve(subject: Subject, k: number, options: Solving = {}): Promise<object> {
  return solveAs("solve", "auto", ["exact", "seed"], subject, k, options);
}

/** Every reachable red count. The list carries no certificate. */
export function counts(graph: Graph, options?: CountsOptions): Answered<Counts>;
export function counts(pool: Pool, options?: CountsOptions): Answered<PoolCounts>;
export function counts(
  subject: Subject,
  options?: CountsOptions & GraphInputOptions,
): Answered<Counts | PoolCounts>;
export function counts(graph: Graph, options?: CountsOptions): Promise<Counts>;
export function counts(subject: Subject, options: CountsOptions = {}): Promise<object> {
  return answered("counts", ["seed"], subject, options, (loaded) => answerCounts(loaded, options));
}

/** At least a third of the optimum, by the paper's Algorithm 1. */
export function approximate(
  graph: Graph,
  k: number,
  options: ApproximateOptions & CheckOptions = {},
): Promise<Result> {
  return solveAs("approximate", "approx", ["exact", "forcedEdges", "onStep"], graph, k, options);
}

/** A matching with from k/2 to 3k/2 red edges, whenever one with exactly `k` exists. */
export function twoSided(
  graph: Graph,
  k: number,
  options: RunOptions & CheckOptions = {},
): Promise<TwoSidedResult | InfeasibleResult | UnknownResult> {
  return solveAs("twoSided", "two-sided", [], graph, k, options);
}

/** Exactly `k` red edges, at most one pair short, whenever a full matching with `k` exists. */
export function almostPerfect(
  graph: Graph,
  k: number,
  options: RunOptions & CheckOptions = {},
): Promise<AlmostPerfectResult | InfeasibleResult | UnknownResult> {
  return solveAs("almostPerfect", "almost-perfect", [], graph, k, options);
}

function solveAs<Found>(
  call: string,
  method: Method,
  own: readonly string[],
  subject: Subject,
  k: number,
  options: Solving,
): Promise<Found> {
  const answer = (loaded: Pick<LoadedGraph, "graph">): Promise<{ result: object }> =>
    answerSolve(loaded, k, { ...options, method });
  return answered(call, own, subject, options, answer) as Promise<Found>;
}

async function answered(
  call: string,
  own: readonly string[],
  subject: Subject,
  options: GraphInputOptions & RunOptions,
  answer: (loaded: Pick<LoadedGraph, "graph">) => Promise<{ result: object }>,
): Promise<object> {
  const given = admitted(call, options);
  const isInput =
    isSource(subject) || (given.redWhere !== undefined && !("kind" in Object(subject)));
  const loaded = isInput ? await loadGraph(subject as Input, given) : undefined;
  const { result } = await answer(loaded ?? { graph: subject as Graph | Pool });
  const known = [...own, "cover", ...SUPERVISION, ...(loaded ? [...INPUT, "redWhere"] : [])];
  const said = noted(strangeOptions(call, options, known), loaded?.remarks);
  return said.notes.length > 0 ? { ...result, ...said } : result;
}
