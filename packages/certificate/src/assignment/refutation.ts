/** Walks a refutation's tree of cases, and requires a contradiction at every leaf. */
import {
  assignmentProofLimits,
  firstRows,
  type Program,
  variableCount,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../field.ts";
import { pace } from "../pace.ts";
import { type Band, Case, type Row } from "./case.ts";
import { Combination } from "./combination.ts";
import { KeptRows } from "./kept-rows.ts";
import { addOddSets } from "./odd-sets.ts";
import { assume, bound, cut } from "./steps.ts";

/** The least and the greatest value that a goal's row may have. */
export type Range = readonly [number, number];

/** Shows that nothing keeps the limits with the first goals in these ranges. */
export function* refute(problem: Program, ranges: readonly Range[], proof: Field): Task<void> {
  checkSize(proof);
  const known = rootCase(problem, ranges);
  const byRow: number[] = [];
  const keptRows = new KeptRows();
  const isDue = pace();
  const secondCases: (() => void)[] = [];
  let isClosed = false;
  for (const node of proof.items()) {
    if (isClosed) throw node.fault("follows the last case");
    for (const step of node.get("steps").items()) {
      if (known.refuted) break;
      if (isDue(known.open.count + 100)) yield;
      while (byRow.length < known.rows.length) byRow.push(0);
      const combination = new Combination(step, known.rows.length);
      const sum = combination.sum(known, byRow);
      const sets = step.get("oddSets");
      if (step.get("rule").oneOf(["bound", "cut"]) === "cut") cut(known, step, sum);
      else {
        const whole = sets.present ? addOddSets(sum, sets, problem, known) : sum;
        const kept = step.get("kept");
        if (kept.present) yield* keptRows.bound(known, combination, whole, kept);
        else bound(known, combination, whole);
      }
      combination.clear(byRow);
    }
    if (isDue(known.open.count + 100)) yield;

    const branch = node.get("branch");
    if (branch.present) {
      const restore = known.checkpoint();
      secondCases.push(() => {
        restore();
        if (!known.refuted) assume(known, branch, false);
      });
      if (!known.refuted) assume(known, branch, true);
    } else {
      if (!known.refuted) throw node.fault("reaches no contradiction");
      isClosed = secondCases.length === 0;
      secondCases.pop()?.();
    }
  }
  if (!isClosed) throw proof.fault("leaves a case open");
}

function checkSize(proof: Field): void {
  const { nodes, numbers } = assignmentProofLimits;
  if (proof.list().length > nodes) throw proof.fault(`has more than the limit of ${nodes} nodes`);
  let size = 0;
  for (const node of proof.items()) {
    for (const step of node.get("steps").items()) {
      const kept = step.get("kept");
      size += 2 * step.get("rows").list().length + (kept.present ? kept.list().length : 0);
    }
  }
  if (size > numbers) throw proof.fault(`has more than the limit of ${numbers} numbers`);
}

function rootCase(problem: Program, ranges: readonly Range[]): Case {
  const { limits, goals } = problem;
  const first = firstRows(problem);
  const finite = (value: number): bigint | undefined =>
    Number.isFinite(value) ? BigInt(value) : undefined;
  const rows: Row[] = [];
  const bands: Band[] = [];
  function addRow(lower: number, upper: number): void {
    rows.push({ lower: finite(lower), upper: finite(upper), fixed: 0n });
  }
  for (const [number, { lower, upper, terms }] of limits.entries()) {
    for (let row = 0; row < lower.length; row++) addRow(lower[row], upper[row]);
    for (const list of terms)
      bands.push({ ...list, firstRow: first[number], size: list.row.length });
  }
  for (const [number, { coefficient }] of goals.entries()) {
    bands.push({ firstRow: rows.length, size: coefficient.length, coefficient });
    addRow(...(ranges[number] ?? [-Infinity, Infinity]));
  }
  const known = new Case(rows, { count: variableCount(problem), bands });
  known.refuted = limits.some(({ lower, upper }) => lower.some((least, at) => least > upper[at]));
  return known;
}
