/** What linear arguments say about a network's weights: a congruence and the two extremes. */
import type { Proof } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import {
  boundProof,
  type Extreme,
  extreme,
  reducedCosts,
  type Sign,
} from "@exact-matching/matching/internal/extremes";
import { type Network, weightOf } from "@exact-matching/matching/internal/network";
import type { Instance } from "../subproblem/instance.ts";
import type { Context } from "../subproblem/subproblem.ts";
import { type Congruence, findCongruence } from "./congruence.ts";

/** The work of finding an extreme, in passes over the arcs. */
const PASSES = 20;

/** Each extreme is found when it is first asked for: a weight in the middle needs neither. */
export class Bounds {
  possible: CountSet;
  /** Rough limits, from each left vertex's lightest and heaviest arc. */
  readonly floor: number;
  readonly ceiling: number;
  /** The modulus of the congruence, or 1. */
  readonly step: number;
  private readonly context: Context;
  private readonly network: Network;
  private readonly congruence: Congruence | undefined;
  private readonly extremes: Map<Sign, Extreme> = new Map();
  private readonly costs: Map<Sign, Int32Array> = new Map();

  constructor(context: Context, instance: Instance) {
    const { network, matching } = instance;
    this.context = context;
    this.network = network;
    const { floor, ceiling } = rowSums(network);
    this.floor = floor;
    this.ceiling = Math.min(instance.ceiling, ceiling);
    // Under a ceiling of 0 there is nothing to rule out.
    this.congruence = this.ceiling > 0 ? findCongruence(network, this.ceiling) : undefined;
    this.step = this.congruence?.modulus ?? 1;
    this.possible = progression(weightOf(network, matching) % this.step, this.ceiling, this.step);
  }

  known(sign: Sign): Extreme | undefined {
    return this.extremes.get(sign);
  }

  /** The extreme nearer to `target`, of those known. There must be one. */
  nearer(target: number): Extreme {
    const distance = ({ weight }: Extreme): number => Math.abs(weight - target);
    return [...this.extremes.values()].reduce((one, other) =>
      distance(one) <= distance(other) ? one : other,
    );
  }

  *find(sign: Sign): Task<Extreme> {
    yield sign > 0 ? "finding the fewest red edges" : "finding the most red edges";
    const found = yield* extreme(this.network, sign);
    this.context.work.charge(PASSES * this.network.head.length);
    this.extremes.set(sign, found);
    this.possible &=
      sign > 0 ? progression(found.weight, this.ceiling) : progression(0, found.weight);
    return found;
  }

  reducedCosts(found: Extreme): Int32Array {
    const costs = this.costs.get(found.sign) ?? reducedCosts(this.network, found);
    this.costs.set(found.sign, costs);
    return costs;
  }

  proofs(): Proof[] {
    const proofs: Proof[] = [...this.extremes.values()].map(boundProof);
    return this.congruence ? [...proofs, this.congruence.proof()] : proofs;
  }
}

export function allOf(proofs: Proof[]): Proof {
  return proofs.length === 1 ? proofs[0] : { rule: "all", of: proofs };
}

/** A checker starts from the same ceiling, so that one needs no proof. */
function rowSums({ leftCount, start, weight }: Network): { floor: number; ceiling: number } {
  let floor = 0;
  let ceiling = 0;
  for (let vertex = 0; vertex < leftCount; vertex++) {
    let lightest = weight[start[vertex]];
    let heaviest = lightest;
    for (let arc = start[vertex] + 1, end = start[vertex + 1]; arc < end; arc++) {
      // Minimum and maximum without a branch, which random colours would make unpredictable.
      const under = weight[arc] - lightest;
      const over = heaviest - weight[arc];
      lightest += under & (under >> 31);
      heaviest -= over & (over >> 31);
    }
    floor += lightest;
    ceiling += heaviest;
  }
  return { floor, ceiling };
}
