import type { Cover, TraceStep } from "@exact-matching/core";
import {
  answerSolve,
  loadGraph,
  type Method,
  POOL_METHODS,
} from "@exact-matching/engine/internal/matching";
import { matchingAdvice, matchingLines } from "../answers/matching.ts";
import { exitCodeOf } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { checkInputs, type InputFlags, open, openOptions } from "../files/input.ts";
import { checkDestinations, type OutputFlags, save } from "../files/output.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface SolveFlags extends InputFlags, OutputFlags {
  readonly k: number;
  readonly exact?: boolean;
  readonly method: Method;
  readonly cover: Cover;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly forcedEdges?: number;
  readonly check: boolean;
}

export async function solveCommand(file: string, flags: SolveFlags): Promise<number> {
  const { k, exact, method, cover, timeLimit, seed, forcedEdges, check } = flags;
  checkCombination(flags);
  const destinations = checkDestinations(flags, checkInputs(flags, file));
  const loaded = await loadGraph(await open(file), await openOptions(flags));
  const { graph, remarks } = loaded;
  const lender = method === "ilp" ? await import("../methods/ilp/thread.ts") : undefined;

  return interruptible(async (signal) => {
    const trace: TraceStep[] | undefined = flags.report && method === "approx" ? [] : undefined;
    const onStep = trace && ((step: TraceStep): void => void trace.push(step));
    const asked = { method, exact, cover, seed, forcedEdges, check, trace, onStep };
    const answer = await withProgress((onProgress) => {
      const options = { ...asked, timeLimit, signal, onProgress };
      return answerSolve(loaded, k, { ...options, oracle: lender?.lendOracle(options) });
    });
    const { result } = answer;
    if (flags.json) await printJson(result, remarks, matchingAdvice(result));
    else await printAnswer(matchingLines(graph, result, remarks.notes), remarks, result);
    await save(answer, destinations, signal);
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
