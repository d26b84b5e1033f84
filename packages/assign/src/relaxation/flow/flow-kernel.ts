/** The nested rows of a model, solved as one minimum-cost flow. */
import type { Task } from "@exact-matching/core/internal/task";
import { cheapestCirculation } from "@exact-matching/matching/internal/flow";
import { loops } from "../../loops.ts";
import { type Model, sizeOf } from "../../model/model.ts";
import type { Kernel, KernelOutcome, Vertex } from "../kernel.ts";
import { LEFT_OUT } from "./nesting.portable.ts";
import { networkOf } from "./network.ts";

export function flowKernel(model: Model): Kernel {
  const network = networkOf(model);
  const size = sizeOf(model);
  const arcCost = new Float64Array(network.tail.length);
  const multipliersOf = (potential: Float64Array): Float64Array =>
    loops.on(size).multipliersOf(network, potential);
  return {
    keeps: (row: number): boolean => network.family[row] !== LEFT_OUT,
    *solve(cost: Float64Array, { use, multipliers }: Vertex): Task<KernelOutcome> {
      arcCost.set(cost);
      const start = loops.on(size).warmStart(network, cost, use, multipliers);
      const outcome = yield* cheapestCirculation(network, arcCost, start);
      if (outcome.status === "overflow") return outcome;
      if (outcome.status === "infeasible") {
        const outside = Float64Array.from(outcome.inside, (isInside) => 1 - isInside);
        return { status: "infeasible", multipliers: multipliersOf(outside) };
      }
      return {
        status: "optimal",
        use: new Float64Array(outcome.flow.subarray(0, model.pairCount)),
        multipliers: multipliersOf(outcome.potential),
      };
    },
  };
}
