/** What the solvers return. A result is plain JSON, and docs/results.md is its specification. */

import type { Edge } from "../graph/graph.ts";
import type { Certificate, HallViolator, Run } from "./certificate.ts";

/** What must be matched: the smaller side, both sides, or as many pairs as possible. */
export type Cover = "smaller-side" | "perfect" | "maximum";

/** Why a run ended before it had decided the question. */
export type StopReason = "time-limit" | "aborted" | "too-large";

interface ResultBase {
  readonly version: 1;
  readonly k: number;
  /** Whether only `k` itself will do. */
  readonly exact: boolean;
  readonly cover: Cover;
  /** Who found the result. A label for people: it proves nothing. */
  readonly method: string;
  /** Why the status holds, in a sentence for people. */
  readonly explanation: string;
  /** Present if the certificate uses the algebraic rule: the chance that it errs, at most 2^-40. */
  readonly errorBound?: number;
  readonly certificate: Certificate;
}

interface WithMatching extends ResultBase {
  readonly red: number;
  readonly matching: readonly Edge[];
}

/** No allowed matching is better. */
export interface OptimalResult extends WithMatching {
  readonly status: "optimal";
  readonly upperBound: number;
}

/** At least a third of the optimum, which is at most `upperBound`. */
export interface ApproximateResult extends WithMatching {
  readonly status: "approximate";
  readonly upperBound: number;
  /**
   * "bound": 3 * red >= upperBound. "theorem-1": G_M has no positive cycle with at most
   * 2/3 * upperBound positive edges, and no M^e has more than `red` and at most `upperBound` red
   * edges; by the paper's Lemma 9 no optimum then exceeds 3 * red.
   */
  readonly guarantee: "bound" | "theorem-1";
  readonly stopped?: StopReason;
}

/** There is no allowed matching. */
export interface InfeasibleResult extends ResultBase {
  readonly status: "infeasible";
  /** Whether no matching covers what it must, or none of those has an allowed red count. */
  readonly reason: "cover" | "count";
  /** The reachable red counts next to `k`, if settled; null where there is none. */
  readonly nearest?: { readonly below: number | null; readonly above: number | null };
  readonly red: null;
  readonly upperBound: null;
  readonly matching: null;
}

/** Nothing is claimed beyond the best matching with at most `k` red edges and the bound, if any. */
export interface UnknownResult extends ResultBase {
  readonly status: "unknown";
  /** Absent if the method ran to its end and cannot decide the question. */
  readonly stopped?: StopReason;
  readonly red: number | null;
  readonly upperBound: number | null;
  readonly matching: readonly Edge[] | null;
}

/** A matching that covers what it must, with k <= 2 * red <= 3 * k. It may exceed `k`. */
export interface TwoSidedResult extends WithMatching {
  readonly status: "two-sided";
  readonly upperBound: null;
}

/** Exactly `k` red edges, and at most one pair fewer than the cover asks for. */
export interface AlmostPerfectResult extends WithMatching {
  readonly status: "almost-perfect";
  readonly upperBound: null;
}

/** The answer to EM-OPT or to Exact Matching. */
export type Result = OptimalResult | ApproximateResult | InfeasibleResult | UnknownResult;

/** The answer to a relaxation of Exact Matching. */
export type RelaxedResult = TwoSidedResult | AlmostPerfectResult;

/** Every reachable red count. */
export interface Counts {
  readonly version: 1;
  /** Whether `counts` is the whole set. */
  readonly complete: boolean;
  /** Counts that an allowed matching certainly has. */
  readonly counts: readonly Run[];
  /** Counts that are neither reached nor ruled out. Empty if `complete`. */
  readonly undecided: readonly Run[];
  readonly cover: Cover;
  readonly explanation: string;
  readonly stopped?: StopReason;
  /** Present if the algebraic argument ruled a count out: the chance that it errs. */
  readonly errorBound?: number;
  /** Present if no matching covers what it must. */
  readonly hall?: HallViolator;
}
