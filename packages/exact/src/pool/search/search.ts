/**
 * The cheap means in a pool: a congruence, two extremes and a search. The search is the one for two
 * sides, on a random bipartite subgraph that holds the nearest matchings at hand. The sides follow a
 * spanning forest, so that subgraph stays connected and keeps about half of the other edges.
 */
import type { PoolProof } from "@exact-matching/core";
import { type CountSet, contains, singleton } from "@exact-matching/core/internal/count-set";
import { shuffle, type Task } from "@exact-matching/core/internal/task";
import type { Pairing } from "@exact-matching/matching/internal/blossom";
import type { Sign } from "@exact-matching/matching/internal/extremes";
import type { CheapMeans } from "../../block/schedule.ts";
import { BoundedSearch } from "../../search/bounded-search.ts";
import { found, OUT_OF_WORK, type Outcome, REFUTED, until } from "../../subproblem/outcome.ts";
import type { Context } from "../../subproblem/subproblem.ts";
import { allEdges, type Piece, weightOfPairing } from "../piece.ts";
import { Crossing, chooseSides } from "../sides.ts";
import { PoolBounds, type PoolExtreme } from "./bounds.ts";

/** A weight in the outer eighths of the range is likely to need an extreme. */
const MARGIN = 8;
/** The work of drawing a subgraph: a fixed part, and a part for each edge. */
const DRAWING = { fixed: 5000, perEdge: 20 };
/** What the whole solver for two sides may spend on one subgraph, and without a determinant. */
const SOLVING = { fixed: 100_000, perEdge: 100 };
const SEARCH_ONLY = { combinatorial: true, bits: 0 };
/** Matchings that are kept besides the extremes. */
const KEPT = 16;

interface Subgraph {
  readonly crossing: Crossing;
  readonly search: BoundedSearch;
}

export class PoolSearch implements CheapMeans<Pairing, PoolProof> {
  readonly bounds: PoolBounds;
  reached: CountSet = 0n;
  private readonly context: Context;
  private readonly piece: Piece;
  /** Recent matchings by weight, as places to start from. */
  private readonly recent: Map<number, Pairing> = new Map();
  /** The latest subgraph to succeed. It is likely to have the next weight too. */
  private fruitful: Subgraph | undefined;

  constructor(context: Context, piece: Piece) {
    this.context = context;
    this.piece = piece;
    this.bounds = new PoolBounds(context, piece);
    this.keep(piece.pairing, weightOfPairing(piece, piece.pairing));
  }

  get possible(): CountSet {
    return this.bounds.possible;
  }

  recall(target: number): Outcome<Pairing> {
    const nearest = this.nearest(target, 1);
    if (nearest?.weight === target) return found(nearest.pairing);
    return contains(this.possible, target) ? OUT_OF_WORK : REFUTED;
  }

  /** Does no more than it must: a weight in the middle needs neither extreme, and most need one. */
  *find(target: number): Task<Outcome<Pairing>> {
    const maySearch = (): boolean => this.maySearch(target);
    if (maySearch() && this.fruitful) yield* this.searchIn(this.fruitful, target);
    const isFlanked = this.nearest(target, -1) && this.nearest(target, 1);
    if (maySearch() && (isFlanked || isCentral(this.piece, target)))
      yield* this.searchIn(this.between(target), target);
    // First the extreme that lies beyond the target, as seen from the matchings at hand.
    const signs: Sign[] = this.nearest(target, -1) ? [-1, 1] : [1, -1];
    for (const sign of signs) {
      if (this.recall(target).status === "out-of-work") yield* this.extreme(sign);
      if (maySearch()) yield* this.searchIn(this.between(target), target);
    }
    if (maySearch()) yield* this.searchIn(this.beside(target), target);
    return this.recall(target);
  }

  *retry(target: number, deadline: number): Task<Outcome<Pairing>> {
    while (this.context.work.spent < deadline && this.maySearch(target)) {
      yield* this.solveSubgraph(target);
      if (this.maySearch(target)) yield* this.searchIn(this.beside(target), target);
    }
    return this.recall(target);
  }

  /** Blocks, folds and cases find what needs one particular cycle, which a search would miss. */
  *solveSubgraph(target: number): Task<void> {
    if (!this.maySearch(target)) return;
    const { crossing, search } = this.between(target);
    if (!contains(search.possible, target)) return;
    const apart = this.context.fork(SEARCH_ONLY);
    const tree = apart.open(crossing.instance);
    const allowance = SOLVING.fixed + SOLVING.perEdge * this.piece.weight.length;
    const outcome = yield* tree.find(target, until(apart.work.spent + allowance));
    this.context.work.charge(apart.work.spent);
    this.reached |= tree.reached;
    if (outcome.status === "found") this.keep(crossing.lift(outcome.matching), target);
  }

  *extreme(sign: Sign): Task<PoolExtreme> {
    const extreme = this.bounds.extremes.get(sign) ?? (yield* this.bounds.find(sign));
    this.reached |= singleton(extreme.weight);
    return extreme;
  }

  keep(pairing: Pairing, weight: number): void {
    const { recent } = this;
    recent.delete(weight);
    if (recent.size === KEPT) recent.delete([...recent.keys()][0]);
    recent.set(weight, pairing);
    this.reached |= singleton(weight);
  }

  neighbours(pairing: Pairing, weight: number): CountSet {
    const { fruitful } = this;
    const { crossing, search } = fruitful?.crossing.holds(pairing)
      ? fruitful
      : this.draw([pairing], weight);
    return search.neighbours(crossing.lower(pairing), weight);
  }

  /** The matching at hand that is nearest to `target`: at or above it (1), or at or below it (-1). */
  nearest(target: number, side: Sign): { pairing: Pairing; weight: number } | undefined {
    const recent = Array.from(this.recent, ([weight, pairing]) => ({ pairing, weight }));
    return [...recent, ...this.bounds.extremes.values()]
      .filter(({ weight }) => side * (weight - target) >= 0)
      .sort((one, other) => side * (one.weight - other.weight))[0];
  }

  proofs(): PoolProof[] {
    return this.bounds.proofs();
  }

  private maySearch(target: number): boolean {
    return this.context.combinatorial && this.recall(target).status === "out-of-work";
  }

  /** With the nearest matching on each side of the target, and so with the cycles between them. */
  private between(target: number): Subgraph {
    const ends = [this.nearest(target, -1), this.nearest(target, 1)];
    return this.draw(
      ends.flatMap((end) => (end ? [end.pairing] : [])),
      target,
    );
  }

  /** With one of them only, which leaves the sides free to suit other cycles. */
  private beside(target: number): Subgraph {
    const { pairing } = this.nearest(target, this.context.random(2) === 0 ? 1 : -1) ?? this.piece;
    return this.draw([pairing], target);
  }

  private *searchIn(subgraph: Subgraph, target: number): Task<void> {
    const { crossing, search } = subgraph;
    yield "searching";
    const { status } = yield* search.find(target);
    this.fruitful = status === "found" ? subgraph : undefined;
    const best = search.bestWithin(target);
    if (!best) return;
    const pairing = crossing.lift(best);
    this.keep(pairing, weightOfPairing(this.piece, pairing));
  }

  /** Near an extreme nearly every edge of a matching is tight, so those edges choose the sides. */
  private draw(pairings: readonly Pairing[], target: number): Subgraph {
    const { context, piece } = this;
    context.work.charge(DRAWING.fixed + DRAWING.perEdge * piece.weight.length);
    const edges = shuffle(allEdges(piece), context.random);
    const slack = this.bounds.nearer(target)?.slack;
    const tight = slack ? [edges.filter((edge) => slack[edge] === 0)] : [];
    const side = chooseSides(piece, [...pairings, ...tight, edges]);
    const crossing = new Crossing(piece, side, pairings[0]);
    const search = new BoundedSearch(context, crossing.instance);
    for (const pairing of pairings.slice(1)) {
      search.keep(crossing.lower(pairing), weightOfPairing(piece, pairing));
    }
    return { crossing, search };
  }
}

/** By rough limits, from the colours that each vertex has. */
function isCentral({ graph, weight }: Piece, target: number): boolean {
  const colors = new Uint8Array(graph.vertexCount);
  for (let arc = 0; arc < graph.ends.length; arc++)
    colors[graph.ends[arc]] |= 1 << weight[arc >> 1];
  const floor = colors.filter((seen) => seen === 0b10).length / 2;
  const range = colors.filter((seen) => seen === 0b11).length / 2;
  return Math.abs(target - floor - range / 2) <= range / 2 - range / MARGIN;
}
