/**
 * Which of several equally good solutions is the answer. Left to itself, a search prefers the names
 * that it meets first. So a last, unproved goal takes the least total of a hash of the names. Once
 * the real goals are held, only tied pairs are open, and there are usually few.
 */
import type { Problem } from "@exact-matching/core";
import { hashOf, mixed } from "@exact-matching/core/internal/hash";
import { difference, type Selection } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { blocksBound } from "../cuts/blocks.ts";
import { fixBy, slackOf } from "../model/fixing.ts";
import { type Model, pairNumber, positionIn } from "../model/model.ts";
import { NotWorthLoading } from "../relaxation/relaxer.ts";
import { Allowance } from "../search/allowance.ts";
import { Incumbent, Probe } from "../search/incumbent.ts";
import type { Footing } from "./footing.ts";

/** Weights have so many bits: enough that they seldom tie again. */
const BITS = 20;
const PHASE = "drawing among ties";
/**
 * Ties are no part of the question, so they get this share of its steps, and enough besides to look
 * at so many pairs. That settles every flow and every small problem.
 */
const [SHARE, SPARE_WORK, SPARE_STEPS] = [1 / 16, 20_000, 30];

export class Ties {
  private readonly problem: Problem;
  private readonly first: Selection;
  private draw: Incumbent | undefined;
  private probe: Incumbent | undefined;

  constructor(problem: Problem, first: Selection) {
    this.problem = problem;
    this.first = first;
  }

  /** The answer, and another solution with the same values if one was found. */
  findings(): { selection: Selection; rival?: Selection } {
    const { first, draw, probe } = this;
    const selection = draw?.selection ?? first;
    return { selection, rival: difference(selection, first).length > 0 ? first : probe?.selection };
  }

  /** `footing` holds the goals, which took so many steps. */
  *run(footing: Footing, solveSteps: number): Task<void> {
    footing.relaxer.isFrugal = true;
    try {
      yield* this.search(footing, solveSteps);
    } catch (error) {
      if (!(error instanceof NotWorthLoading)) throw error;
    }
  }

  private *search(footing: Footing, solveSteps: number): Task<void> {
    const { first } = this;
    footing.model = yield* onCycles(footing.model, first);
    const { pairCount } = footing.model;
    if (pairCount === 0) return;
    const allowance = new Allowance(
      SHARE * solveSteps + SPARE_STEPS + SPARE_WORK / (pairCount + 50),
    );

    const weightOf = weightsFor(this.problem);
    this.draw = new Incumbent(totalOf(weightOf), 0);
    this.draw.take(first);
    footing.model = priced(footing.model, weightOf);
    yield* allowance.spend(footing.search(this.draw)[1], PHASE);
    if (this.findings().rival) return;

    // The hash agreed with the search. Any solution that is less near to this one shows a tie.
    const nearness = (pair: number): number => (positionIn(first as Int32Array, pair) < 0 ? -1 : 1);
    this.probe = new Probe(totalOf(nearness), first.length - 1);
    footing.model = priced(footing.model, nearness);
    yield* allowance.spend(footing.search(this.probe)[1], PHASE);
  }
}

/** The model without the pairs that every flow uses, or that none does. */
function* onCycles(model: Model, selection: Selection): Task<Model> {
  const use = new Float64Array(model.pairCount);
  for (const pair of selection) use[positionIn(model.pairs, pair)] = 1;
  const blocks = yield* blocksBound(model, use);
  return blocks && slackOf(blocks, 0) === 0 ? fixBy(model, blocks, 0) : model;
}

/** Every name goes into every weight, so no name is lucky for good. */
function weightsFor({ leftNames, rightNames, left, right }: Problem): (pair: number) => number {
  const [ofLeft, ofRight] = [leftNames, rightNames].map((names) =>
    Int32Array.from(names, (name) => hashOf(name)),
  );
  const seed = [...ofLeft, ...ofRight].reduce((all, own) => mixed(all ^ own), 0);
  return (pair) => {
    const isAlternative = left[pair - 1] === left[pair] && right[pair - 1] === right[pair];
    const hash = mixed(
      mixed(seed ^ ofLeft[left[pair]]) ^ ofRight[right[pair]] ^ (isAlternative ? pair : 0),
    );
    return 1 + (hash >>> (32 - BITS));
  };
}

function totalOf(weightOf: (pair: number) => number): (selection: Selection) => number {
  return (selection) => selection.reduce((sum, pair) => sum + weightOf(pair), 0);
}

function priced(model: Model, weightOf: (pair: number) => number): Model {
  const costOf = (variable: number): number =>
    variable < model.firstHelper ? weightOf(variable) : 0;
  const cost = new Float64Array(model.pairCount);
  for (let at = 0; at < cost.length; at++) cost[at] = costOf(pairNumber(model, at));
  let fixedCost = 0;
  for (let used = model.used; used; used = used.earlier)
    for (const pair of used.pairs) fixedCost += costOf(pair);
  return { ...model, cost, fixedCost };
}
