/**
 * The names' rows of a pool, with pairs that may be used by half. That is a flow on the pool's
 * double cover: each name stands on both sides, and each pair leads both ways. It gives the linear
 * program's bound without odd sets, for any number of partners, and much sooner than the simplex method.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { NO_ROW } from "../../model/bands.portable.ts";
import type { Model } from "../../model/model.ts";
import { type Names, namesAt, rowsByName } from "../../model/names.ts";
import { gatherIndices } from "../../model/positions.portable.ts";
import { joined } from "../../model/stretches.ts";
import { blend } from "../../model/vectors.ts";
import { flowKernel } from "../flow/flow-kernel.ts";
import type { Kernel, KernelOutcome, Vertex } from "../kernel.ts";

/** Its uses and multipliers are whole or halves. */
export function halvesKernel(model: Model, names: Names): Kernel {
  const rowOf = rowsByName(model, names);
  const [ones, others] = namesAt(names, model.pairs).map((ends) => gatherIndices(rowOf, ends));
  const rowCount = model.rows.length;
  const isName = new Uint8Array(rowCount);
  for (const row of rowOf) isName[row] = +(row !== NO_ROW);
  const twice = (values: Float64Array): Float64Array => joined([values, values]);
  const ofNames = (values: Float64Array, otherwise: number): Float64Array =>
    twice(values.map((value, row) => (isName[row] ? value : otherwise)));
  const cover = flowKernel({
    ...model,
    pairCount: 2 * model.pairCount,
    pairs: undefined,
    firstHelper: 2 * model.pairCount,
    rows: new Int32Array(2 * rowCount),
    lower: ofNames(model.lower, -Infinity),
    upper: ofNames(model.upper, Infinity),
    least: ofNames(model.least, 0),
    most: ofNames(model.most, 0),
    bands: [
      { firstRow: 0, row: joined([ones, others]) },
      {
        firstRow: 0,
        row: joined([others, ones]).map((row) => (row === NO_ROW ? row : rowCount + row)),
      },
    ],
    depth: 2,
  });
  const mean = (values: Float64Array): Float64Array =>
    blend(
      [1 / 2, 1 / 2],
      [values.subarray(0, values.length / 2), values.subarray(values.length / 2)],
    );
  return {
    keeps: (row: number): boolean => isName[row] === 1,
    *solve(cost: Float64Array, start: Vertex): Task<KernelOutcome> {
      const multipliers = ofNames(start.multipliers.map(Math.round), 0);
      const outcome = yield* cover.solve(twice(cost), { use: twice(start.use), multipliers });
      if (outcome.status === "overflow") return outcome;
      const halved = { ...outcome, multipliers: mean(outcome.multipliers) };
      return halved.status === "optimal" ? { ...halved, use: mean(halved.use) } : halved;
    },
  };
}
