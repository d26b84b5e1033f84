/** The certificate that a result about a pool carries. docs/pools.md is the specification. */

import type { Edge } from "../graph/graph.ts";
import type { AlgebraicProof, Proof } from "../result/certificate.ts";

/**
 * Disjoint groups of odd size, whose members have partners only in their own group and in the
 * barrier. A group needs a partner in the barrier or leaves a name free, so every matching leaves
 * at least `groups.length - barrier.length` names free (Tutte and Berge).
 */
export interface TutteWitness {
  readonly barrier: readonly string[];
  readonly groups: readonly (readonly string[])[];
}

export interface PoolCertificate {
  /** Shows that no matching is perfect, and that none is larger than a maximum one. */
  readonly tutte?: TutteWitness;
  /** Allowed matchings besides the result's own: for `nearest`, or to meet `tutte`. */
  readonly witnesses?: readonly (readonly Edge[])[];
  /** Shows which red counts no allowed matching has. */
  readonly counts?: {
    /** Every vertex by name. The proof calls a vertex by its position here. */
    readonly vertices: readonly string[];
    /** About the pool itself, or with `tutte` about its padded form. */
    readonly proof: PoolProof;
  };
}

/**
 * A proof speaks of an undirected graph whose edges weigh 1 if red and 0 if blue. It yields a set
 * that holds the weight of every perfect matching.
 */
export type PoolProof =
  | PoolBoundProof
  | PoolCongruenceProof
  | PoolAllProof
  | PruneProof
  | ComponentsProof
  | BipartiteProof
  | PoolCasesProof
  | PoolWindowProof
  | AlgebraicProof;

/** A solution of the dual of Edmonds' perfect matching polytope, in halves of a weight. */
export interface PoolDuals {
  /** By vertex. */
  readonly potentials: readonly number[];
  /** Set `s` is `order[from[s]]` up to `order[to[s] - 1]`. Absent if there are none. */
  readonly oddSets?: {
    /** Every vertex, once. */
    readonly order: readonly number[];
    readonly from: readonly number[];
    readonly to: readonly number[];
    /** 0 or more. */
    readonly multipliers: readonly number[];
  };
}

/** The duals bound the weights from below, or the negated weights, and so the weights from above. */
export interface PoolBoundProof extends PoolDuals {
  readonly rule: "at-least" | "at-most";
}

/** Twice each edge's weight is congruent to its ends' residues, modulo twice the modulus. */
export interface PoolCongruenceProof {
  readonly rule: "congruence";
  /** 2 or more. */
  readonly modulus: number;
  readonly residues: readonly number[];
}

/** The intersection of what several proofs about the same graph yield. */
export interface PoolAllProof {
  readonly rule: "all";
  readonly of: readonly PoolProof[];
}

/** Duals of value 0 for weights that are all 0. No perfect matching has an edge with slack. */
export interface PruneProof extends PoolDuals {
  readonly rule: "prune";
  /** For the graph without those edges. */
  readonly rest: PoolProof;
}

/** The sums of one weight from each connected component. */
export interface ComponentsProof {
  readonly rule: "components";
  /** One for each component of more than two vertices, in the order of their least vertices. */
  readonly parts: readonly PoolProof[];
}

/** A graph that has two sides after all, and a proof by the rules for those. */
export interface BipartiteProof {
  readonly rule: "bipartite";
  /** By vertex: 0 for left and 1 for right. Each side is renumbered in its present order. */
  readonly side: readonly number[];
  readonly rest: Proof;
}

/** The union over the matchings that use an edge and those that do not. */
export interface PoolCasesProof {
  readonly rule: "cases";
  readonly edge: { readonly left: number; readonly right: number; readonly weight: number };
  readonly used: PoolProof;
  readonly unused: PoolProof;
}

/**
 * Looks only at the matchings within `slack` of a bound, and removes each edge that no closed
 * alternating walk of so small a reduced cost passes.
 */
export interface PoolWindowProof {
  readonly rule: "window";
  readonly bound: PoolBoundProof;
  /** A perfect matching of reduced cost 0, by vertex. Without it, an edge's own cost decides. */
  readonly partners?: readonly number[];
  readonly slack: number;
  readonly rest: PoolProof;
}
