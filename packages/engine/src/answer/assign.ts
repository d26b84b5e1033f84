/** From a problem to its best pairs, checked. */
import { type OptimizeOptions, optimize } from "@exact-matching/assign";
import type { Assignment, Problem, StopReason, Table } from "@exact-matching/core";
import { writeLp } from "@exact-matching/core/internal/integer-program";
import type { Allocation } from "@exact-matching/report/internal/handouts";
import { joinRemarks, type Remarks, remarkLines } from "../input/remarks.ts";
import type { AskOracle } from "../oracle/oracle.ts";
import type { LoadedProblem } from "../question/problem.ts";
import { type Answer, stamped } from "./answer.ts";
import { afterSearch, type CheckOptions, checked } from "./check.ts";

export interface AssignRun extends OptimizeOptions, CheckOptions {
  /** Takes the pairs from an integer program, for comparison. */
  readonly oracle?: AskOracle;
}

export interface AssignAnswer extends Answer<Assignment> {
  /** Those on the input, and what only the answer shows. */
  readonly remarks: Remarks;
  /** What the hand-outs of `report` are made from. */
  readonly allocation: Allocation;
  /** A row for each name, with its group. */
  units(): Promise<Table>;
}

export async function answerAssign(
  loaded: LoadedProblem,
  options: AssignRun = {},
): Promise<AssignAnswer> {
  const { problem, reading, rowsOf } = loaded;
  const started = performance.now();
  const found = options.oracle
    ? await (await import("../oracle/assignment.ts")).assignByIlp(options.oracle, problem, options)
    : await optimize(problem, options);
  const standing = { goal: null, value: null, bound: null, gap: null };
  const { result, verdict } = await checked(problem, stamped(found, "assign", reading), unproved, {
    ...options,
    onProgress: afterSearch(options.onProgress, started, standing),
  });
  const remarks = joinRemarks(loaded.remarks, { warnings: loaded.warnOf(result.pairs ?? []) });
  const allocation = { ...loaded, notes: remarkLines(remarks), result };
  return {
    result,
    verdict,
    remarks,
    allocation,
    sheets: async () => (await handouts()).handoutSheets(allocation),
    units: async () => (await handouts()).unitsTable(allocation),
    rows: async () => rowsOf(result.pairs ?? []),
    async page(supervision) {
      const { assignmentPage } = await import("@exact-matching/report/internal/pages");
      return assignmentPage({ ...allocation, ...supervision }, verdict);
    },
  };
}

function handouts(): Promise<typeof import("@exact-matching/report/internal/handouts")> {
  return import("@exact-matching/report/internal/handouts");
}

const PROVED = ["gap", "conflict", "minimal", "culprits", "repairs", "tie"];

function unproved<Result extends Assignment>(result: Result, stopped: StopReason): Result {
  const kept = Object.entries(result).filter(([key]) => !PROVED.includes(key));
  return {
    ...(Object.fromEntries(kept) as Result),
    status: "unknown",
    stopped,
    goals: result.goals.map((outcome) => ({ ...outcome, bound: null })),
    certificate: {},
  };
}

/** An LP file has one goal. It is the last one that the result can hold all earlier goals for. */
export function integerProgram(
  problem: Problem,
  { goals }: Assignment,
): { file: Iterable<string>; goal: number } {
  const held: number[] = [];
  for (const { value, bound } of goals.slice(0, -1)) {
    if (value === null || value !== bound) break;
    held.push(value);
  }
  return { file: writeLp(problem, { held }), goal: held.length };
}
