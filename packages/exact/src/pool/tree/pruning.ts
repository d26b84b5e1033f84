/**
 * The edges that some perfect matching uses. Bipartite subgraphs show most of them in linear time.
 * Then a cheapest matching takes as many of the doubtful edges as it can. Once that is none, they are
 * all useless, and its duals prove it in one step.
 *
 * Each round usually takes far fewer than the one before. But where every edge needs a matching of its
 * own, the rounds would take quadratic time, and an edge that stays does no harm. So after a few slow
 * rounds every edge that their duals leave tight is kept, and after a few more, all are.
 */
import { shuffle, type Task } from "@exact-matching/core/internal/task";
import { findBlocks } from "@exact-matching/matching/internal/blocks";
import { type Pairing, type PairingDuals, slacks } from "@exact-matching/matching/internal/blossom";
import type { Context } from "../../subproblem/subproblem.ts";
import { allEdges, type Piece } from "../piece.ts";
import { cheapest } from "../search/bounds.ts";
import { Crossing, chooseSides } from "../sides.ts";

/** Subgraphs are drawn for as long as each settles one doubtful edge in this many. */
const WORTHWHILE = 16;
/** A round is slow if it takes more than this share of what the one before took. */
const SLOW = 7 / 8;
const SLOW_ROUNDS = { exact: 4, all: 8 };
/** The work of one subgraph: a fixed part, and a part for each edge. */
const SUBGRAPH = { fixed: 2000, perEdge: 20 };

export interface Pruning {
  /** By edge. Every useful edge is kept, and usually no other. */
  readonly kept: Uint8Array;
  /** Of value 0, with slack on exactly the other edges. Absent if there are none. */
  readonly duals?: PairingDuals;
}

export function* prune(context: Context, piece: Piece): Task<Pruning> {
  const kept = new Uint8Array(piece.weight.length);
  let doubtful = allEdges(piece);
  let pairings = [piece.pairing];
  for (let slowRounds = 0, taken = Infinity; slowRounds < SLOW_ROUNDS.all; ) {
    for (let before = Infinity; doubtful.length * WORTHWHILE < before * (WORTHWHILE - 1); ) {
      yield "removing useless edges";
      before = doubtful.length;
      markBlocks(context, piece, pairings, kept);
      doubtful = doubtful.filter((edge) => !kept[edge]);
      if (doubtful.length === 0) return { kept };
      pairings = [pairings[0]];
    }
    const cost = new Float64Array(kept).map((flag) => flag - 1);
    const { pairing, duals, cost: total } = yield* cheapest(context, piece, cost);
    if (total === 0)
      return { kept: tightEdges(piece, new Float64Array(cost.length), duals), duals };
    if (-total > SLOW * taken) slowRounds++;
    taken = -total;
    if (slowRounds >= SLOW_ROUNDS.exact) {
      const tight = tightEdges(piece, cost, duals);
      for (const edge of doubtful) kept[edge] = tight[edge];
    }
    pairings = [pairing, pairings[0]];
  }
  return { kept: kept.fill(1) };
}

function tightEdges({ graph }: Piece, cost: Float64Array, duals: PairingDuals): Uint8Array {
  return new Uint8Array(slacks(graph, cost, duals).map((slack) => +(slack === 0)));
}

/** Flags the edges that a perfect matching uses within a random subgraph around these matchings. */
function markBlocks(
  { work, random }: Context,
  piece: Piece,
  pairings: readonly Pairing[],
  useful: Uint8Array,
): void {
  work.charge(SUBGRAPH.fixed + SUBGRAPH.perEdge * useful.length);
  const side = chooseSides(piece, [...pairings, shuffle(allEdges(piece), random)]);
  const { network, matching } = new Crossing(piece, side, pairings[0]).instance;
  const { tail, head, origin } = network;
  const { left, right } = findBlocks(network, matching);
  for (let arc = 0; arc < head.length; arc++) {
    if (left[tail[arc]] === right[head[arc]]) useful[origin[arc]] = 1;
  }
}
