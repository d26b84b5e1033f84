/** A result as a few lines for people. */
import type { Edge, RelaxedResult, Result } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted, printable } from "@exact-matching/core/internal/text";

/** More pairs than this would push the answer off the screen. */
const MOST_PAIRS = 20;
/** A longer name does not widen its column. */
const WIDEST_COLUMN = 32;

export function answerLines(
  result: Result | RelaxedResult,
  reading: readonly string[],
): readonly string[] {
  const pairs = result.matching ?? [];
  return [
    headline(result),
    result.explanation,
    ...remarks(result),
    ...reading,
    ...(pairs.length > 0 ? ["", ...table(pairs.slice(0, MOST_PAIRS))] : []),
    ...(pairs.length > MOST_PAIRS
      ? [
          `… and ${pairs.length - MOST_PAIRS} more. --output FILE.csv or --json gives all the pairs.`,
        ]
      : []),
  ];
}

/** Says that a claim rests on the randomised argument, if it does. */
export function chanceOfError(errorBound: number | undefined): string[] {
  if (!errorBound) return [];
  const exponent = Math.ceil(Math.log2(errorBound));
  return [`This rests on a randomised test, which errs with probability at most 2^${exponent}.`];
}

export const TRY_MAXIMUM = "To match as many pairs as possible, add --cover maximum.";

function headline({ status, k, exact, red, matching }: Result | RelaxedResult): string {
  const title = status[0].toUpperCase() + status.slice(1);
  const isTarget = exact || status === "two-sided" || status === "almost-perfect";
  const goal = `${isTarget ? "target" : "limit"} ${k}`;
  if (red === null || matching === null) {
    return `${title}: ${status === "infeasible" ? "no allowed matching" : "no matching found"} (${goal}).`;
  }
  const found = `${redEdges(red)} in ${counted(matching.length, "pair")}`;
  return `${title}: ${status === "unknown" ? `the best so far has ${found}` : found} (${goal}).`;
}

function remarks(result: Result | RelaxedResult): string[] {
  if (result.status === "infeasible" && result.reason === "cover") return [TRY_MAXIMUM];
  const bound =
    result.status === "unknown" && result.upperBound !== null && !result.exact
      ? [`The optimum has at most ${redEdges(result.upperBound)}.`]
      : [];
  return [...bound, ...chanceOfError(result.errorBound)];
}

function table(pairs: readonly Edge[]): string[] {
  const left = column(pairs.map((pair) => pair.left));
  const right = column(pairs.map((pair) => pair.right));
  return pairs.map(({ color }, row) => `  ${left[row]}  ${right[row]}  ${color}`);
}

function column(names: readonly string[]): string[] {
  const cells = names.map(printable);
  const width = Math.min(WIDEST_COLUMN, Math.max(...cells.map((cell) => cell.length)));
  return cells.map((cell) => cell.padEnd(width));
}
