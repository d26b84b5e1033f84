import {
  ArgumentError,
  type Assignment,
  type Problem,
  type StopReason,
} from "@exact-matching/core";
import { supervise, type Task } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import { conclude, type Findings, standing } from "./conclusion.ts";
import { Diagnosis } from "./conflict/diagnosis.ts";
import { GoalsInOrder } from "./goals/goals-in-order.ts";
import { Ties } from "./goals/ties.ts";
import { checkArguments, type SearchOptions } from "./options.ts";
import { Relaxer } from "./relaxation/relaxer.ts";
import { Allowance } from "./search/allowance.ts";

export interface OptimizeOptions extends SearchOptions {
  /** Stop once each goal is proved to be within this many per cent of its best. The default is 0. */
  readonly gap?: number;
}

/** The best solution of a problem, or why it has none, and a certificate for whatever is claimed. */
export async function optimize(
  problem: Problem,
  options: OptimizeOptions = {},
): Promise<Assignment> {
  checkArguments("optimize", problem, options);
  const { gap = 0 } = options;
  if (typeof gap !== "number" || !(gap >= 0 && gap <= 100)) {
    throw new ArgumentError(
      `optimize: gap must be a number of per cent from 0 to 100, not ${quote(gap)}`,
    );
  }
  const relaxer = new Relaxer(options);
  const search = new GoalsInOrder(problem, relaxer, gap);
  let diagnosis: Diagnosis | undefined;
  let ties: Ties | undefined;

  function* run(): Task<StopReason | undefined> {
    const solving = new Allowance(Infinity);
    const stopped = yield* solving.spend(search.run());
    const [selection, refutation] = [search.selection(), search.impossible()];
    if (refutation) {
      diagnosis = new Diagnosis(problem, refutation, relaxer, solving.spent);
      yield* diagnosis.run();
    }
    // Within a gap, a solution with the same sums could have other values for the wishes.
    if (stopped || !selection || (gap > 0 && problem.goals.some(({ wish }) => wish)))
      return stopped;
    ties = new Ties(problem, selection);
    yield* relaxer.meter.charge("ties", ties.run(yield* search.held(), solving.spent));
    return undefined;
  }

  const findings = (): Findings => ({
    selection: search.selection(),
    ...ties?.findings(),
    proved: search.proved(),
    impossible: search.impossible(),
    diagnosis,
  });
  try {
    const stopped = await supervise(run(), options, () => standing(problem, findings()));
    return conclude(problem, findings(), gap, stopped);
  } finally {
    relaxer.dispose();
  }
}
