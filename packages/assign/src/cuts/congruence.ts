/**
 * A crossing row's value is the same in every flow, modulo the greatest common divisor of what the
 * network's cycles add to it. So a quota of at most 301 on a count that is always even is one of at
 * most 300. A spanning forest gives multipliers under which each pair's coefficient is what its
 * cycle adds, and the cut that divides these refutes the values in between.
 */

import { loops } from "../loops.ts";
import { NO_ROW } from "../model/bands.portable.ts";
import {
  combinationOf,
  type Duals,
  heldSum,
  magnitudeOf,
  multipliersIn,
  reducedCosts,
} from "../model/duals.ts";
import { denseRow } from "../model/matrix.ts";
import { type Model, sizeOf } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { narrow } from "../model/restriction.ts";
import { EXACT } from "../model/vectors.portable.ts";
import { blend } from "../model/vectors.ts";
import { LEFT_OUT } from "../relaxation/flow/nesting.portable.ts";
import { networkOf } from "../relaxation/flow/network.ts";
import type { Relaxed } from "../relaxation/relaxed.ts";
import type { Cycles } from "./cut.ts";
import { poolCycles } from "./pool/parity.ts";

/** So many crossing rows are tried at most. */
const MOST_ROWS = 8;

/** The model with a limit that holds the relaxation back rounded, if there is one to round. */
export function roundCrossingLimits(
  model: Model,
  relaxed: Relaxed,
  proof: ProofWriter,
): Model | undefined {
  const { duals, use } = relaxed;
  if (!use) return undefined;
  // The core's network is enough to guess a congruence.
  const core = relaxed.core.pairCount < model.pairCount ? relaxed.core : model;
  const { keeps, cancel } = poolCycles(core) ?? flowCycles(core);
  const multipliers = multipliersIn(core, duals);
  for (let row = NO_ROW + 1, tried = 0; row < multipliers.length && tried < MOST_ROWS; row++) {
    const side = core.lower[row] === core.upper[row] ? 1 : Math.sign(multipliers[row]);
    if (keeps(row) || side === 0 || core.rows[row] >= model.firstCut) continue;
    tried++;
    const rounded = roundLimit(model, core, row, blend([side], [cancel(row)]), proof);
    if (rounded) return rounded;
  }
  return undefined;
}

function flowCycles(model: Model): Cycles {
  const network = networkOf(model);
  return {
    keeps: (row: number): boolean => network.family[row] !== LEFT_OUT,
    cancel(row: number): Float64Array {
      const multipliers = loops.on(sizeOf(model)).cancelOnForest(network, denseRow(model, row));
      multipliers[row] = 1;
      return multipliers;
    },
  };
}

/** Moves a row's lower limit, or its upper if its multiplier is negative, to the next value that it can have. */
function roundLimit(
  model: Model,
  core: Model,
  row: number,
  multipliers: Float64Array,
  proof: ProofWriter,
): Model | undefined {
  const [side, factor] = [Math.sign(multipliers[row]), Math.abs(multipliers[row])];
  const guess = { weight: 0, multipliers, rows: core.rows };
  if (divisorOf(core, guess) <= factor) return undefined;
  const divisor = divisorOf(model, guess);
  if (divisor <= factor) return undefined;

  const duals = { weight: 0, multipliers: multipliersIn(model, guess), rows: model.rows };
  const position = model.rows.indexOf(core.rows[row]);
  if (position < 0 || duals.multipliers[position] !== side * factor) return undefined;
  const isLoose = (multiplier: number, other: number): boolean =>
    multiplier !== 0 && other !== position && model.lower[other] !== model.upper[other];
  if (duals.multipliers.some(isLoose)) return undefined;
  const total = heldSum(model, duals.multipliers);
  const step = ((divisor - Number(total % BigInt(divisor))) % divisor) / factor;
  if (
    step === 0 ||
    !Number.isInteger(step) ||
    2 * magnitudeOf(model, 0, duals.multipliers) >= EXACT
  )
    return undefined;

  // Short of the next value, the cut says more than the rows that it was made from allow.
  const limit = (side > 0 ? model.lower : model.upper)[position] + side * step;
  const short = limit - side + model.fixed[position];
  const combination = combinationOf(duals);
  proof.branch(
    side > 0 ? { row: core.rows[row], atMost: short } : { row: core.rows[row], atLeast: short },
  );
  proof.step({ rule: "cut", ...combination, divisor, complemented: [] });
  proof.close({
    rule: "bound",
    rows: [...combination.rows, model.nextRow],
    multipliers: [...combination.multipliers.map((multiplier) => -multiplier), divisor],
  });
  return side > 0
    ? narrow(model, position, limit, Infinity)
    : narrow(model, position, -Infinity, limit);
}

/** The greatest common divisor of the pairs' coefficients in a combination of rows. */
function divisorOf(model: Model, duals: Duals): number {
  return loops.on(model.pairCount).commonDivisor(reducedCosts(model, duals));
}
