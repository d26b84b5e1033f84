import { ArgumentError, type AssignProgress, type Problem } from "@exact-matching/core";
import { checkProblem } from "@exact-matching/core/internal/problem";
import { checkSupervision } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";
import type { SearchStatistics } from "./statistics.ts";

/** A stopped run returns what it has; it does not throw. */
export interface SearchOptions {
  /** In seconds. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** Called several times a second during long work. */
  readonly onProgress?: (progress: AssignProgress) => void;
  /** Called once, when the search ends or is stopped. */
  readonly onStatistics?: (statistics: SearchStatistics) => void;
  /**
   * Gives the loaded `highs` package, where importing it will not do, as in a bundled page. It is
   * called only if the rules need a linear program.
   */
  readonly loadHighs?: () => Promise<unknown>;
}

export function checkArguments(call: string, problem: Problem, options: SearchOptions): void {
  checkProblem(call, problem);
  checkSupervision(call, options);
  for (const name of ["loadHighs", "onStatistics"] as const) {
    const given = options[name];
    if (given !== undefined && typeof given !== "function")
      throw new ArgumentError(`${call}: ${name} must be a function, not ${quote(given)}`);
  }
}
