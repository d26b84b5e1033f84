import type { Assignment, Problem } from "@exact-matching/core";
import { assignmentLines } from "../answers/assignment.ts";
import { conflictAdvice } from "../answers/conflict.ts";
import { exitCodeOf } from "../exit/codes.ts";
import { checkDestination, type Destination, writeAtomically } from "../files/destination.ts";
import { checkInputs, titleOf } from "../files/input.ts";
import { saveOutput } from "../files/output.ts";
import { loadProblem, loadRules, type ProblemFlags } from "../files/problem.ts";
import { remarkLines } from "../files/remarks.ts";
import { type AssignMethod, assignBy } from "../methods/assignment.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible, unspent } from "../terminal/interrupt.ts";
import { note } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

export interface AssignFlags extends ProblemFlags {
  readonly method: AssignMethod;
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly output?: string;
  readonly report?: string;
  readonly export?: string;
}

export async function assignCommand(
  file: string,
  rules: readonly string[],
  flags: AssignFlags,
): Promise<number> {
  const { method, gap, timeLimit } = flags;
  const inputs = checkInputs(file, flags.table, flags.rules);
  const output = checkDestination("--output", flags.output, ...inputs);
  const report = checkDestination("--report", flags.report, ...inputs);
  const model = checkDestination("--export", flags.export, ...inputs);
  const loaded = await loadProblem(file, await loadRules(rules, flags), flags);
  const { problem, rowsOf, remarks } = loaded;

  return interruptible(async (signal) => {
    const result = await withProgress((onProgress) =>
      assignBy(method, problem, { gap, timeLimit, signal, onProgress }),
    );
    if (flags.json) {
      const advice = result.status === "infeasible" ? conflictAdvice(loaded, result) : [];
      await printJson(result, remarks, advice);
    } else {
      await printAnswer(assignmentLines(loaded, result), remarks);
    }
    if (output) await saveOutput(output, result, () => rowsOf(result.pairs ?? []));
    if (model) await exportModel(model, problem, result);
    if (report) {
      const { assignmentReport } = await import("@exact-matching/report");
      const subject = { ...loaded, result, notes: remarkLines(remarks), title: titleOf(file) };
      const page = await withProgress((onProgress) =>
        assignmentReport({ ...subject, signal: unspent(signal), onProgress }),
      );
      await writeAtomically(report, [page]);
    }
    return exitCodeOf(result.status);
  });
}

/** An LP file has one goal. It is the last one that the result can hold all earlier goals for. */
async function exportModel(
  model: Destination,
  problem: Problem,
  { goals }: Assignment,
): Promise<void> {
  const { writeLp } = await import("@exact-matching/oracle");
  const held: number[] = [];
  for (const { value, bound } of goals.slice(0, -1)) {
    if (value === null || value !== bound) break;
    held.push(value);
  }
  await writeAtomically(model, writeLp(problem, { held }));
  if (goals.length > 1) {
    const earlier = held.length > 0 ? ", with the earlier goals held at their best" : " alone";
    note(`${model.path} has the goal "${goals[held.length].goal}"${earlier}.`);
  }
}
