/** Puts the kinds of subproblem of a pool together. Whatever is bipartite leaves for the other tree. */
import type { PoolProof } from "@exact-matching/core";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Pairing } from "@exact-matching/matching/internal/blossom";
import { type Budget, type Outcome, REFUTED } from "../../subproblem/outcome.ts";
import type { Context, Subproblem } from "../../subproblem/subproblem.ts";
import { openBlock } from "../block/block.ts";
import type { Piece } from "../piece.ts";
import { allOf } from "../search/bounds.ts";
import { PoolSearch } from "../search/search.ts";
import { bipartition, Crossing } from "../sides.ts";
import { type PoolSubproblem, PoolSum } from "./sum.ts";
import { TwoSidedPart, TwoSidedRoot } from "./two-sided.ts";

export interface PoolRoot extends Subproblem<Pairing, PoolProof> {
  /** The heaviest matching at hand within `limit`. */
  bestWithin(limit: number): Pairing | undefined;
}

export function openRoot(context: Context, piece: Piece): PoolRoot {
  const crossing = asBipartite(piece);
  return crossing ? new TwoSidedRoot(context, crossing) : new GeneralRoot(context, piece);
}

export function openPiece(context: Context, piece: Piece): PoolSubproblem {
  const openUnlessBipartite = (some: Piece, open: () => PoolSubproblem): PoolSubproblem => {
    const crossing = asBipartite(some);
    return crossing ? new TwoSidedPart(context, crossing) : open();
  };
  const openPart = (part: Piece): PoolSubproblem =>
    openUnlessBipartite(part, () => openBlock(context, part, openRoot));
  return openUnlessBipartite(piece, () => new PoolSum(context, piece, openPart));
}

function asBipartite(piece: Piece): Crossing | undefined {
  const side = bipartition(piece);
  return side && new Crossing(piece, side, piece.pairing);
}

/** Tries the cheap means on the whole graph. Only a question that they leave open pays for pruning. */
class GeneralRoot implements PoolRoot {
  private readonly context: Context;
  private readonly piece: Piece;
  private readonly search: PoolSearch;
  private components: PoolSubproblem | undefined;

  constructor(context: Context, piece: Piece) {
    this.context = context;
    this.piece = piece;
    this.search = new PoolSearch(context, piece);
  }

  get possible(): CountSet {
    return this.search.possible & (this.components?.possible ?? -1n);
  }

  *find(target: number, budget: Budget): Task<Outcome<Pairing>> {
    const { search } = this;
    if (!this.components) {
      yield* search.find(target);
      if (budget.lastResort) yield* search.solveSubgraph(target);
    }
    const outcome = search.recall(target);
    if (!contains(this.possible, target)) return REFUTED;
    if (outcome.status === "found") return outcome;
    this.components ??= openPiece(this.context, this.piece);
    return yield* this.components.find(target, budget);
  }

  bestWithin(limit: number): Pairing | undefined {
    return this.search.nearest(limit, -1)?.pairing;
  }

  proof(): PoolProof {
    const { components, search } = this;
    if (!components) return allOf(search.proofs());
    const adds = (components.possible & ~search.possible) !== 0n;
    return allOf([...(adds ? search.proofs() : []), components.proof()]);
  }
}
