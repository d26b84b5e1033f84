/** The certificate that a result carries. docs/results.md is the specification. */
import type { Edge, Side } from "../graph/graph.ts";

/** The red counts `from`, `from + step`, …, `to`. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** One value for each side. */
export type BySide<T> = { readonly left: T; readonly right: T };

/** An integer for each vertex. */
export type Labels = BySide<readonly number[]>;

/** Vertices of one side that have fewer partners than they number, so one of them stays free. */
export interface HallViolator {
  readonly side: Side;
  readonly vertices: readonly string[];
  readonly partners: readonly string[];
}

export interface Certificate {
  /** Shows that no matching covers what it must. */
  readonly hall?: HallViolator;
  /**
   * Vertices that touch every edge, as many as a matching has pairs, so that no matching is larger
   * (König). Left out when the smaller side (the left one, on a tie) serves.
   */
  readonly vertexCover?: BySide<readonly string[]>;
  /** Allowed matchings besides the result's own: for `nearest`, or to meet the vertex cover. */
  readonly witnesses?: readonly (readonly Edge[])[];
  /** Shows which red counts no allowed matching has. */
  readonly counts?: {
    /** Every vertex by name. The proof calls a vertex by its position here. */
    readonly vertices: BySide<readonly string[]>;
    /**
     * A proof about the graph itself if the allowed matchings are perfect, and otherwise about its
     * mirror form. With L left and R right vertices and the vertex cover X, that graph has L + R
     * vertices a side: each edge (l, r) with exactly one end in X; a blue copy (L + r, R + l) of
     * it; and the blue edges (l, R + l) and (L + r, r) for the vertices l and r outside X.
     */
    readonly proof: Proof;
  };
}

/**
 * A proof speaks of a bipartite graph with equal sides and integer edge weights, at first 1 for
 * red and 0 for blue. It yields a set that holds the weight of every perfect matching.
 */
export type Proof =
  | BoundProof
  | CongruenceProof
  | AllProof
  | BlocksProof
  | FoldProof
  | CasesProof
  | WindowProof
  | AlgebraicProof;

/** Each edge weighs at least (at most) its ends' potentials, so each matching their sum. */
export interface BoundProof {
  readonly rule: "at-least" | "at-most";
  readonly potentials: Labels;
}

/** Each edge's weight is congruent to its ends' residues, so each matching's to their sum. */
export interface CongruenceProof {
  readonly rule: "congruence";
  /** 2 or more. */
  readonly modulus: number;
  readonly residues: Labels;
}

/** The intersection of what several proofs about the same graph yield. */
export interface AllProof {
  readonly rule: "all";
  readonly of: readonly Proof[];
}

/**
 * Blocks numbered 0, 1, …, each with as many left as right vertices, and `block.left[l] <=
 * block.right[r]` on every edge. No perfect matching then leaves a block, and the weights add up.
 */
export interface BlocksProof {
  readonly rule: "blocks";
  readonly block: Labels;
  /**
   * A proof for each block of two pairs or more, in order, with its vertices renumbered in their
   * present order. A block of one pair yields the weights of its edges.
   */
  readonly parts: readonly Proof[];
}

/**
 * Removes vertices of one side that have exactly two edges, to different partners (edges with the
 * same ends and weight count once). Seen as links between their partners they must form a forest.
 * A perfect matching matches exactly one partner in each tree to a vertex that remains, and that
 * choice fixes the rest of the tree. So each tree becomes one vertex, and an edge into it gains
 * the weight that it fixes.
 */
export interface FoldProof {
  readonly rule: "fold";
  readonly side: Side;
  readonly vertices: readonly number[];
  /** Remaining vertices keep their order; trees, lone vertices too, go by their least vertex. */
  readonly rest: Proof;
}

/** The union over the matchings that use an edge and those that do not. Numbers stay as they are. */
export interface CasesProof {
  readonly rule: "cases";
  readonly edge: { readonly left: number; readonly right: number; readonly weight: number };
  /** For the graph without the other edges at this edge's two ends. */
  readonly used: Proof;
  /** For the graph without the edges that have these ends and this weight. */
  readonly unused: Proof;
}

/**
 * Looks only at the matchings within `slack` of a bound. An edge's reduced cost is the distance
 * between its weight and its ends' potentials, and `partners` is a perfect matching of reduced cost
 * 0. A matching that uses edge e lies at least as far from the bound as the cheapest alternating
 * cycle through e costs (the paper's M^e). So the edges with no cycle of cost at most `slack` are
 * removed, and the set is what `rest` yields together with every weight beyond the window.
 */
export interface WindowProof {
  readonly rule: "window";
  readonly bound: BoundProof;
  /** The right vertex matched to each left vertex. */
  readonly partners: readonly number[];
  readonly slack: number;
  /** For the graph without those edges. Numbers stay as they are. */
  readonly rest: Proof;
}

/**
 * The one randomised rule: with a random multiple of t^weight for each edge, the determinant has
 * no term outside `weights`. A checker repeats the experiment with its own random numbers.
 */
export interface AlgebraicProof {
  readonly rule: "algebraic";
  readonly weights: readonly Run[];
}

/** The largest proofs that a checker must accept, and so the largest that a solver may write. */
export const proofLimits = {
  /** Levels of nesting. */
  depth: 1000,
  /** The graphs around a step hold at most `room` edges and left vertices, plus `copies` of the first. */
  room: 2 ** 26,
  copies: 8,
  /** Of a determinant: its order, and the modular products of one round. */
  order: 4096,
  products: 2 ** 40,
} as const;
