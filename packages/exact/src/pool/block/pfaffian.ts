/**
 * The weights of a general graph's perfect matchings, as the support of a random Pfaffian (Tutte;
 * Mulmuley, Vazirani and Vazirani). Give an edge's two arcs the terms `value · t^weight` and its
 * negative. The Pfaffian's coefficient of t^w has degree n/2 in the values, and a monomial for each
 * perfect matching of weight w. The determinant is its square, in which two weights may add up to
 * twice one that is missing, so the square root is taken. One round costs O(n³).
 */
import type { PoolProof } from "@exact-matching/core";
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import { type CountSet, fromFlags, toRuns } from "@exact-matching/core/internal/count-set";
import type { Random, Task } from "@exact-matching/core/internal/task";
import type { Network } from "@exact-matching/matching/internal/network";
import { PRIME, reciprocal, reduce } from "../../algebra/field.ts";
import { pencilRoute } from "../../algebra/pencil.ts";
import { NANOSECONDS_PER_STEP, type Route } from "../../algebra/route.ts";
import { withKernel } from "../../algebra/simd-kernel.ts";
import type { AlgebraicStep } from "../../block/schedule.ts";
import type { Context } from "../../subproblem/subproblem.ts";
import { doubleCover, matchedArcs, type Piece } from "../piece.ts";

/** Tutte's matrix of a piece, before its values are drawn. */
export class TutteMatrix {
  /** Of one round, in steps of work. */
  readonly cost: number;
  private readonly network: Network;
  private readonly route: Route;

  /** For a piece of at most `proofLimits.order` vertices. */
  constructor(piece: Piece) {
    const network = doubleCover(piece);
    const diagonal = matchedArcs(piece, network, piece.pairing);
    const route = pencilRoute({ network, diagonal, lowest: 0, span: 2 * piece.ceiling });
    if (!route) throw new Error("a piece is too large for its Pfaffian");
    this.network = network;
    this.route = route;
    this.cost = route.cost / NANOSECONDS_PER_STEP;
  }

  /** One round. Every weight that it sees is certain, and it misses one with chance below n/p. */
  *weights(random: Random): Task<CountSet> {
    const { origin } = this.network;
    const drawn = new Int32Array(origin.length / 2).map(() => random(PRIME) - (PRIME - 1) / 2);
    const values = new Float64Array(
      origin.map((arc) => (arc % 2 === 0 ? 1 : -1) * drawn[arc >> 1]),
    );
    const { route } = this;
    const square = yield* withKernel(route.cellCount, (kernel) =>
      route.determinant(kernel, values),
    );
    return square ? termsOfRoot(square) : 0n;
  }
}

/** The algebraic step for one block, and its share of the run's chance of error. */
export class Pfaffian implements AlgebraicStep<PoolProof> {
  weights: CountSet | undefined;
  private readonly context: Context;
  private readonly piece: Piece;
  /** What the bounds allow. */
  private readonly possible: CountSet;
  private planned: TutteMatrix | undefined;

  constructor(context: Context, piece: Piece, possible: CountSet) {
    this.context = context;
    this.piece = piece;
    this.possible = possible;
  }

  get cost(): number {
    if (this.context.bits === 0 || this.piece.graph.vertexCount > proofLimits.order)
      return Infinity;
    return this.plan().rounds * this.matrix.cost;
  }

  /** `reached` is certain, so it is kept even if the Pfaffian should miss some of it. */
  *take(reached: CountSet): Task<void> {
    const { context, possible } = this;
    if (this.weights !== undefined) return;
    const { rounds, errorBound } = this.plan();
    let weights = reached;
    for (let round = 0; round < rounds && weights !== possible; round++) {
      yield "taking a Pfaffian";
      context.work.charge(this.matrix.cost);
      weights |= yield* this.matrix.weights(context.random);
    }
    this.weights = weights;
    if (weights !== possible) context.risk.add(errorBound);
  }

  proofs(): PoolProof[] | undefined {
    const { weights } = this;
    if (weights === undefined) return undefined;
    return weights === this.possible ? [] : [{ rule: "algebraic", weights: toRuns(weights) }];
  }

  private get matrix(): TutteMatrix {
    this.planned ??= new TutteMatrix(this.piece);
    return this.planned;
  }

  /** A union bound over the weights. */
  private plan(): { rounds: number; errorBound: number } {
    const { ceiling, graph } = this.piece;
    let [rounds, errorBound] = [0, ceiling + 1];
    for (; errorBound > 2 ** -this.context.risk.bitsOfNextStep; rounds++) {
      errorBound *= graph.vertexCount / PRIME;
    }
    return { rounds, errorBound };
  }
}

/** The exponents in a polynomial, given a non-zero multiple of its square. */
function termsOfRoot(square: Float64Array): CountSet {
  const lowest = square.findIndex((coefficient) => coefficient !== 0);
  const highest = square.findLastIndex((coefficient) => coefficient !== 0);
  const [scale, half] = [reciprocal(square[lowest]), reciprocal(2)];
  const root = new Float64Array((highest - lowest) / 2 + 1);
  root[0] = 1;
  for (let at = 1; at < root.length; at++) {
    let twice = reduce(square[lowest + at] * scale);
    for (let inner = 1; inner < at; inner++) twice = reduce(twice - root[inner] * root[at - inner]);
    root[at] = reduce(twice * half);
  }
  return fromFlags(root) << BigInt(lowest / 2);
}
