/** What linear arguments say about a piece's weights: a congruence and the two extremes. */
import type { PoolProof } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type {
  PoolBoundProof,
  PoolCongruenceProof,
  PoolDuals,
} from "@exact-matching/core/internal/pool";
import type { Task } from "@exact-matching/core/internal/task";
import {
  cheapestPairing,
  type Obstacle,
  type OptimalPairing,
  type Pairing,
  type PairingDuals,
  slacks,
} from "@exact-matching/matching/internal/blossom";
import type { Sign } from "@exact-matching/matching/internal/extremes";
import { type Congruence, findCongruence, residue } from "../../bounds/congruence.ts";
import type { Context } from "../../subproblem/subproblem.ts";
import { doubleCover, type Piece, weightOfPairing } from "../piece.ts";

/** The work of finding a cheapest matching: a fixed part, and a part for each edge. */
const CHEAPEST = { fixed: 10_000, perEdge: 60 };

/** The lightest perfect matching if `sign` is 1, and the heaviest if it is -1. */
export interface PoolExtreme {
  readonly sign: Sign;
  readonly pairing: Pairing;
  readonly weight: number;
  readonly duals: PairingDuals;
  /** By edge, in halves of a weight. */
  readonly slack: Float64Array;
}

export class PoolBounds {
  possible: CountSet;
  /** The modulus of the congruence, or 1. */
  readonly step: number;
  /** Each is found when it is first asked for: a weight in the middle needs neither. */
  readonly extremes: Map<Sign, PoolExtreme> = new Map();
  private readonly context: Context;
  private readonly piece: Piece;
  private readonly congruence: Congruence | undefined;

  constructor(context: Context, piece: Piece) {
    this.context = context;
    this.piece = piece;
    this.congruence = findCongruence(doubleCover(piece), piece.ceiling);
    this.step = this.congruence?.modulus ?? 1;
    const least = weightOfPairing(piece, piece.pairing) % this.step;
    this.possible = progression(least, piece.ceiling, this.step);
  }

  *find(sign: Sign): Task<PoolExtreme> {
    const { piece } = this;
    yield sign > 0 ? "finding the fewest red edges" : "finding the most red edges";
    const cost = new Float64Array(piece.weight.map((weight) => sign * weight));
    const { pairing, duals } = yield* cheapest(this.context, piece, cost);
    const weight = weightOfPairing(piece, pairing);
    const extreme = { sign, pairing, weight, duals, slack: slacks(piece.graph, cost, duals) };
    this.extremes.set(sign, extreme);
    this.possible &= sign > 0 ? progression(weight, piece.ceiling) : progression(0, weight);
    return extreme;
  }

  /** The known extreme that is nearer to `target`. */
  nearer(target: number): PoolExtreme | undefined {
    const distance = ({ weight }: PoolExtreme): number => Math.abs(weight - target);
    return [...this.extremes.values()].sort((one, other) => distance(one) - distance(other))[0];
  }

  proofs(): PoolProof[] {
    const proofs: PoolProof[] = [...this.extremes.values()].map(boundProof);
    return this.congruence ? [...proofs, inHalves(this.congruence)] : proofs;
  }
}

/** For costs from -1 to 1, which cannot overflow. */
export function* cheapest(
  context: Context,
  piece: Piece,
  cost: Float64Array,
): Task<OptimalPairing> {
  context.work.charge(CHEAPEST.fixed + CHEAPEST.perEdge * cost.length);
  const outcome = yield* cheapestPairing(piece.graph, cost);
  if (outcome.status !== "optimal")
    throw new Error(`a piece's cheapest matching: ${outcome.status}`);
  return outcome;
}

export function boundProof({ sign, duals }: PoolExtreme): PoolBoundProof {
  return { rule: sign > 0 ? "at-least" : "at-most", ...plainDuals(duals) };
}

/**
 * Tutte's obstacle as a bound beyond the ceiling. Each odd component adds `lift` to the value, each
 * vertex of the barrier takes as much off, and the components outnumber the barrier.
 */
export function obstacleProof({ barrier, component }: Obstacle, ceiling: number): PoolBoundProof {
  const lift = 2 * ceiling + 1;
  const potentials = Array.from(component, (group): number => (group < 0 ? 0 : lift));
  for (const vertex of barrier) potentials[vertex] = -lift;
  const order = [...component.keys()].sort((one, other) => component[one] - component[other]);
  const [from, to]: number[][] = [[], []];
  for (let first = 0, end = 1; end <= order.length; end++) {
    if (component[order[end]] === component[order[first]]) continue;
    if (component[order[first]] >= 0 && end - first > 1) {
      from.push(first);
      to.push(end);
    }
    first = end;
  }
  return {
    rule: "at-least",
    potentials,
    oddSets: { order, from, to, multipliers: from.map(() => 2 * lift) },
  };
}

export function plainDuals({ potential, order, from, to, weight }: PairingDuals): PoolDuals {
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  const potentials = Array.from(potential, (label) => label + 0);
  if (weight.length === 0) return { potentials };
  const oddSets = { order: [...order], from: [...from], to: [...to], multipliers: [...weight] };
  return { potentials, oddSets };
}

export function allOf(proofs: PoolProof[]): PoolProof {
  return proofs.length === 1 ? proofs[0] : { rule: "all", of: proofs };
}

/**
 * From a congruence of the double cover. There an edge uv is congruent both to l(u) + r(v) and to
 * l(v) + r(u), so its ends agree on c = l - r, and it is congruent to l(u) + l(v) - c.
 */
function inHalves(congruence: Congruence): PoolCongruenceProof {
  const { modulus, residues } = congruence.proof();
  const { left, right } = residues;
  return {
    rule: "congruence",
    modulus,
    residues: left.map((label, vertex) => 2 * label - residue(label - right[vertex], modulus)),
  };
}
