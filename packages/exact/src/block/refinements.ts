/** The windows and cases that have grown under one block. Each of them bounds its weights. */
import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Vicinity } from "../search/bounded-search.ts";
import { canNest, type Instance } from "../tree/instance.ts";
import { type Budget, type Outcome, TOO_LARGE } from "../tree/outcome.ts";
import type { Context, Subproblem } from "../tree/subproblem.ts";
import { splitCases } from "./cases.ts";
import { pivotArc } from "./pivot.ts";
import { openWindow, type Window } from "./window.ts";

export class Refinements {
  /** What the subproblems allowed when they were last asked. All bits are set at first. */
  possible: CountSet = -1n;
  private readonly context: Context;
  private readonly instance: Instance;
  /** The modulus of the block's congruence, or 1. */
  private readonly step: number;
  private readonly windows: Window[] = [];
  private cases: Subproblem | undefined;

  constructor(context: Context, instance: Instance, step: number) {
    this.context = context;
    this.instance = instance;
    this.step = step;
  }

  /** Asks a window on `vicinity` if that removes an arc, and otherwise two cases. */
  *find(target: number, vicinity: Vicinity, budget: Budget): Task<Outcome> {
    const { context, instance, windows } = this;
    if (!canNest(instance)) return TOO_LARGE;
    yield "splitting into cases";
    let child = windows.find((window) => window.covers(target)) ?? this.cases;
    if (!child) {
      const narrowing = yield* openWindow(context, instance, vicinity, target);
      if (narrowing.status === "found") return narrowing;
      if (narrowing.status === "narrowed") {
        child = narrowing.window;
        windows.push(narrowing.window);
      } else {
        const pivot = pivotArc(instance.network, this.step, context.random);
        child = this.cases = yield* splitCases(context, instance, pivot);
      }
    }
    const outcome = yield* child.find(target, budget);
    this.possible &= child.possible;
    return outcome;
  }

  /** The proofs of those subproblems that rule out some of `allowed`. */
  proofs(allowed: CountSet): Proof[] {
    const proofs: Proof[] = [];
    let open = allowed;
    for (const child of [this.cases, ...this.windows.toReversed()]) {
      if (!child || (open & ~child.possible) === 0n) continue;
      proofs.push(child.proof());
      open &= child.possible;
    }
    return proofs;
  }
}
