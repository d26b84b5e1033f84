/**
 * A window that needs no search. To change partners takes two arcs outside the extreme matching. If
 * each such arc costs more than half the slack, and no parallel arc helps, the extreme is the only
 * weight within the slack. One pass shows that, and where it is not so, the first rows tend to tell.
 */
import type { Proof } from "@exact-matching/core";
import { singleton } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { boundProof, type Extreme } from "@exact-matching/matching/internal/extremes";
import type { Network } from "@exact-matching/matching/internal/network";
import { allOf } from "../bounds/bounds.ts";
import { found, type Outcome, REFUTED } from "../subproblem/outcome.ts";
import type { Subproblem } from "../subproblem/subproblem.ts";

export function isIsolated(
  { leftCount, start, head, weight }: Network,
  { sign, left, right, matching }: Extreme,
  slack: number,
): boolean {
  for (let vertex = 0; vertex < leftCount; vertex++) {
    const partner = head[matching[vertex]];
    const potential = left[vertex];
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const cost = sign * (weight[arc] - potential - right[head[arc]]);
      if (head[arc] === partner ? cost > 0 && cost <= slack : 2 * cost <= slack) return false;
    }
  }
  return true;
}

/** What a window leaves of an isolated extreme: its arcs, and their repeats. All are tight. */
export function alone(extreme: Extreme): Subproblem {
  return {
    possible: singleton(extreme.weight),
    *find(weight: number): Task<Outcome> {
      yield;
      return weight === extreme.weight ? found(extreme.matching) : REFUTED;
    },
    // The window has the bound on one side, and a checker works out the ceiling by itself.
    proof: (): Proof => (extreme.sign > 0 ? allOf([]) : boundProof({ ...extreme, sign: 1 })),
  };
}
