/** A result of `assign` as lines for people. The sentences are those of the report. */
import type { Assignment, Solution } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import type { LoadedProblem } from "@exact-matching/engine/internal/assignment";
import {
  type Allocation,
  balanceRows,
  peopleLines,
} from "@exact-matching/report/internal/handouts";
import {
  assignmentHeadline,
  assignmentRemarks,
  goalInWords,
  useInWords,
} from "@exact-matching/report/internal/wording";
import { conflictLines } from "./conflict.ts";
import { aligned, capitalized, fitted, MOST_ROWS, moreRows, paragraphs } from "./layout.ts";
import { ruleList } from "./rule-list.ts";

export function assignmentLines(loaded: LoadedProblem, allocation: Allocation): string[] {
  const { result } = allocation;
  const headline = assignmentHeadline(result);
  const goals = result.goals.map((outcome) => [outcome.goal, goalInWords(outcome)] as const);
  return paragraphs(
    [
      `${capitalized(result.status)}: ${headline[0].toLowerCase()}${headline.slice(1)}`,
      ...assignmentRemarks(result),
    ],
    result.status === "infeasible"
      ? conflictLines(allocation, result)
      : ruleList(result, goals.length > 1 ? "Goals, in order" : "Goal", goals),
    [...(allocation.whyLines ?? [])],
    peopleLines(allocation),
    result.pairs ? solutionLines(loaded, result, balanceRows(allocation)) : [],
    loaded.remarks.notes,
  );
}

function solutionLines(
  loaded: LoadedProblem,
  result: Assignment & Solution,
  balance: readonly string[][],
): string[] {
  const uses = result.limits.map((use) => [use.rule, useInWords(use)] as const);
  return paragraphs(
    ruleList(result, "Limits", uses),
    balance.length > 0 ? ["Balance:", ...aligned(balance)] : [],
    result.pairs.length > 0 ? pairLines(loaded, result) : [],
  );
}

/** The names come first, wherever the file has them, and then the columns that goals are about. */
function pairLines(
  { rowsOf, sides, problem }: LoadedProblem,
  { pairs, goals }: Assignment & Solution,
): string[] {
  const { columns, rowCount, left, right } = rowsOf(pairs.slice(0, MOST_ROWS));
  const words = new Set(goals.flatMap(({ goal }) => goal.toLowerCase().split(" ")));
  const aims = columns.filter(({ heading }) => words.has(heading.toLowerCase()));
  const ordered = [...new Set([columns[left], columns[right], ...aims, ...columns])];
  const rows = [
    ordered.map(({ heading }, at) =>
      at < 2 && !problem.pool ? [sides.left, sides.right][at] : heading,
    ),
    ...Array.from({ length: rowCount }, (_, row) => ordered.map((column) => cellText(column, row))),
  ];
  return [...fitted(rows), ...moreRows(pairs.length, "pairs")];
}
