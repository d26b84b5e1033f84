/** A result of `solve` as a few lines for people. */
import type { Edge, Graph, Pool } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";
import type { MatchingResult } from "@exact-matching/engine/internal/matching";
import { aligned, capitalized, leftOutLine, MOST_ROWS, moreRows, paragraphs } from "./layout.ts";

export const TRY_MAXIMUM = "To match as many pairs as possible, add --cover maximum.";

export function matchingLines(
  graph: Graph | Pool,
  result: MatchingResult,
  notes: readonly string[],
): string[] {
  const pairs = result.matching ?? [];
  const shown = pairs.slice(0, MOST_ROWS).map(({ left, right, color }) => [left, right, color]);
  return paragraphs(
    [
      ...[headline(result), result.explanation, ...caveats(result)],
      ...(result.matching ? leftOut(graph, result.matching) : []),
      ...notes,
    ],
    [...aligned(shown), ...moreRows(pairs.length, "pairs")],
  );
}

export function matchingAdvice(result: MatchingResult): string[] {
  return result.status === "infeasible" && result.reason === "cover" ? [TRY_MAXIMUM] : [];
}

/** Says that a claim rests on the randomised argument, if it does. */
export function chanceOfError(errorBound: number | undefined): string[] {
  if (!errorBound) return [];
  const exponent = Math.ceil(Math.log2(errorBound));
  return [`This rests on a randomised test, which errs with probability at most 2^${exponent}.`];
}

function headline({ status, k, exact, red, matching }: MatchingResult): string {
  const title = capitalized(status);
  const isTarget = exact || status === "two-sided" || status === "almost-perfect";
  const goal = `${isTarget ? "target" : "limit"} ${k}`;
  if (red === null || matching === null) {
    return `${title}: ${status === "infeasible" ? "no allowed matching" : "no matching found"} (${goal}).`;
  }
  const found = `${redEdges(red)} in ${counted(matching.length, "pair")}`;
  return `${title}: ${status === "unknown" ? `the best so far has ${found}` : found} (${goal}).`;
}

function caveats(result: MatchingResult): string[] {
  const bound =
    result.status === "unknown" && result.upperBound !== null && !result.exact
      ? [`The optimum has at most ${redEdges(result.upperBound)}.`]
      : [];
  return [...matchingAdvice(result), ...bound, ...chanceOfError(result.errorBound)];
}

function leftOut(graph: Graph | Pool, pairs: readonly Edge[]): string[] {
  if (graph.kind === "pool") return leftOutLine(unmatched(graph.names, pairs, ["left", "right"]));
  return (["left", "right"] as const).flatMap((side) =>
    leftOutLine(unmatched(graph[`${side}Names`], pairs, [side]), side),
  );
}

function unmatched(
  names: readonly string[],
  pairs: readonly Edge[],
  ends: readonly ("left" | "right")[],
): string[] {
  if (names.length === ends.length * pairs.length) return [];
  const matched = new Set(ends.flatMap((end) => pairs.map((pair) => pair[end])));
  return names.filter((name) => !matched.has(name));
}
