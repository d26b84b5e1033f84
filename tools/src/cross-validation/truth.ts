/** What is known of a graph, and the checks that every kind of answer has in common. */
import type { Verdict } from "@exact-matching/certificate";
import { type Cover, type Edge, edgeAt, type Graph } from "@exact-matching/core";
import { requiredPairs } from "@exact-matching/oracle/internal";

export interface Truth {
  readonly graph: Graph;
  readonly cover: Cover;
  /** Every reachable red count, ascending. */
  readonly counts: readonly number[];
  /** The size of an allowed matching. Undefined if there is none. */
  readonly pairs: number | undefined;
  /** The key of each edge. */
  readonly edges: ReadonlySet<string>;
}

/** An answer that contradicts the truth. */
export class Disagreement extends Error {}

/** Far more seconds than any question needs. It turns a search that runs away into a disagreement. */
export const TIME_LIMIT = 120;
/** The ILP may stay undecided. A slow proof from it is not worth the wait. */
export const ILP_TIME_LIMIT = 0.25;

/** Of the trial of one pool or one problem. */
export interface Outcome {
  /** The lines that report a failure. */
  readonly failure?: readonly string[];
  readonly decidedByIlp?: boolean;
}

export function complaintOf(error: unknown): string {
  if (error instanceof Disagreement) return error.message;
  return `throws ${error instanceof Error ? error.stack : error}`;
}

export function truthOf(graph: Graph, cover: Cover, counts: readonly number[]): Truth {
  const keys = Array.from(graph.red, (_, edge) => keyOf(edgeAt(graph, edge)));
  return { graph, cover, counts, pairs: requiredPairs(graph, cover), edges: new Set(keys) };
}

/** The red count of the best answer, or undefined if the question is infeasible. */
export function optimum(
  { counts }: Pick<Truth, "counts">,
  k: number,
  exact: boolean,
): number | undefined {
  return counts.findLast((count) => (exact ? count === k : count <= k));
}

export function demand(holds: boolean, complaint: string): asserts holds {
  if (!holds) throw new Disagreement(complaint);
}

export function demandAccepted(
  verdict: Verdict,
): asserts verdict is Extract<Verdict, { accepted: true }> {
  if (!verdict.accepted) throw new Disagreement(`is rejected by verify: ${verdict.reason}`);
}

/** Demands a matching of the graph with `red` red edges, at most `short` pairs below the cover. */
export function demandMatching(
  truth: Truth,
  matching: readonly Edge[],
  red: number,
  short: number = 0,
): void {
  const { pairs, edges } = truth;
  const { length } = matching;
  demand(pairs !== undefined, "gives a matching, but none covers what it must");
  demand(pairs - short <= length && length <= pairs, `gives ${length} pairs in place of ${pairs}`);
  demand(
    matching.every((pair) => edges.has(keyOf(pair))),
    "gives a pair that is not an edge",
  );
  for (const side of ["left", "right"] as const) {
    const ends = new Set(matching.map((pair) => pair[side]));
    demand(ends.size === length, `matches a ${side} vertex twice`);
  }
  const actual = matching.filter((pair) => pair.color === "red").length;
  demand(actual === red, `says red = ${red} of a matching with ${actual} red edges`);
  demand(short > 0 || truth.counts.includes(red), `reaches ${red}, which the reference lacks`);
}

function keyOf({ left, right, color }: Edge): string {
  return `${color} ${left.length} ${left}${right}`;
}
