import type { Counts, Cover, PoolCounts } from "@exact-matching/core";
import { counts } from "@exact-matching/exact";
import { chanceOfError, TRY_MAXIMUM } from "../answers/matching.ts";
import { describeRuns } from "../answers/runs.ts";
import { EXIT } from "../exit/codes.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { type GraphFlags, loadGraph } from "../files/graph.ts";
import { checkInputs, titleOf } from "../files/input.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface CountsFlags extends GraphFlags {
  readonly cover: Cover;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly json?: boolean;
  readonly report?: string;
}

export async function countsCommand(file: string, flags: CountsFlags): Promise<number> {
  const { cover, timeLimit, seed } = flags;
  const report = checkDestination("--report", flags.report, ...checkInputs(file, flags.table));
  const { graph, remarks } = await loadGraph(file, flags);

  return interruptible(async (signal) => {
    const found = await withProgress((onProgress) =>
      counts(graph, { cover, timeLimit, seed, signal, onProgress }),
    );
    const advice = (found.version === 2 ? found.tutte : found.hall) ? [TRY_MAXIMUM] : [];
    if (flags.json) await printJson(found, remarks, advice);
    else await printAnswer([...countsLines(found), ...advice, ...remarks.notes], remarks);
    if (report) {
      const { countsReport } = await import("@exact-matching/report");
      await writeAtomically(report, [countsReport({ graph, counts: found, title: titleOf(file) })]);
    }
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
