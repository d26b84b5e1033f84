/** The windows and cases that have grown under one block. Each of them bounds its weights. */
import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { type Budget, type Found, type Outcome, TOO_LARGE } from "../subproblem/outcome.ts";
import type { Subproblem } from "../subproblem/subproblem.ts";

/** A subproblem that speaks only for the weights near one extreme. */
export interface Window<M = ArcMatching, P = Proof> extends Subproblem<M, P> {
  covers(weight: number): boolean;
}

export const NO_GAIN = { status: "no-gain" } as const;

/** A window that covers the target and removes an edge, or a matching of that weight, or neither. */
export type Narrowing<M = ArcMatching, P = Proof> =
  { readonly status: "narrowed"; readonly window: Window<M, P> } | Found<M> | typeof NO_GAIN;

/** How one kind of block is refined. */
export interface Refiner<M, P> {
  /** Whether the proof has room for another window or case. */
  readonly canNest: boolean;
  narrow(target: number): Task<Narrowing<M, P>>;
  splitCases(): Task<Subproblem<M, P>>;
}

export class Refinements<M, P> {
  /** What the subproblems allowed when they were last asked. All bits are set at first. */
  possible: CountSet = -1n;
  private readonly refiner: Refiner<M, P>;
  private readonly windows: Window<M, P>[] = [];
  private cases: Subproblem<M, P> | undefined;

  constructor(refiner: Refiner<M, P>) {
    this.refiner = refiner;
  }

  /** Asks a window if that removes an edge, and otherwise two cases. */
  *find(target: number, budget: Budget): Task<Outcome<M>> {
    const { refiner, windows } = this;
    if (!refiner.canNest) return TOO_LARGE;
    yield "splitting into cases";
    let child = windows.find((window) => window.covers(target)) ?? this.cases;
    if (!child) {
      const narrowing = yield* refiner.narrow(target);
      if (narrowing.status === "found") return narrowing;
      if (narrowing.status === "narrowed") {
        child = narrowing.window;
        windows.push(narrowing.window);
      } else {
        child = this.cases = yield* refiner.splitCases();
      }
    }
    const outcome = yield* child.find(target, budget);
    this.possible &= child.possible;
    return outcome;
  }

  /** The proofs of those subproblems that rule out some of `allowed`. */
  proofs(allowed: CountSet): P[] {
    const proofs: P[] = [];
    let open = allowed;
    for (const child of [this.cases, ...this.windows.toReversed()]) {
      if (!child || (open & ~child.possible) === 0n) continue;
      proofs.push(child.proof());
      open &= child.possible;
    }
    return proofs;
  }
}
