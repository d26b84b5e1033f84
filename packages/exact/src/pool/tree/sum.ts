/** A piece without its useless edges, as the sum of its components. */
import type { PoolProof } from "@exact-matching/core";
import { progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Pairing, PairingDuals } from "@exact-matching/matching/internal/blossom";
import type { Context, ListableSubproblem } from "../../subproblem/subproblem.ts";
import { type BlockGroup, choice } from "../../tree/block-group.ts";
import { SumOfParts } from "../../tree/sum-of-parts.ts";
import { type Piece, pairUp, weightOfPairing } from "../piece.ts";
import { plainDuals } from "../search/bounds.ts";
import { splitComponents } from "./components.ts";
import { prune } from "./pruning.ts";

export type PoolSubproblem = ListableSubproblem<Pairing, PoolProof>;

export class PoolSum extends SumOfParts<Pairing, PoolProof> {
  private readonly context: Context;
  private readonly piece: Piece;
  private readonly open: (part: Piece) => PoolSubproblem;
  /** What shows the removed edges to be useless, if there are any. */
  private duals: PairingDuals | undefined;

  constructor(context: Context, piece: Piece, open: (part: Piece) => PoolSubproblem) {
    super(piece.pairing, piece.ceiling);
    this.context = context;
    this.piece = piece;
    this.open = open;
  }

  proof(): PoolProof {
    const parts = this.proofsOfParts();
    if (!parts) return { rule: "all", of: [] };
    const rest: PoolProof = { rule: "components", parts };
    return this.duals ? { rule: "prune", ...plainDuals(this.duals), rest } : rest;
  }

  protected weightOf(pairing: Pairing): number {
    return weightOfPairing(this.piece, pairing);
  }

  protected *split(): Task<void> {
    const { piece } = this;
    const { kept, duals } = yield* prune(this.context, piece);
    this.duals = duals;
    const { parts, pairs } = splitComponents(piece, kept);
    for (const part of parts) {
      yield* this.addPart(this.open(part), (own, whole) => {
        for (const edge of own) pairUp(piece.graph, whole, part.origin[edge]);
      });
    }
    this.groups.push(pairsGroup(piece, pairs));
  }
}

/** All the single pairs. Any number of those that have both colours may be red. */
function pairsGroup({ graph, weight }: Piece, pairs: readonly Int32Array[]): BlockGroup<Pairing> {
  let fixed = 0;
  const choices: (readonly [blue: number, red: number])[] = [];
  for (const edges of pairs) {
    const first = edges[0];
    const other = edges.find((edge) => weight[edge] !== weight[first]);
    if (other === undefined) fixed += weight[first];
    else choices.push(weight[other] ? [first, other] : [other, first]);
  }
  return choice(progression(fixed, fixed + choices.length), (total, pairing: Pairing) => {
    choices.forEach(([blue, red], at) => {
      pairUp(graph, pairing, at < total - fixed ? red : blue);
    });
  });
}
