/** A trial puts one graph to the methods. This file runs one, and explains it if it fails. */
import { type Cover, edgeAt, type Graph } from "@exact-matching/core";
import { type Method, methods } from "./methods.ts";
import { shrink } from "./shrink.ts";
import type { Solvers } from "./solvers.ts";
import { complaintOf, type Truth, truthOf } from "./truth.ts";

export interface Trial {
  readonly name: string;
  /** Of the graph, if it is generated, and of the solvers. */
  readonly seed: number;
  readonly graph: Graph;
  readonly covers: readonly Cover[];
  /** The reachable red counts, ascending. */
  readonly reference: (graph: Graph, cover: Cover) => number[] | Promise<number[]>;
  /** Whether `reference` knows other graphs than this one. */
  readonly shrinkable: boolean;
  /** The values of k at which a method is asked. */
  readonly limits: (method: Method, truth: Truth) => readonly number[];
}

export interface Failure {
  readonly graph: Graph;
  readonly cover: Cover;
  readonly method: Method;
  readonly k: number;
  readonly complaint: string;
}

/** Shrinking settles for what it has after this long. */
const SHRINK_SECONDS = 10;

/** The first disagreement, on as small a graph as still shows it. */
export async function runTrial(trial: Trial, solvers: Solvers): Promise<Failure | undefined> {
  const all = Object.keys(methods) as Method[];
  for (const cover of trial.covers) {
    const failure = await firstFailure(trial, solvers, cover, all);
    if (!failure) continue;
    if (!trial.shrinkable) return failure;
    const retry = (graph: Graph): Promise<Failure | undefined> =>
      firstFailure({ ...trial, graph }, solvers, cover, [failure.method]);
    return shrink(failure, retry, SHRINK_SECONDS);
  }
  return undefined;
}

/** The lines that report a failure. The graph is JSON, since CSV would lose isolated vertices. */
export function describeFailure(trial: Trial, failure: Failure): string[] {
  const { graph, cover, method, k, complaint } = failure;
  const question = method === "counts" ? `cover ${cover}` : `k = ${k}, cover ${cover}`;
  const lines = [
    `FAILED ${trial.name}, seed ${trial.seed}`,
    `  ${method} (${question}) ${complaint}`,
  ];
  if (!trial.shrinkable) return lines;
  const edges = Array.from(graph.red, (_, edge) => JSON.stringify(edgeAt(graph, edge)));
  return [
    ...lines,
    `  on this graph, shrunk from ${trial.graph.edgeCount} edges to ${graph.edgeCount}:`,
    "  graphFromEdges([",
    ...edges.map((edge) => `    ${edge},`),
    `  ], ${JSON.stringify({ left: graph.leftNames, right: graph.rightNames })})`,
  ];
}

async function firstFailure(
  { graph, seed, reference, limits }: Trial,
  solvers: Solvers,
  cover: Cover,
  asked: readonly Method[],
): Promise<Failure | undefined> {
  // A reference that throws is a failure to count, and it is reported as one.
  let place: Pick<Failure, "method" | "k"> = { method: "counts", k: 0 };
  try {
    const truth = truthOf(graph, cover, await reference(graph, cover));
    for (const method of asked) {
      for (const k of method === "counts" ? [0] : limits(method, truth)) {
        place = { method, k };
        await methods[method]({ solvers, truth, k, seed });
      }
    }
    return undefined;
  } catch (error) {
    const complaint = complaintOf(error);
    return { graph, cover, ...place, complaint };
  }
}
