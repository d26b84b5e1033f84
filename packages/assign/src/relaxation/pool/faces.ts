/**
 * Earlier goals that a kernel can keep. In a flow, fixing by reduced costs leaves only the best
 * solutions, and the goal needs no row. Odd sets must also stay full, and only the goal's row says
 * so. But no matching does better on that row, so a large enough penalty keeps it.
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { Bound } from "../../model/duals.ts";
import type { CostRow } from "../../model/fixing.ts";
import { denseRow } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { dot, largestMagnitude } from "../../model/vectors.ts";
import type { Kernel, KernelOutcome, Vertex } from "../kernel.ts";

/** The model with a goal among its faces, if the bound that met the goal's value used no other rows. */
export function withFace(
  model: Model,
  { oddSets, rows, multipliers }: Bound,
  goal: CostRow,
): Model {
  if (!oddSets) return model;
  const { firstRow, count } = oddSets.names;
  const isKept = (row: number): boolean =>
    (row >= firstRow && row < firstRow + count) ||
    model.faces.some(({ goalRow }) => goalRow === row);
  if (rows.some((row, at) => multipliers[at] !== 0 && !isKept(row))) return model;
  return { ...model, faces: [...model.faces, goal] };
}

/** A kernel that keeps one row more than `inner`, whose answers have `sign` times that row at least at its bound. */
export function faceKernel(model: Model, inner: Kernel, row: number, sign: number): Kernel {
  const coefficient = denseRow(model, row).map((value) => sign * value);
  const best = sign * (sign > 0 ? model.upper : model.lower)[row];
  const isMissed = (outcome: KernelOutcome): boolean =>
    outcome.status === "optimal" && dot(coefficient, outcome.use) > best;

  function* penalized(cost: Float64Array, penalty: number, start: Vertex): Task<KernelOutcome> {
    const outcome = yield* inner.solve(
      cost.map((own, pair) => own + penalty * coefficient[pair]),
      start,
    );
    if (outcome.status === "optimal") outcome.multipliers[row] = -sign * penalty;
    return outcome;
  }

  return {
    keeps: (other: number): boolean => other === row || inner.keeps(other),
    *solve(cost: Float64Array, start: Vertex): Task<KernelOutcome> {
      let penalty = Math.ceil(Math.abs(start.multipliers[row]) || 1 + largestMagnitude(cost));
      let outcome = yield* penalized(cost, penalty, start);
      if (!isMissed(outcome)) return outcome;
      const alone = yield* penalized(new Float64Array(cost.length), 1, start);
      if (alone.status !== "optimal") return alone;
      if (isMissed(alone)) return { ...alone, status: "infeasible" };
      while (isMissed(outcome)) {
        penalty *= 4;
        outcome = yield* penalized(cost, penalty, start);
      }
      return outcome;
    },
  };
}
