/**
 * Chooses what to branch on: a pair that is used in part, or a row whose value is not whole. Each
 * remembers how much it has raised the bound on either side, and the best product wins.
 */
import type { Branch } from "@exact-matching/core";
import { loops } from "../loops.ts";
import { brokenRows, pairLines, rowSums } from "../model/matrix.ts";
import { helpersFrom, type Model, pairNumber, positionIn } from "../model/model.ts";
import { decide, narrow } from "../model/restriction.ts";
import { TOLERANCE } from "../relaxation/relaxed.ts";

/** A use or a row's value must be this far from whole, or a branch on it would hardly move the solution. */
const LEAST_FRACTION = 100 * TOLERANCE;
/** Added to each side's estimate, so that where one side gains nothing the other still counts. */
const LEAST_GAIN = 1e-6;
/** Using a pair decides more than leaving it out, so that case comes first unless it is this much further. */
const UPWARD_BIAS = 0.2;
/** Before anything is learnt, every estimate is 1. This weighs nothing beside the first lesson. */
const PRIOR = 1e-9;

/** One case of a branch. `key` names the pair or row and the side, and `distance` is how far it moves. */
export interface Side {
  readonly branch: Branch;
  readonly key: number;
  readonly distance: number;
}

export interface BranchingRule {
  /** Both cases, the more promising first. The model has an open pair. */
  choose(model: Model, use: Float64Array): [Side, Side];
  /** Hears by how much a case raised the bound. */
  learn?(side: Side, gain: number): void;
}

/** For dives: the pair that is nearest to being used, and that case first. */
export const roundingUp: BranchingRule = {
  choose(model: Model, use: Float64Array): [Side, Side] {
    let best = -1;
    for (const pair of switchesOr(model, fractional(use)))
      if (best < 0 || use[pair] > use[best]) best = pair;
    const [down, up] = pairSides(pairNumber(model, best < 0 ? suspectPair(model, use) : best), 0.5);
    return [up, down];
  },
};

export class Brancher implements BranchingRule {
  private readonly gains: Map<number, { sum: number; count: number }> = new Map();
  private readonly all: { sum: number; count: number } = { sum: PRIOR, count: PRIOR };

  choose(model: Model, use: Float64Array): [Side, Side] {
    let best: [Side, Side] | undefined;
    let bestScore = -1;
    for (const sides of this.candidates(model, use)) {
      const score = (this.estimate(sides[0]) + LEAST_GAIN) * (this.estimate(sides[1]) + LEAST_GAIN);
      if (score > bestScore) [best, bestScore] = [sides, score];
    }
    const [down, up] = best ?? pairSides(pairNumber(model, suspectPair(model, use)), 0.5);
    return up.distance <= down.distance + UPWARD_BIAS ? [up, down] : [down, up];
  }

  learn({ key, distance }: Side, gain: number): void {
    const record = this.gains.get(key) ?? { sum: 0, count: 0 };
    this.gains.set(key, record);
    for (const tally of [record, this.all]) {
      tally.sum += Math.max(0, gain) / distance;
      tally.count++;
    }
  }

  private estimate({ key, distance }: Side): number {
    const { sum, count } = this.gains.get(key) ?? this.all;
    return (distance * sum) / count;
  }

  private *candidates(model: Model, use: Float64Array): Iterable<[Side, Side]> {
    const variables = fractional(use);
    const switches = switchesOr(model, variables);
    const sums = switches === variables ? rowSums(model, use) : new Float64Array(0);
    for (const at of fractional(sums)) {
      const [row, below] = [model.rows[at], Math.floor(sums[at])];
      if (
        model.largest[at] > 1 ||
        row >= model.firstCut ||
        below < model.lower[at] ||
        below >= model.upper[at]
      )
        continue;
      const atMost = model.fixed[at] + below;
      yield [
        { branch: { row, atMost }, key: -2 * row - 2, distance: sums[at] - below },
        { branch: { row, atLeast: atMost + 1 }, key: -2 * row - 1, distance: below + 1 - sums[at] },
      ];
    }
    for (const pair of switches) yield pairSides(pairNumber(model, pair), use[pair]);
  }
}

/** Once the helpers that open and close groups are decided, a flow is often all that is left. So they come first. */
function switchesOr(model: Model, positions: Int32Array): Int32Array {
  const first = helpersFrom(model);
  if (!(positions[positions.length - 1] >= first)) return positions;
  const { start } = pairLines(model);
  const switches = positions.filter((at) => at >= first && start[at + 1] - start[at] > 1);
  return switches.length > 0 ? switches : positions;
}

function fractional(values: Float64Array): Int32Array {
  return loops.on(values.length).fractional(values, LEAST_FRACTION);
}

function pairSides(pair: number, use: number): [Side, Side] {
  return [
    { branch: { pair, used: false }, key: 2 * pair, distance: use },
    { branch: { pair, used: true }, key: 2 * pair + 1, distance: 1 - use },
  ];
}

/**
 * Whole uses that do not close their case break a vast row by a hair, and a used pair must go. Or
 * precision is lacking, and the largest cost takes most of it.
 */
function suspectPair(model: Model, use: Float64Array): number {
  const { cost } = model;
  const used = use.findIndex((own) => own > 0.5);
  if (used >= 0 && brokenRows(model, use.map(Math.round)).length > 0) return used;
  let dearest = 0;
  for (let pair = 1; pair < cost.length; pair++)
    if (Math.abs(cost[pair]) > Math.abs(cost[dearest])) dearest = pair;
  return dearest;
}

/** The model in the case that a branch states. */
export function assume(model: Model, branch: Branch): Model {
  if ("pair" in branch) return decide(model, positionIn(model.pairs, branch.pair), branch.used);
  const row = positionIn(model.rows, branch.row);
  if ("atMost" in branch) return narrow(model, row, -Infinity, branch.atMost - model.fixed[row]);
  return narrow(model, row, branch.atLeast - model.fixed[row], Infinity);
}
