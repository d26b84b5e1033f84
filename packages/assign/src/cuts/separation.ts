/** Rounds of cuts on a linear relaxation, for as long as they raise its bound. */
import type { Task } from "@exact-matching/core/internal/task";
import { leastCost, realBound } from "../model/duals.ts";
import { rowSums } from "../model/matrix.ts";
import { helpersFrom, type Model } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { withoutIdleRows } from "../model/restriction.ts";
import { blend } from "../model/vectors.ts";
import { type Listener, TOLERANCE } from "../relaxation/relaxed.ts";
import type { Priced, Relaxer } from "../relaxation/relaxer.ts";
import { type Cut, cutFrom, type Recipe, withCuts } from "./cut.ts";
import { gomoryRecipes } from "./gomory.ts";
import { knapsackRecipes } from "./knapsack.ts";
import { addPoolCuts, LEAST_GAIN, type Relaxation } from "./pool/cutting.ts";
import { switchCuts } from "./switches.ts";

/** Later rounds seldom gain anything, and every cut slows each case of the tree. */
const MOST_ROUNDS = 30;
/** So many rounds may each gain less than this share of all gain so far. */
const [PATIENCE, LEAST_SHARE] = [3, 1 / 20];
/** A helper's cuts have two terms and cost little. Others wait until only a few of them are broken. */
const [SWITCHES_IN_A_ROUND, FEW_SWITCHES] = [400, 5];
/** The deepest cuts of a round do nearly all its work. */
const CUTS_IN_A_ROUND = 20;
/** Each row of the basis inverse costs HiGHS a solve, and us several passes over the pairs. */
const INVERSE_ROWS = 40;
/** A use nearer than this to whole gives only a shallow cut. */
const LEAST_DOUBT = 0.01;
/** A cut that the uses keep by more than this holds nothing up. */
const LOOSE = 1000 * TOLERANCE;
const MOST_HELPERS = 1000;
/** A cut shallower than this does more to slow the linear program than to raise its bound. */
const LEAST_DEPTH = 0.01;

/** `priced` is the relaxer's last answer. A model too large to be solved whole is left as it is. */
export function addCuts(
  model: Model,
  priced: Priced,
  relaxer: Relaxer,
  listener: Listener,
  proof: ProofWriter,
): Task<Relaxation> {
  return relaxer.meter.charge("cuts", rounds({ model, priced }, relaxer, listener, proof));
}

function* rounds(
  given: Relaxation,
  relaxer: Relaxer,
  listener: Listener,
  proof: ProofWriter,
): Task<Relaxation> {
  let { model, priced } = yield* addPoolCuts(given, relaxer, listener, proof);
  const before = realBound(priced.bound);
  for (let round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
    const { use, bound } = priced;
    if (!use || !priced.isLinear || priced.core !== model || leastCost(bound) > listener.cutoff())
      break;
    yield "cutting";
    const switches = switchCuts(model, use).slice(0, SWITCHES_IN_A_ROUND);
    const cuts =
      switches.length > FEW_SWITCHES
        ? switches
        : [...switches, ...deepest(model, use, recipes(model, use, relaxer))];
    if (cuts.length === 0) break;
    model = withoutSlackCuts(withCuts(model, cuts, proof), use);
    priced = yield* relaxer.relax(model, priced, listener);
    const gain = realBound(priced.bound) - realBound(bound);
    if (!(gain > LEAST_SHARE * (realBound(priced.bound) - before + LEAST_GAIN))) idle++;
  }
  return { model, priced };
}

/** Lists of alternatives. */
function recipes(model: Model, use: Float64Array, { program }: Relaxer): Recipe[][] {
  const doubt = (pair: number): number => Math.min(use[pair], 1 - use[pair]);
  const fractional = [...use.keys()]
    .filter((pair) => doubt(pair) > LEAST_DOUBT)
    .sort((one, other) => doubt(other) - doubt(one));
  const inverseRows = program?.inverseRows(model, fractional.slice(0, INVERSE_ROWS)) ?? [];
  // The number of open groups is whole too, and is often all that a count depends on.
  const helpers = [...use.keys()].slice(helpersFrom(model), helpersFrom(model) + MOST_HELPERS);
  const ofHelpers = program?.inverseRows(model, helpers) ?? [];
  if (ofHelpers.length > 1)
    inverseRows.push(ofHelpers.reduce((sum, row) => blend([1, 1], [sum, row])));
  const knapsack = knapsackRecipes(model, use).map((recipe) => [recipe]);
  return [...knapsack, ...gomoryRecipes(model, use, inverseRows)];
}

function deepest(model: Model, use: Float64Array, alternatives: readonly Recipe[][]): Cut[] {
  const byDepth = (one: Cut, other: Cut): number => other.depth - one.depth;
  const cuts = alternatives
    .flatMap((list) =>
      list
        .map((recipe) => cutFrom(model, recipe, use))
        .sort(byDepth)
        .slice(0, 1),
    )
    .filter(({ depth }) => depth > LEAST_DEPTH)
    .sort(byDepth);
  // Several pairs often lead to the same cut.
  const isNew = (cut: Cut, at: number): boolean =>
    cut.depth !== cuts[at - 1]?.depth || String(cut.pair) !== String(cuts[at - 1].pair);
  return cuts.filter(isNew).slice(0, CUTS_IN_A_ROUND);
}

/** The proof keeps them, but the linear program is quicker without. */
function withoutSlackCuts(model: Model, use: Float64Array): Model {
  const sums = rowSums(model, use);
  const first = model.afterStandIns ?? model.firstCut;
  const lower = model.lower.map((bound, row) =>
    model.rows[row] >= first && sums[row] > bound + LOOSE ? -Infinity : bound,
  );
  return withoutIdleRows({ ...model, lower });
}
