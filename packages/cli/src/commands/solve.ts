import type { Cover, Graph, Pool, TraceStep } from "@exact-matching/core";
import { type MatchingResult, matchingAdvice, matchingLines } from "../answers/matching.ts";
import { exitCodeOf } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { type GraphFlags, loadGraph } from "../files/graph.ts";
import { checkInputs, titleOf } from "../files/input.ts";
import { type Method, POOL_METHODS, solveBy } from "../methods/matching.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible, unspent } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface SolveFlags extends GraphFlags {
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
  const { k, exact = false, method, cover, timeLimit, seed, forcedEdges } = flags;
  checkCombination(flags);
  const inputs = checkInputs(file, flags.table);
  const output = checkDestination("--output", flags.output, ...inputs);
  const report = checkDestination("--report", flags.report, ...inputs);
  const { graph, remarks } = await loadGraph(file, flags);

  return interruptible(async (signal) => {
    const trace: TraceStep[] | undefined = report && method === "approx" ? [] : undefined;
    const onStep = trace && ((step: TraceStep): void => void trace.push(step));
    const options = { timeLimit, seed, forcedEdges, signal, onStep };
    const result = await withProgress((onProgress) =>
      solveBy(method, graph, { k, exact, cover }, { ...options, onProgress }),
    );

    if (flags.json) await printJson(result, remarks, matchingAdvice(result));
    else await printAnswer(matchingLines(graph, result, remarks.notes), remarks);
    if (output) {
      const { saveMatching } = await import("../files/output.ts");
      await saveMatching(output, result);
    }
    if (report) {
      const page = await reportOn({ graph, result, trace, title: titleOf(file) }, flags, signal);
      await writeAtomically(report, [page]);
    }
    return exitCodeOf(result.status);
  });
}

function checkCombination({ method, exact, forcedEdges, pool }: SolveFlags): void {
  if (forcedEdges !== undefined && method !== "approx") {
    throw new UsageError("--forced-edges needs --method approx");
  }
  if (exact && (method === "two-sided" || method === "almost-perfect")) {
    throw new UsageError(`--method ${method} relaxes the problem, so it cannot go with --exact`);
  }
  if (pool && !POOL_METHODS.includes(method)) {
    throw new UsageError(
      `the guarantee of --method ${method} needs two sides; with --pool, use ${POOL_METHODS.join(" or ")}`,
    );
  }
}

async function reportOn(
  subject: { graph: Graph | Pool; result: MatchingResult; trace?: TraceStep[]; title: string },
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
