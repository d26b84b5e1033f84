/**
 * The solver is a tree of subproblems that grows only where a question forces it to. Each node
 * mirrors one rule of the certificate, so the tree that fails to find a weight is the proof that
 * there is none.
 */

import type { Proof } from "@exact-matching/core";
import type { CountSet } from "@exact-matching/core/internal/count-set";
import type { Random, Task } from "@exact-matching/core/internal/task";
import type { ArcMatching, Work } from "@exact-matching/matching/internal/network";
import type { Instance } from "./instance.ts";
import type { Budget, Outcome } from "./outcome.ts";
import type { Risk } from "./risk.ts";

/**
 * What is known about the weights of one network's perfect matchings. A pool has its own kinds
 * of matching and of proof.
 */
export interface Subproblem<M = ArcMatching, P = Proof> {
  /** Holds every weight, as `proof` shows. It only shrinks. */
  readonly possible: CountSet;
  /** Looks for a perfect matching of this weight. */
  find(weight: number, budget: Budget): Task<Outcome<M>>;
  proof(): P;
}

/** A subproblem that can also list its weights. */
export interface ListableSubproblem<M = ArcMatching, P = Proof> extends Subproblem<M, P> {
  /** Weights that a perfect matching certainly has. It only grows. */
  readonly reached: CountSet;
  /** Tightens `possible` as far as both bounds and the congruence go. */
  bound(): Task<void>;
  /** Makes `reached` meet `possible`, unless a block is too large. */
  survey(): Task<void>;
}

/** Which means a run may use. Self-reduction needs each of them on its own. */
export interface Tactics {
  readonly combinatorial: boolean;
  /** The chance of error in all algebraic steps together is below 2^-bits. 0 forbids them. */
  readonly bits: number;
}

/** What the nodes of one tree share. */
export interface Context extends Tactics {
  readonly random: Random;
  readonly work: Work;
  readonly risk: Risk;
  /** Opens a subproblem. It is passed along because the kinds of node open one another. */
  open(instance: Instance): ListableSubproblem;
  /** A context for a separate tree. */
  fork(tactics: Tactics): Context;
}
