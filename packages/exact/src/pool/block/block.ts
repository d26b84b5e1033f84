/** A connected piece that is not bipartite, and the means for its schedule. */
import type { PoolProof } from "@exact-matching/core";
import { contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Pairing } from "@exact-matching/matching/internal/blossom";
import { Schedule } from "../../block/schedule.ts";
import { thinOut } from "../../block/self-reduction.ts";
import { until } from "../../subproblem/outcome.ts";
import type { Context } from "../../subproblem/subproblem.ts";
import { allEdges, type Derived, type Piece, restrict } from "../piece.ts";
import { allOf } from "../search/bounds.ts";
import { PoolSearch } from "../search/search.ts";
import { Pfaffian, TutteMatrix } from "./pfaffian.ts";
import { type Opener, openRestriction, PoolRefiner } from "./refinements.ts";

export function openBlock(
  context: Context,
  piece: Piece,
  open: Opener,
): Schedule<Pairing, PoolProof> {
  const search = new PoolSearch(context, piece);
  return new Schedule(context, {
    arcCount: piece.graph.ends.length,
    search,
    refiner: new PoolRefiner(context, piece, search, open),
    *prepare(): Task<Pfaffian> {
      yield* search.extreme(1);
      yield* search.extreme(-1);
      return new Pfaffian(context, piece, search.possible);
    },
    selfReduce: (target, allowance) => selfReduce(context, piece, open, target, allowance),
    allOf,
  });
}

/** One round is enough for each trial: a weight that it misses only keeps an edge for another pass. */
function selfReduce(
  context: Context,
  piece: Piece,
  open: Opener,
  target: number,
  allowance: number,
): Task<Pairing> {
  const searchOnly = { combinatorial: context.combinatorial, bits: 0 };
  let rest: Derived = { ...piece, origin: allEdges(piece) };
  return thinOut(piece.weight.length, context.random, {
    *survives(kept: Uint8Array): Task<boolean> {
      const trial = yield* restrict(piece, (edge) => kept[edge] === 1);
      if (
        "barrier" in trial ||
        !contains(yield* new TutteMatrix(trial).weights(context.random), target)
      ) {
        return false;
      }
      rest = trial;
      return true;
    },
    search: () =>
      openRestriction(context.fork(searchOnly), rest, open).find(target, until(allowance)),
  });
}
