/** Windows and cases in a pool. Both leave some edges out, after which a block tends to fall apart. */
import type { PoolProof } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { type Obstacle, type Pairing, partnerOf } from "@exact-matching/matching/internal/blossom";
import { CheapestCycles } from "@exact-matching/matching/internal/extremes";
import { findInEither } from "../../block/cases.ts";
import { pivotArc } from "../../block/pivot.ts";
import { type Narrowing, NO_GAIN, type Refiner } from "../../block/refinements.ts";
import { type Budget, lifted, type Outcome, REFUTED } from "../../subproblem/outcome.ts";
import type { Context, Subproblem } from "../../subproblem/subproblem.ts";
import { canNest, type Derived, doubleCover, matchedArcs, type Piece, restrict } from "../piece.ts";
import { boundProof, obstacleProof, type PoolExtreme } from "../search/bounds.ts";
import type { PoolSearch } from "../search/search.ts";

type Branch = Subproblem<Pairing, PoolProof>;

/** Opens a subproblem. It is passed along because the kinds of node open one another. */
export type Opener = (context: Context, piece: Piece) => Branch;

/** The work of opening a restriction: a fixed part, and a part for each edge. */
const OPENING = { fixed: 30_000, perEdge: 60 };

export class PoolRefiner implements Refiner<Pairing, PoolProof> {
  readonly canNest: boolean;
  private readonly context: Context;
  private readonly piece: Piece;
  private readonly search: PoolSearch;
  private readonly open: Opener;

  constructor(context: Context, piece: Piece, search: PoolSearch, open: Opener) {
    this.context = context;
    this.piece = piece;
    this.search = search;
    this.open = open;
    this.canNest = canNest(piece);
  }

  *narrow(target: number): Task<Narrowing<Pairing, PoolProof>> {
    const { context, piece, search } = this;
    const extreme = search.bounds.nearer(target) ?? (yield* search.extreme(1));
    const { sign, weight, pairing } = extreme;
    const slack = Math.abs(target - weight);
    const walked = yield* onCheapWalks(context, piece, extreme, 2 * slack);
    const kept = walked ?? new Uint8Array(extreme.slack.map((each) => +(each <= 2 * slack)));
    if (!kept.includes(0)) return NO_GAIN;

    const rest = yield* this.branch((edge) => kept[edge] === 1);
    const beyond =
      sign > 0
        ? progression(weight + slack + 1, piece.ceiling)
        : progression(0, weight - slack - 1);
    const window = {
      get possible(): CountSet {
        return rest.possible | beyond;
      },
      covers: (other: number): boolean => Math.abs(other - weight) <= slack,
      find: rest.find,
      proof: (): PoolProof => ({
        rule: "window",
        bound: boundProof(extreme),
        ...(walked && {
          partners: Array.from(pairing, (_, vertex) => partnerOf(piece.graph, pairing, vertex)),
        }),
        slack,
        rest: rest.proof(),
      }),
    };
    return { status: "narrowed", window };
  }

  *splitCases(): Task<Branch> {
    const { graph, weight } = this.piece;
    const { ends } = graph;
    const cover = doubleCover(this.piece);
    const arc = pivotArc(cover, this.search.bounds.step, this.context.random);
    const edge = { left: cover.tail[arc], right: cover.head[arc], weight: cover.weight[arc] };
    const isEnd = (vertex: number): boolean => vertex === edge.left || vertex === edge.right;
    const isPivot = (other: number): boolean =>
      isEnd(ends[2 * other]) && isEnd(ends[2 * other + 1]) && weight[other] === edge.weight;
    const isApart = (other: number): boolean =>
      !isEnd(ends[2 * other]) && !isEnd(ends[2 * other + 1]);

    const unused = yield* this.branch((other) => !isPivot(other));
    const used = yield* this.branch((other) => isPivot(other) || isApart(other));
    return {
      get possible(): CountSet {
        return unused.possible | used.possible;
      },
      find: (target, budget) => findInEither([unused, used], target, budget),
      proof: (): PoolProof => ({ rule: "cases", edge, used: used.proof(), unused: unused.proof() }),
    };
  }

  private *branch(keep: (edge: number) => boolean): Task<Branch> {
    const rest = yield* restrict(this.piece, keep);
    return "barrier" in rest
      ? withoutMatching(rest, this.piece.ceiling)
      : openRestriction(this.context, rest, this.open);
  }
}

/** The subproblem of a restriction, answering in the edges of the piece that it came from. */
export function openRestriction(context: Context, rest: Derived, open: Opener): Branch {
  context.work.charge(OPENING.fixed + OPENING.perEdge * rest.weight.length);
  const inner = open(context, rest);
  return {
    get possible(): CountSet {
      return inner.possible;
    },
    *find(weight: number, budget: Budget): Task<Outcome<Pairing>> {
      const outcome = yield* inner.find(weight, budget);
      return lifted(outcome, (pairing) => pairing.map((edge) => rest.origin[edge]));
    },
    proof: () => inner.proof(),
  };
}

/** A case that pruning left in, though it has no perfect matching. */
function withoutMatching(obstacle: Obstacle, ceiling: number): Branch {
  return {
    possible: 0n,
    *find(): Task<Outcome<Pairing>> {
      yield;
      return REFUTED;
    },
    proof: () => obstacleProof(obstacle, ceiling),
  };
}

/**
 * Flags the edges on a closed alternating walk of at most this much slack: the cycles of the double
 * cover. That may take quadratic time, for a checker too, so it gives nothing as soon as it looks
 * like taking more than a fixed multiple of the block's size.
 */
function* onCheapWalks(
  { work }: Context,
  piece: Piece,
  { pairing, slack }: PoolExtreme,
  budget: number,
): Task<Uint8Array | undefined> {
  const weight = new Int32Array(slack.map((each) => Math.min(each, budget + 1)));
  const cover = doubleCover({ graph: piece.graph, weight });
  const size = pairing.length;
  const zeros = new Int32Array(size);
  const matching = matchedArcs(piece, cover, pairing);
  const cycles = new CheapestCycles(cover, {
    sign: 1,
    left: zeros,
    right: zeros,
    matching,
    weight: 0,
  });
  const kept = new Uint8Array(weight.length);
  // In a dense block the searches may run to their end, which costs less than a Pfaffian.
  const allowance = (64 + (2 * cover.head.length) / size) * cover.head.length + 400_000;
  for (let vertex = 0, scanned = 0; vertex < size; vertex++) {
    const steps = cycles.search(vertex, budget, (arc) => {
      kept[cover.origin[arc] >> 1] = 1;
    });
    work.charge(steps);
    scanned += steps;
    if (scanned > allowance * Math.min(1, 1 / 16 + vertex / size)) return undefined;
    if (work.due()) yield;
  }
  return kept;
}
