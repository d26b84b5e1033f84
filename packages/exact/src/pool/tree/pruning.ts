/**
 * The edges that some perfect matching uses. Bipartite subgraphs show most of them in linear time.
 * Then a cheapest matching takes as many of the doubtful edges as it can. Once that is none, they are
 * all useless, and its duals prove it in one step. Every other round settles an edge, so there are
 * at most m rounds, and usually a few.
 */
import { shuffle, type Task } from "@exact-matching/core/internal/task";
import { findBlocks } from "@exact-matching/matching/internal/blocks";
import type { Pairing, PairingDuals } from "@exact-matching/matching/internal/blossom";
import type { Context } from "../../tree/subproblem.ts";
import { allEdges, type Piece } from "../piece.ts";
import { cheapest } from "../search/bounds.ts";
import { Crossing, chooseSides } from "../sides.ts";

/** Subgraphs are drawn for as long as each settles one doubtful edge in this many. */
const WORTHWHILE = 16;
/** The work of one subgraph: a fixed part, and a part for each edge. */
const SUBGRAPH = { fixed: 2000, perEdge: 20 };

export interface Pruning {
  /** By edge. */
  readonly useful: Uint8Array;
  /** Of value 0, with slack on exactly the other edges. Absent if there are none. */
  readonly duals?: PairingDuals;
}

export function* prune(context: Context, piece: Piece): Task<Pruning> {
  const useful = new Uint8Array(piece.weight.length);
  let doubtful = allEdges(piece);
  for (let pairings = [piece.pairing]; ; ) {
    for (let before = Infinity; doubtful.length * WORTHWHILE < before * (WORTHWHILE - 1); ) {
      yield "removing useless edges";
      before = doubtful.length;
      markBlocks(context, piece, pairings, useful);
      doubtful = doubtful.filter((edge) => !useful[edge]);
      if (doubtful.length === 0) return { useful };
      pairings = [pairings[0]];
    }
    const best = yield* cheapest(
      context,
      piece,
      new Float64Array(useful).map((flag) => flag - 1),
    );
    if (best.cost === 0) return { useful, duals: best.duals };
    pairings = [best.pairing, pairings[0]];
  }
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
