/** From a problem to its best pairs, checked; or to its conflict, with advice. */
import type { Assignment, Problem, Table } from "@exact-matching/core";
import { writeLp } from "@exact-matching/core/internal/integer-program";
import type { Allocation } from "@exact-matching/report/internal/handouts";
import type { Predicate } from "@exact-matching/rules";
import { joinRemarks, type Remarks, remarkLines } from "../input/remarks.ts";
import { run } from "../input/steps.ts";
import type { LoadedProblem } from "../question/problem.ts";
import { conditionText, demanding } from "../question/why.ts";
import { type Advice, adviceOn, statedRules } from "./advice.ts";
import type { Answer } from "./answer.ts";
import { attempts, rest, type SearchRun, solved } from "./search.ts";

export interface WhyOptions {
  /** Asks why the answer has no pair that meets this condition. */
  readonly why?: string | Predicate;
}

export interface AssignRun extends SearchRun, WhyOptions {}

export interface AssignAnswer extends Answer<Assignment> {
  /** Those on the input, and what only the answer shows. */
  readonly remarks: Remarks;
  /** What the hand-outs of `report` are made from. */
  readonly allocation: Allocation;
  /** For rules that conflict. */
  readonly advice: readonly Advice[];
  /** The answer to `why`, in words. */
  readonly whyLines: readonly string[];
  /** A row for each name, with its group. */
  units(): Promise<Table>;
}

export async function answerAssign(
  loaded: LoadedProblem,
  options: AssignRun = {},
): Promise<AssignAnswer> {
  const { problem, reading, rowsOf } = loaded;
  const started = performance.now();
  // A slip in the question should not wait for the search.
  const condition = options.why === undefined ? undefined : conditionText(options.why);
  const demand =
    condition && (await run(loaded.under(demanding(statedRules(problem), condition)), {}));
  const { result: own, verdict } = await solved(problem, options, started, reading);
  const other =
    demand && own.pairs ? await solved(demand.problem, rest(options, started), started) : undefined;
  const result = other ? { ...own, why: other.result } : own;
  const whyLines =
    other && condition ? (await handouts()).whyLines(own, other.result, condition) : [];
  // A misspelt name in the question would otherwise pass for a pair that was not on offer.
  const known = new Set(remarkLines(loaded.remarks).map((line) => line.replace(/^Warning: /, "")));
  const doubts = (demand ? [...demand.warnings, ...demand.notes] : []).filter(
    (note) => !known.has(note),
  );
  const advice =
    own.status === "infeasible"
      ? await adviceOn(problem, own, attempts(loaded, options, started))
      : [];
  const remarks = joinRemarks(loaded.remarks, {
    warnings: [...loaded.warnOf(result.pairs ?? []), ...doubts],
  });
  const allocation = { ...loaded, notes: remarkLines(remarks), result, advice, whyLines };
  return {
    result,
    verdict,
    remarks,
    allocation,
    advice,
    whyLines,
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
