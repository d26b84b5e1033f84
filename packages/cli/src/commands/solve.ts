import { basename } from "node:path";
import type { Cover, Graph, RelaxedResult, Result, TraceStep } from "@exact-matching/core";
import { type ReadOptions, writeJson, writeMatchingCsv } from "@exact-matching/io";
import { answerLines, TRY_MAXIMUM } from "../answers/matching.ts";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { displayName, loadGraph } from "../files/input.ts";
import { type Method, solveBy } from "../methods/matching.ts";
import { interruptible, unspent } from "../terminal/interrupt.ts";
import { note, print, printChunks } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

export interface SolveFlags extends ReadOptions {
  readonly k: number;
  readonly exact?: boolean;
  readonly method: Method;
  readonly cover: Cover;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly forcedEdges?: number;
  readonly json?: boolean;
  readonly output?: string;
  readonly report?: string;
}

/** Seconds that a report may spend on its strip of red counts. What is left stays undecided. */
const STRIP_TIME = 2;

export async function solveCommand(file: string, flags: SolveFlags): Promise<number> {
  const { k, exact = false, method, cover, timeLimit, seed, forcedEdges, json, ...rest } = flags;
  const { output: outputPath, report: reportPath, ...readOptions } = rest;
  checkCombination(flags);
  const output = checkDestination("--output", outputPath, file);
  const report = checkDestination("--report", reportPath, file);
  const { graph, reading } = await loadGraph(file, readOptions);

  return interruptible(async (signal) => {
    const trace: TraceStep[] | undefined = report && method === "approx" ? [] : undefined;
    const onStep = trace && ((step: TraceStep): void => void trace.push(step));
    const options = { timeLimit, seed, forcedEdges, signal, onStep };
    const result = await withProgress((onProgress) =>
      solveBy(method, { graph, k, exact, cover }, { ...options, onProgress }),
    );

    if (json) {
      note(...reading);
      if (result.status === "infeasible" && result.reason === "cover") note(TRY_MAXIMUM);
      await printChunks(writeJson(result));
    } else {
      await print(answerLines(result, reading));
    }
    if (output) {
      const isCsv = output.extension === ".csv";
      await writeAtomically(
        output,
        isCsv ? writeMatchingCsv(result.matching ?? []) : writeJson(result),
      );
    }
    if (report) {
      const title = basename(displayName(file));
      const page = await reportOn({ graph, result, trace, title }, flags, signal);
      await writeAtomically(report, [page]);
    }
    if (result.status === "infeasible") return EXIT.no;
    return result.status === "unknown" ? EXIT.unknown : EXIT.yes;
  });
}

function checkCombination({ method, exact, forcedEdges }: SolveFlags): void {
  if (forcedEdges !== undefined && method !== "approx") {
    throw new UsageError("--forced-edges needs --method approx");
  }
  if (exact && (method === "two-sided" || method === "almost-perfect")) {
    throw new UsageError(`--method ${method} relaxes the problem, so it cannot go with --exact`);
  }
}

async function reportOn(
  subject: { graph: Graph; result: Result | RelaxedResult; trace?: TraceStep[]; title: string },
  { cover, seed, timeLimit = Infinity }: SolveFlags,
  signal: AbortSignal,
): Promise<string> {
  const { counts } = await import("@exact-matching/exact");
  const { resultReportAsync } = await import("@exact-matching/report");
  const options = { cover, seed, signal, timeLimit: Math.min(timeLimit, STRIP_TIME) };
  const strip = await withProgress((onProgress) =>
    counts(subject.graph, { ...options, onProgress }),
  );
  return withProgress((onProgress) =>
    resultReportAsync({ ...subject, counts: strip, signal: unspent(signal), onProgress }),
  );
}
