/**
 * HiGHS's own branch and cut, as a source of solutions. It proves nothing to the checker. It also
 * cannot yield, so its work is limited: by its count of pivots, which is the same in every run.
 */
import type { Highs } from "highs";
import { largestCost } from "../../model/duals.ts";
import type { Model } from "../../model/model.ts";
import { powerOfTwo } from "../relaxed.ts";
import { programOf } from "./program-data.ts";

export interface SearchLimits {
  /** Only a solution that costs at most this is wanted. */
  readonly cutoff: number;
  readonly pivots: number;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
}

/** An option must be finite. */
const NEVER = 1e30;
/** Costs are scaled down to this, so that its tolerances suit them. */
const LARGEST_COST = 2 ** 16;
/** Ten times its default, since we want solutions of it and no bound. */
const HEURISTIC_EFFORT = 0.5;

/** Whole uses that keep the rows to within HiGHS's tolerances, if it finds any. */
export function searchIntegers(
  highs: Highs,
  model: Model,
  { cutoff, pivots, deadline }: SearchLimits,
): Float64Array | undefined {
  const { pairCount, cost, fixedCost } = model;
  const unit = powerOfTwo(largestCost(model) / LARGEST_COST);
  return highs.withModel((program) => {
    program.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      // A first solution is quick to find, and our own search does better with it than HiGHS does.
      ...(cutoff === Infinity && { mip_max_improving_sols: 1 }),
      mip_heuristic_effort: HEURISTIC_EFFORT,
      mip_pscost_minreliable: 0,
      objective_bound: Math.min(NEVER, (cutoff - fixedCost + 0.5) / unit),
      time_limit: Math.min(NEVER, Math.max(0, deadline - performance.now()) / 1000),
    });
    const passed = program.raw.passModel({
      ...programOf(
        model,
        cost.map((own) => own / unit),
      ),
      integrality: new Int32Array(pairCount).fill(highs.constants.variableType.integer),
    });
    if (passed.status === highs.constants.status.error) return undefined;
    const { mipInterrupt, mipImprovingSolution } = highs.constants.callbackType;
    let best: Float64Array | undefined;
    try {
      program.run({
        [mipInterrupt](event): undefined {
          if (Number(event.data.mip_total_lp_iterations) > pivots) event.interrupt();
        },
        [mipImprovingSolution](event): undefined {
          best = event.data.mip_solution?.map(Math.round);
        },
      });
    } catch (error) {
      // Numbers that are too much for HiGHS leave the search to us.
      if (!(error instanceof highs.errors.HighsError)) throw error;
    }
    return best;
  });
}
