import {
  ArgumentError,
  type Assignment,
  type AssignProgress,
  type Problem,
} from "@exact-matching/core";
import { checkProblem } from "@exact-matching/core/internal/problem";
import { checkSupervision } from "@exact-matching/core/internal/question";
import { supervise } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import { conclude, type Findings, standing } from "./conclusion.ts";
import { Relaxer } from "./relaxation/relaxer.ts";
import { GoalsInOrder } from "./search/goals-in-order.ts";

/** A stopped run returns what it has; it does not throw. */
export interface OptimizeOptions {
  /** Stop once each goal is proved to be within this many per cent of its best. The default is 0. */
  readonly gap?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** Called several times a second during long work. */
  readonly onProgress?: (progress: AssignProgress) => void;
  /**
   * Gives the loaded `highs` package, where importing it will not do, as in a bundled page. It is
   * called only if the rules need a linear program.
   */
  readonly loadHighs?: () => Promise<unknown>;
}

/** The best solution of a problem, and a certificate for whatever is claimed. */
export async function optimize(
  problem: Problem,
  options: OptimizeOptions = {},
): Promise<Assignment> {
  checkProblem("optimize", problem);
  checkSupervision("optimize", options);
  const { gap = 0, loadHighs } = options;
  if (typeof gap !== "number" || !(gap >= 0 && gap <= 100)) {
    throw new ArgumentError(
      `optimize: gap must be a number of per cent from 0 to 100, not ${quote(gap)}`,
    );
  }
  if (loadHighs !== undefined && typeof loadHighs !== "function") {
    throw new ArgumentError(`optimize: loadHighs must be a function, not ${quote(loadHighs)}`);
  }
  const relaxer = new Relaxer(loadHighs);
  try {
    const search = new GoalsInOrder(problem, relaxer, gap);
    const findings = (): Findings => ({ selection: search.selection(), proved: search.proved() });
    const stopped = await supervise(search.run(), options, () => standing(problem, findings()));
    return conclude(problem, findings(), gap, stopped);
  } finally {
    relaxer.dispose();
  }
}
