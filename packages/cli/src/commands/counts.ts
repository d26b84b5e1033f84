import type { Counts, Cover, PoolCounts } from "@exact-matching/core";
import { writeReport } from "@exact-matching/engine/internal/answer";
import { answerCounts, loadGraph } from "@exact-matching/engine/internal/matching";
import { chanceOfError, TRY_MAXIMUM } from "../answers/matching.ts";
import { describeRuns } from "../answers/runs.ts";
import { EXIT } from "../exit/codes.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { checkInputs, type InputFlags, open, openOptions } from "../files/input.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface CountsFlags extends InputFlags {
  readonly cover: Cover;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly json?: boolean;
  readonly report?: string;
}

export async function countsCommand(file: string, flags: CountsFlags): Promise<number> {
  const { cover, timeLimit, seed } = flags;
  const report = checkDestination("--report", flags.report, ...checkInputs(flags, file));
  const loaded = await loadGraph(await open(file), await openOptions(flags));
  const { remarks } = loaded;

  return interruptible(async (signal) => {
    const answer = await withProgress((onProgress) =>
      answerCounts(loaded, { cover, timeLimit, seed, signal, onProgress }),
    );
    const found = answer.result;
    const advice = (found.version === 2 ? found.tutte : found.hall) ? [TRY_MAXIMUM] : [];
    if (flags.json) await printJson(found, remarks, advice);
    else await printAnswer([...countsLines(found), ...advice, ...remarks.notes], remarks);
    if (report) await writeAtomically(report, [await writeReport(answer)]);
    return found.complete ? EXIT.yes : EXIT.unknown;
  });
}

function countsLines(found: Counts | PoolCounts): string[] {
  const { complete, counts, undecided, explanation, errorBound } = found;
  return [
    `Reachable red counts${complete ? "" : " so far"}: ${describeRuns(counts)}.`,
    ...(complete ? [] : [`Undecided: ${describeRuns(undecided)}.`]),
    explanation,
    ...chanceOfError(errorBound),
  ];
}
