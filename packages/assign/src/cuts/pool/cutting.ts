/**
 * Rounds of a pool's own cuts. They are few and strong, so all that are broken are added.
 *
 * A cut costs the solver and the checker a pass over every open pair, and most are soon outdone by
 * later ones. So a large model first rehearses the rounds on its core, and takes only the cuts that
 * hold the bound at the end.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { leastCost, multipliersIn, realBound } from "../../model/duals.ts";
import { type Model, positionIn } from "../../model/model.ts";
import { ProofWriter } from "../../model/proof-writer.ts";
import { type Listener, usesIn } from "../../relaxation/relaxed.ts";
import type { Priced, Relaxer } from "../../relaxation/relaxer.ts";
import { cutFrom, type Recipe, withCuts } from "../cut.ts";
import { poolRecipes } from "./recipes.ts";

export interface Relaxation {
  readonly model: Model;
  readonly priced: Priced;
}

/** A recipe for the core of the relaxation that breaks its cut. */
interface Found extends Recipe {
  readonly against: Priced;
}

/** Rounds in a row that may gain nothing. */
const PATIENCE = 5;
/** A model rehearses if it is this many times larger than its core. */
const REHEARSAL_RATIO = 4;
/** A round that raises the bound by less than this share of a unit gains nothing. */
export const LEAST_GAIN = 0.01;

/** The cuts that are added are appended to `log`. */
export function* addPoolCuts(
  given: Relaxation,
  relaxer: Relaxer,
  listener: Listener,
  proof: ProofWriter,
  log: Found[] = [],
): Task<Relaxation> {
  let { model, priced } = given;
  for (let idle = 0; model.names && idle < PATIENCE; ) {
    const { bound, core } = priced;
    if (!priced.use || leastCost(bound) > listener.cutoff()) break;
    yield "cutting";
    const found =
      priced.isLinear && model.pairCount > REHEARSAL_RATIO * core.pairCount
        ? yield* rehearse(priced, relaxer, listener)
        : poolRecipes(priced).map((recipe) => ({ ...recipe, against: priced }));
    if (found.length === 0) break;
    const cuts = found.map(({ multipliers, divisor, against }) => {
      const own = multipliersIn(model, { weight: 0, multipliers, rows: against.core.rows });
      return cutFrom(model, { multipliers: own, divisor }, usesIn(model, against));
    });
    if (cuts.some(({ depth }) => depth === -Infinity)) break;
    for (const each of found) log.push(each);
    model = withCuts(model, cuts, proof);
    priced = yield* relaxer.relax(model, priced, listener, core.pairs);
    idle = realBound(priced.bound) > realBound(bound) + LEAST_GAIN ? 0 : idle + 1;
  }
  return { model, priced };
}

function* rehearse(start: Priced, relaxer: Relaxer, listener: Listener): Task<Found[]> {
  const { core } = start;
  const log: Found[] = [];
  const { priced } = yield* addPoolCuts(
    { model: core, priced: start },
    relaxer,
    listener,
    new ProofWriter(),
    log,
  );
  const { rows, multipliers } = priced.bound;
  return log.filter((_, at) => multipliers[positionIn(rows, core.nextRow + at)] > 0);
}
