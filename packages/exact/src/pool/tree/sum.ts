/** A piece without its useless edges. No edge then joins two components, so their weights add up. */
import type { PoolProof } from "@exact-matching/core";
import { type CountSet, progression, singleton } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Pairing, PairingDuals } from "@exact-matching/matching/internal/blossom";
import { addUp, type BlockGroup, choice, PLACED, type Placing } from "../../tree/block-group.ts";
import { type Budget, found, type Outcome } from "../../tree/outcome.ts";
import type { Context, ListableSubproblem } from "../../tree/subproblem.ts";
import { type Derived, type Piece, pairUp, weightOfPairing } from "../piece.ts";
import { plainDuals } from "../search/bounds.ts";
import { splitComponents } from "./components.ts";
import { prune } from "./pruning.ts";

export type PoolSubproblem = ListableSubproblem<Pairing, PoolProof>;

export class PoolSum implements PoolSubproblem {
  private readonly context: Context;
  private readonly piece: Piece;
  private readonly open: (part: Piece) => PoolSubproblem;
  private readonly parts: PoolSubproblem[] = [];
  private readonly groups: BlockGroup<Pairing>[] = [];
  /** What shows the removed edges to be useless, if there are any. */
  private duals: PairingDuals | undefined;
  /** Built once every part has its bounds: looser sets would make most shares fail. */
  private total: BlockGroup<Pairing> | undefined;

  constructor(context: Context, piece: Piece, open: (part: Piece) => PoolSubproblem) {
    this.context = context;
    this.piece = piece;
    this.open = open;
  }

  get possible(): CountSet {
    return this.total?.possible ?? progression(0, this.piece.ceiling);
  }

  get reached(): CountSet {
    return this.total?.reached ?? singleton(weightOfPairing(this.piece, this.piece.pairing));
  }

  *bound(): Task<void> {
    if (!this.total) yield* this.openParts();
  }

  *find(weight: number, budget: Budget): Task<Outcome<Pairing>> {
    const total = this.total ?? (yield* this.openParts());
    const pairing = this.piece.pairing.slice();
    const placing = yield* total.place(weight, budget, pairing);
    return placing.status === "placed" ? found(pairing) : placing;
  }

  *survey(): Task<void> {
    yield* this.bound();
    if (this.reached === this.possible) return;
    try {
      for (const part of this.parts) yield* part.survey();
    } finally {
      // A stopped run still reports what its parts have learnt.
      this.total = addUp(this.groups);
    }
  }

  proof(): PoolProof {
    if (!this.total) return { rule: "all", of: [] };
    const rest: PoolProof = { rule: "components", parts: this.parts.map((part) => part.proof()) };
    return this.duals ? { rule: "prune", ...plainDuals(this.duals), rest } : rest;
  }

  private *openParts(): Task<BlockGroup<Pairing>> {
    const { piece, groups } = this;
    const { kept, duals } = yield* prune(this.context, piece);
    this.duals = duals;
    const { parts, pairs } = splitComponents(piece, kept);
    for (const part of parts) {
      const subproblem = this.open(part);
      yield* subproblem.bound();
      this.parts.push(subproblem);
      groups.push(partGroup(piece, part, subproblem));
    }
    groups.push(pairsGroup(piece, pairs));
    this.total = addUp(groups);
    return this.total;
  }
}

function partGroup(
  { graph }: Piece,
  { origin }: Derived,
  part: PoolSubproblem,
): BlockGroup<Pairing> {
  return {
    get possible(): CountSet {
      return part.possible;
    },
    get reached(): CountSet {
      return part.reached;
    },
    *place(weight: number, budget: Budget, pairing: Pairing): Task<Placing> {
      const outcome = yield* part.find(weight, budget);
      if (outcome.status !== "found") return outcome;
      for (const edge of outcome.matching) pairUp(graph, pairing, origin[edge]);
      return PLACED;
    },
  };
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
