import { tradeoff } from "@exact-matching/assign";
import type { Column, Table, Tradeoff } from "@exact-matching/core";
import { holdGoal } from "@exact-matching/rules";
import { tradeoffLines } from "../answers/tradeoff.ts";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { checkInputs, titleOf } from "../files/input.ts";
import { saveOutput } from "../files/output.ts";
import { loadProblem, loadRules, type ProblemFlags } from "../files/problem.ts";
import { remarkLines } from "../files/remarks.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface TradeoffFlags extends ProblemFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly output?: string;
  readonly report?: string;
}

export async function tradeoffCommand(
  file: string,
  rules: readonly string[],
  flags: TradeoffFlags,
): Promise<number> {
  const inputs = checkInputs(file, flags.table, flags.rules);
  const output = checkDestination("--output", flags.output, ...inputs);
  const report = checkDestination("--report", flags.report, ...inputs);
  const { problem, remarks } = await loadProblem(file, await loadRules(rules, flags), flags);
  const stated = problem.goals.filter(({ rule }) => !problem.assumed.includes(rule)).length;
  if (stated !== 2) {
    throw new UsageError(
      `tradeoff needs exactly two goals, not ${stated}. A goal starts with minimize or maximize`,
    );
  }

  return interruptible(async (signal) => {
    const found = await withProgress((onProgress) =>
      tradeoff(problem, { holdGoal, timeLimit: flags.timeLimit, signal, onProgress }),
    );
    if (flags.json) await printJson(found, remarks);
    else await printAnswer(tradeoffLines(found, remarks.notes), remarks);
    if (output) await saveOutput(output, found, () => pointsTable(found));
    if (report) {
      const { tradeoffReport } = await import("@exact-matching/report");
      const about = { title: titleOf(file), notes: remarkLines(remarks) };
      await writeAtomically(report, [tradeoffReport({ problem, tradeoff: found, ...about })]);
    }
    if (!found.complete) return EXIT.unknown;
    return found.points.length > 0 ? EXIT.yes : EXIT.no;
  });
}

function pointsTable({ goals, points }: Tradeoff): Table {
  const values = goals.map((heading, goal): Column => {
    const numbers = Float64Array.from(points, (point) => point.values[goal]);
    return { kind: "number", heading, numbers };
  });
  const texts = points.map(({ rule = "" }) => rule);
  const rules: Column = {
    kind: "text",
    heading: "rule",
    texts,
    codes: Int32Array.from(texts.keys()),
  };
  return { name: "points", rowCount: points.length, columns: [...values, rules] };
}
