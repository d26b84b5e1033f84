import { verify } from "@exact-matching/certificate";
import { ArgumentError, type Assignment, type Table } from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import {
  type Balance,
  balanceOf,
  handoutSheets,
  type People,
  peopleLines,
  peopleOf,
  unitsTable,
} from "@exact-matching/report/internal/handouts";
import type { BuiltProblem } from "@exact-matching/rules";

export interface Handouts {
  /** Who got which choice, who is worst off and who is left out. Absent without a solution. */
  readonly people?: People;
  /** The same in sentences. */
  readonly summary: readonly string[];
  /** For each column that a distance compares, its standardised mean difference before and after. */
  readonly balance: readonly Balance[];
  /** A row for each name, with its group. */
  readonly units: Table;
  /** For `writeWorkbook`: the pairs, lists, who is left out, and a summary. */
  readonly sheets: readonly Table[];
}

/** Takes what `buildProblem` or `openProblem` gave, with a result for it. */
export function handouts(allocation: BuiltProblem & { readonly result: Assignment }): Handouts {
  checkObject("handouts", "the problem and its result", allocation);
  const verdict = verify(allocation.problem, allocation.result);
  if (!verdict.accepted) {
    throw new ArgumentError(`handouts: the result is not one of this problem (${verdict.reason})`);
  }
  return {
    people: peopleOf(allocation),
    summary: peopleLines(allocation),
    balance: balanceOf(allocation),
    units: unitsTable(allocation),
    sheets: handoutSheets(allocation),
  };
}
