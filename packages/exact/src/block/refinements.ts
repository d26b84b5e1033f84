/** The windows and cases that have grown under one block. Each of them bounds its weights. */
import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { canNest } from "../tree/instance.ts";
import type { Context, Subproblem } from "../tree/subproblem.ts";
import type { Attempt } from "./attempt.ts";
import { splitCases } from "./cases.ts";
import { pivotArc } from "./pivot.ts";
import { openWindow, type Window } from "./window.ts";

export class Refinements {
  /** What the subproblems allowed when they were last asked. All bits are set at first. */
  possible: CountSet = -1n;
  private readonly context: Context;
  private readonly attempt: Attempt;
  private readonly windows: Window[] = [];
  private cases: Subproblem | undefined;

  constructor(context: Context, attempt: Attempt) {
    this.context = context;
    this.attempt = attempt;
  }

  /** As `Subproblem.find`. It asks a window if one removes an arc, and otherwise two cases. */
  *find(target: number, deadline: number): Task<ArcMatching | undefined> {
    const { context, attempt, windows } = this;
    const { instance, bounds, search } = attempt;
    if (!canNest(instance)) return undefined;
    yield "splitting into cases";
    let child = windows.find((window) => window.covers(target)) ?? this.cases;
    if (!child) {
      // If the target is missing, its neighbours are asked for next, up to a matching at hand.
      const near = bounds.nearer(target);
      const needed = Math.abs(target - near.weight);
      const beyond = Math.abs((search.nearest(target, near.sign) ?? target) - near.weight) - 1;
      const slack = Math.max(needed, Math.min(beyond, 2 * needed));
      const { window, found } = yield* openWindow(context, instance, near, slack, target);
      if (found) return found;
      if (window) {
        child = window;
        windows.push(window);
      } else {
        const pivot = pivotArc(instance.network, bounds.step, context.random);
        child = this.cases = yield* splitCases(context, instance, pivot);
      }
    }
    const found = yield* child.find(target, deadline);
    this.possible &= child.possible;
    return found;
  }

  /** The proofs of those subproblems that rule out something which the bounds allow. */
  proofs(): Proof[] {
    const proofs: Proof[] = [];
    let open = this.attempt.bounds.possible;
    for (const child of [this.cases, ...this.windows.toReversed()]) {
      if (!child || (open & ~child.possible) === 0n) continue;
      proofs.push(child.proof());
      open &= child.possible;
    }
    return proofs;
  }
}
