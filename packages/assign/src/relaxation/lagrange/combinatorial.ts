/** The relaxation of a model without a linear program, if at most one crossing row matters. */
import type { Task } from "@exact-matching/core/internal/task";
import { largestCost, multipliersIn } from "../../model/duals.ts";
import { missedRows } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { flowKernel } from "../flow/flow-kernel.ts";
import type { Kernel } from "../kernel.ts";
import { poolKernel } from "../pool/kernel.ts";
import { type Listener, powerOfTwo, type Relaxed, TOLERANCE, usesIn } from "../relaxed.ts";
import { MultiplierSearch } from "./multiplier.ts";

/** A multiplier is found to within the inverse of this, for each unit of its row's coefficients. */
const PRECISION = 2 ** 12;
/** Weighted costs up to this leave the kernel room for long paths. */
const ROOM = 2 ** 42;

/**
 * Crossing rows are ignored until an answer breaks one. If the answer is `isLinear`, it still
 * breaks some, and only serves as a start.
 */
export function* relaxByKernel(
  model: Model,
  earlier: Relaxed | undefined,
  listener: Listener,
  kernel: Kernel = poolKernel(model) ?? flowKernel(model),
): Task<Relaxed> {
  const { rows } = model;
  const old = earlier?.duals.weight ? earlier.duals : undefined;
  const scaled = (weight: number): Float64Array =>
    old ? multipliersIn(model, old, weight / old.weight) : new Float64Array(rows.length);
  const gaveUp = {
    duals: { weight: 1, multipliers: scaled(1), rows },
    core: model,
    isLinear: true,
  };
  let use = usesIn(model, earlier);
  const held = scaled(old?.weight ?? 1);
  let row = 0;
  while (row < held.length && (held[row] === 0 || kernel.keeps(row))) row++;
  let plain: Float64Array | undefined;

  if (row === held.length) {
    const outcome = yield* kernel.solve(model.cost, { use, multipliers: gaveUp.duals.multipliers });
    if (outcome.status === "overflow") return gaveUp;
    const duals = {
      weight: +(outcome.status === "optimal"),
      multipliers: outcome.multipliers,
      oddSets: outcome.oddSets,
      rows,
    };
    if (outcome.status === "infeasible") return { duals, core: model, isLinear: false };
    use = outcome.use;
    const broken = missedRows(model, use);
    if (broken.length === 0) listener.offer(model, use);
    if (broken.length !== 1) return { duals, core: model, use, isLinear: broken.length > 1 };
    [row] = broken;
    plain = outcome.multipliers;
  }

  const weight = powerOfTwo(Math.min(PRECISION * model.largest[row], ROOM / largestCost(model)));
  const multipliers = plain?.map((multiplier) => weight * multiplier) ?? scaled(weight);
  const search = new MultiplierSearch(model, kernel, row, weight, listener);
  const relaxed = yield* search.run({ use, multipliers });
  if (!relaxed) return gaveUp;
  const isBroken =
    relaxed.use && missedRows(model, relaxed.use, TOLERANCE).some((other) => other !== row);
  return isBroken ? { ...relaxed, isLinear: true } : relaxed;
}
