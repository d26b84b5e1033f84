/** The nested rows of a model, solved as one minimum-cost flow. */
import type { Task } from "@exact-matching/core/internal/task";
import { cheapestCirculation } from "@exact-matching/matching/internal/flow";
import { matrixOf } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import type { Kernel, KernelOutcome, Vertex } from "../kernel.ts";
import { LEFT_OUT } from "./nesting.ts";
import { flowOf, multipliersOf, networkOf, potentialsOf, type RowNetwork } from "./network.ts";

export function flowKernel(model: Model): Kernel {
  const network = networkOf(model);
  const arcCost = new Float64Array(network.tail.length);
  return {
    keeps: (row: number): boolean => network.family[row] !== LEFT_OUT,
    *solve(cost: Float64Array, start: Vertex): Task<KernelOutcome> {
      arcCost.set(cost);
      const potential = potentialsOf(network, adapt(model, network, cost, start.multipliers));
      const flow = flowOf(network, start.use);
      const outcome = yield* cheapestCirculation(network, arcCost, { flow, potential });
      if (outcome.status === "overflow") return outcome;
      if (outcome.status === "infeasible") {
        const outside = Float64Array.from(outcome.inside, (isInside) => 1 - isInside);
        return { status: "infeasible", multipliers: multipliersOf(network, outside) };
      }
      const use = new Float64Array(outcome.flow.subarray(0, model.pairCount));
      return { status: "optimal", use, multipliers: multipliersOf(network, outcome.potential) };
    },
  };
}

/**
 * Moves each multiplier, from the innermost row outwards, by the least that makes it best given the
 * others. A row that needs n pairs then has n that cost nothing or less, so most of a flow for
 * similar costs stays where it is.
 */
function adapt(
  model: Model,
  network: RowNetwork,
  cost: Float64Array,
  old: Float64Array,
): Float64Array {
  const { start, index } = matrixOf(model).byRow;
  const { family, outermostFirst } = network;
  const multipliers = old.slice();
  const reduced = reducedCosts(network, cost, potentialsOf(network, old));
  const scratch = new Float64Array(cost.length);
  for (const side of [0, 1]) {
    for (let at = outermostFirst.length - 1; at >= 0; at--) {
      const row = outermostFirst[at];
      if (family[row] !== side) continue;
      const size = start[row + 1] - start[row];
      for (let member = 0; member < size; member++)
        scratch[member] = reduced[index[start[row] + member]];
      const arc = cost.length + row;
      const shift = bestShift(
        scratch,
        size,
        multipliers[row],
        network.lower[arc],
        network.upper[arc],
      );
      if (shift === 0) continue;
      multipliers[row] += shift;
      for (let member = start[row]; member < start[row + 1]; member++)
        reduced[index[member]] -= shift;
    }
  }
  return multipliers;
}

function reducedCosts(
  { tail, head }: RowNetwork,
  cost: Float64Array,
  potential: Float64Array,
): Float64Array {
  const reduced = new Float64Array(cost.length);
  for (let pair = 0; pair < cost.length; pair++) {
    reduced[pair] = cost[pair] + potential[tail[pair]] - potential[head[pair]];
  }
  return reduced;
}

/** The change of a row's multiplier after which its pairs can give the value that it asks for. */
function bestShift(
  reduced: Float64Array,
  size: number,
  multiplier: number,
  lower: number,
  upper: number,
): number {
  let negative = 0;
  let free = 0;
  for (let at = 0; at < size; at++) {
    if (reduced[at] < 0) negative++;
    if (reduced[at] <= 0) free++;
  }
  const isShort = free < (multiplier < 0 ? upper : lower);
  if (!isShort && negative <= (multiplier > 0 ? lower : upper)) return 0;
  // The multiplier is 0 unless that takes fewer pairs than the lower bound, or more than the upper.
  const atLeast = lower > 0 ? ranked(reduced, size, lower - 1) : -Infinity;
  const atMost = upper < size ? ranked(reduced, size, upper) : Infinity;
  if (isShort) {
    const full = upper > size ? Infinity : ranked(reduced, size, Math.max(0, upper - 1));
    return Math.max(atLeast, Math.min(-multiplier, full));
  }
  const bare = lower < 0 ? -Infinity : ranked(reduced, size, Math.min(lower, size - 1));
  return Math.min(atMost, Math.max(-multiplier, bare));
}

/** The value that has `rank` others before it in ascending order (Hoare's selection, in place). */
function ranked(values: Float64Array, size: number, rank: number): number {
  let low = 0;
  let high = size - 1;
  while (low < high) {
    const pivot = values[rank];
    let up = low;
    let down = high;
    while (up <= down) {
      while (values[up] < pivot) up++;
      while (values[down] > pivot) down--;
      if (up > down) break;
      const value = values[up];
      values[up++] = values[down];
      values[down--] = value;
    }
    if (down < rank) low = up;
    if (rank < up) high = down;
  }
  return values[rank];
}
