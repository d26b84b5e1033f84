/** The certificate of an assignment. docs/proofs.md is the specification. */

export interface AssignmentCertificate {
  /** For each goal that has a bound: no solution with the earlier goals' values is beyond it. */
  readonly goals?: readonly (GoalProof | null)[];
  /** There is no solution. If the result has a `conflict`, this uses no other rule. */
  readonly infeasible?: Refutation;
  /** For each rule of a `minimal` conflict, the numbers of pairs that keep all its other rules. */
  readonly spared?: readonly (readonly number[])[];
  readonly repairs?: readonly RepairProof[];
  /** For `tie`: the numbers of the pairs that are in just one of the two solutions. */
  readonly tie?: readonly number[];
}

export interface RepairProof {
  /** The repair's `by`, as a whole number of its rule's units. */
  readonly by: number;
  /** The numbers of pairs that keep the conflict's rules after the repair. */
  readonly pairs: readonly number[];
  /** One unit less will not do. Absent if `by` is 1. */
  readonly refutation?: Refutation;
}

export interface GoalProof {
  /** The goal's `bound`, as a whole number of its units. */
  readonly bound: number;
  readonly refutation: Refutation;
}

/**
 * Shows that some rows have no solution: a tree of cases in preorder. A node that branches is
 * followed by its first case and then its second. Any other node must reach a contradiction.
 */
export type Refutation = readonly ProofNode[];

export interface ProofNode {
  readonly steps: readonly ProofStep[];
  readonly branch?: Branch;
}

export type ProofStep = BoundStep | CutStep;

/**
 * A sum of rows, which is an inequality `sum >= bound`: a positive multiplier takes its row's lower
 * bound, and a negative one its upper bound. The problem's rows come first, then a row for each
 * goal, then the cuts on the way from the root.
 */
export interface Combination {
  readonly rows: readonly number[];
  readonly multipliers: readonly number[];
}

/**
 * The slack is the most by which the combination can exceed its bound. Below zero, that is a
 * contradiction. Otherwise it fixes each pair, and narrows each row, that could waste more.
 */
export interface BoundStep extends Combination {
  readonly rule: "bound";
  readonly oddSets?: OddSets;
  /**
   * Rows with no open variable in common. The slack is then the most by which the combination can
   * exceed its bound while these hold, and each is solved as a knapsack.
   */
  readonly kept?: readonly number[];
}

/**
 * Cuts that a bound uses without spelling them out. Where every pair counts in two rows of `limit`,
 * the pairs inside a set of these rows number at most half the sum of their upper bounds, rounded
 * down. Each set is a range of `order`, and two sets are nested or disjoint.
 */
export interface OddSets {
  readonly limit: number;
  /** Distinct rows of the limit, counted from its first. */
  readonly order: readonly number[];
  /** Set `s` is `order[from[s]]` up to `order[to[s] - 1]`. A set comes before those inside it. */
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** Negative, since each takes an upper bound. */
  readonly multipliers: readonly number[];
}

/** A new row: the combination over `divisor`, with its bound and its coefficients rounded up. */
export interface CutStep extends Combination {
  readonly rule: "cut";
  readonly divisor: number;
  /** Pairs whose use is first written as 1 minus its complement, which rounds them down. */
  readonly complemented: readonly number[];
}

/** States the first case. The second is its opposite. */
export type Branch =
  | { readonly pair: number; readonly used: boolean }
  | { readonly row: number; readonly atMost: number }
  | { readonly row: number; readonly atLeast: number };

/** The largest refutations that a checker must accept, and so the largest that a solver may write. */
export const assignmentProofLimits = {
  nodes: 2_000_000,
  /** In all steps: two for each row that is cited, and one for each that is kept. */
  numbers: 40_000_000,
  /** In the table of one kept row, and in all tables together. */
  tableCells: 2 ** 23,
  cells: 50_000_000_000,
} as const;
