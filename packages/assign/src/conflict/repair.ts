/** The least by which one rule must be loosened for a conflict to go. */
import type { Goal, Limit, Problem, Refutation, Repair, RepairProof } from "@exact-matching/core";
import {
  isPlain,
  isStated,
  limitOf,
  loosened,
  type Selection,
  standingOf,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { sumOfAll } from "../goals/goal-models.ts";
import type { Trial } from "./trial.ts";

type Change = Pick<Repair, "rule" | "side">;

/** Undefined if no such change will do, or if the work ran out. `problem` has no solution. */
export function* leastChange(
  problem: Problem,
  change: Change,
  attempt: (problem: Problem, goal?: Goal) => Task<Trial>,
): Task<RepairProof | undefined> {
  const limit = limitOf(problem, change.rule);
  if (!isStated(limit, change.side)) return undefined;
  const isSum = isPlain(limit) && limit.lower.length === 1 && change.side !== "both";
  const goal = isSum ? sumOfAll(limit, problem.pairCount, change.side === "lower") : undefined;
  const free = yield* attempt(loosened(problem, change, Infinity), goal);
  if (free.status !== "holds") return undefined;

  let { selection } = free;
  let [tooLittle, enough] = [0, excess(limit, selection)];
  if (!Number.isSafeInteger(enough)) return undefined;
  let refutation: Refutation | undefined;
  // The best value of a single sum only needs its proof. For many groups, a small change is likely.
  for (let next = isSum ? enough - 1 : 1; enough - tooLittle > 1; ) {
    const trial = yield* attempt(loosened(problem, change, next));
    if (trial.status === "undecided") return undefined;
    if (trial.status === "fails") [tooLittle, refutation] = [next, trial.refutation];
    else [enough, selection] = [excess(limit, trial.selection), trial.selection];
    const middle = Math.floor((tooLittle + enough) / 2);
    next = isSum || tooLittle > 8 ? middle : Math.min(Math.max(1, 2 * tooLittle), middle);
  }
  return { by: enough, pairs: Array.from(selection), ...(refutation && { refutation }) };
}

/** The most by which a selection misses a group's limits. */
function excess(limit: Limit, selection: Selection): number {
  return standingOf(limit, selection).excess.reduce((most, own) => Math.max(most, own), 0);
}
