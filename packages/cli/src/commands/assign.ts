import { type Output, writeOutput } from "@exact-matching/engine/internal/answer";
import {
  answerAssign,
  integerProgram,
  loadProblem,
  type SearchStatistics,
} from "@exact-matching/engine/internal/assignment";
import { assignmentLines } from "../answers/assignment.ts";
import { exitCodeOf } from "../exit/codes.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { checkInputs, type InputFlags, open, openOptions, openRules } from "../files/input.ts";
import { checkDestinations, type OutputFlags, save } from "../files/output.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { note } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";
import { noteStatistics } from "../terminal/statistics.ts";

export interface AssignFlags extends InputFlags, OutputFlags {
  readonly method: "auto" | "ilp";
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly check: boolean;
  readonly stats?: boolean;
  readonly export?: string;
  readonly why?: string;
  readonly units?: string;
}

export async function assignCommand(
  file: string,
  typed: readonly string[],
  flags: AssignFlags,
): Promise<number> {
  const { method, gap, timeLimit, check } = flags;
  const inputs = checkInputs(flags, file);
  const destinations = checkDestinations(flags, inputs);
  const model = checkDestination("--export", flags.export, ...inputs);
  const units = checkDestination("--units", flags.units, ...inputs);
  const rules = await openRules(typed, flags);
  const [source, options] = [await open(file), await openOptions(flags)];
  const loaded = await withProgress((onProgress) =>
    loadProblem(source, rules, { ...options, onProgress }),
  );
  const lender = method === "ilp" ? await import("../methods/ilp/thread.ts") : undefined;

  return interruptible(async (signal) => {
    const searches: SearchStatistics[] = [];
    const answer = await withProgress((onProgress) => {
      const search = { gap, timeLimit, check, signal, onProgress };
      return answerAssign(loaded, {
        ...search,
        why: flags.why,
        onStatistics: (statistics) => searches.push(statistics),
        oracle: lender?.lendOracle(search),
      });
    });
    if (flags.stats) searches.forEach(noteStatistics);
    const { result } = answer;
    if (flags.json) {
      await printJson(result, answer.remarks, [
        ...answer.advice.map(({ text }) => text),
        ...answer.whyLines,
      ]);
    } else {
      await printAnswer(assignmentLines(loaded, answer.allocation), answer.remarks, result);
    }
    await save(answer, destinations, signal);
    if (units) {
      await writeAtomically(
        units,
        await writeOutput({ result, rows: answer.units }, units.extension as Output),
      );
    }
    if (model) {
      const { file, goal } = integerProgram(loaded.problem, result);
      await writeAtomically(model, file);
      const earlier = goal > 0 ? ", with the earlier goals held at their best" : " alone";
      if (result.goals.length > 1) {
        note(`${model.path} has the goal "${result.goals[goal].goal}"${earlier}.`);
      }
    }
    return exitCodeOf(result.status);
  });
}
