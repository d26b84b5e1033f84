import { basename } from "node:path";
import type { Counts, Cover } from "@exact-matching/core";
import { counts } from "@exact-matching/exact";
import { type ReadOptions, writeJson } from "@exact-matching/io";
import { chanceOfError, TRY_MAXIMUM } from "../answers/matching.ts";
import { describeRuns } from "../answers/runs.ts";
import { EXIT } from "../exit/codes.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { displayName, loadGraph } from "../files/input.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { note, print, printChunks } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

export interface CountsFlags extends ReadOptions {
  readonly cover: Cover;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly json?: boolean;
  readonly report?: string;
}

export async function countsCommand(file: string, flags: CountsFlags): Promise<number> {
  const { cover, timeLimit, seed, json, report: reportPath, ...readOptions } = flags;
  const report = checkDestination("--report", reportPath, file);
  const { graph, reading } = await loadGraph(file, readOptions);

  return interruptible(async (signal) => {
    const found = await withProgress((onProgress) =>
      counts(graph, { cover, timeLimit, seed, signal, onProgress }),
    );
    const remarks = [...(found.hall ? [TRY_MAXIMUM] : []), ...reading];
    if (json) {
      note(...remarks);
      await printChunks(writeJson(found));
    } else {
      await print([...countsLines(found), ...remarks]);
    }
    if (report) {
      const { countsReport } = await import("@exact-matching/report");
      const title = basename(displayName(file));
      await writeAtomically(report, [countsReport({ graph, counts: found, title })]);
    }
    return found.complete ? EXIT.yes : EXIT.unknown;
  });
}

function countsLines({ complete, counts, undecided, explanation, errorBound }: Counts): string[] {
  return [
    `Reachable red counts${complete ? "" : " so far"}: ${describeRuns(counts)}.`,
    ...(complete ? [] : [`Undecided: ${describeRuns(undecided)}.`]),
    explanation,
    ...chanceOfError(errorBound),
  ];
}
