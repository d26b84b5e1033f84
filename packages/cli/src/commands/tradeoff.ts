import {
  answerTradeoff,
  loadProblem,
  type SearchStatistics,
} from "@exact-matching/engine/internal/assignment";
import { tradeoffLines } from "../answers/tradeoff.ts";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { checkInputs, type InputFlags, open, openOptions, openRules } from "../files/input.ts";
import { checkDestinations, type OutputFlags, save } from "../files/output.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";
import { noteStatistics } from "../terminal/statistics.ts";

export interface TradeoffFlags extends InputFlags, OutputFlags {
  readonly timeLimit?: number;
  readonly stats?: boolean;
}

export async function tradeoffCommand(
  file: string,
  typed: readonly string[],
  flags: TradeoffFlags,
): Promise<number> {
  const destinations = checkDestinations(flags, checkInputs(flags, file));
  const rules = await openRules(typed, flags);
  const [source, options] = [await open(file), await openOptions(flags)];
  const loaded = await withProgress((onProgress) =>
    loadProblem(source, rules, { ...options, onProgress }),
  );
  const { problem, remarks } = loaded;
  const stated = problem.goals.filter(({ rule }) => !problem.assumed.includes(rule)).length;
  if (stated !== 2) {
    throw new UsageError(
      `tradeoff needs exactly two goals, not ${stated}. A goal starts with minimize or maximize`,
    );
  }

  return interruptible(async (signal) => {
    const searches: SearchStatistics[] = [];
    const answer = await withProgress((onProgress) =>
      answerTradeoff(loaded, {
        timeLimit: flags.timeLimit,
        signal,
        onProgress,
        onStatistics: (statistics) => searches.push(statistics),
      }),
    );
    if (flags.stats) searches.forEach(noteStatistics);
    const { result } = answer;
    if (flags.json) await printJson(result, remarks);
    else await printAnswer(tradeoffLines(result, remarks.notes), remarks);
    await save(answer, destinations, signal);
    if (!result.complete) return EXIT.unknown;
    return result.points.length > 0 ? EXIT.yes : EXIT.no;
  });
}
