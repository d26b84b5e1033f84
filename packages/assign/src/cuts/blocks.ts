/**
 * A pair or row that lies on no cycle of the residual network has the same value in every flow. Numbering
 * the strongly connected components gives potentials that show this for all of them at once,
 * with no slack. After fixing by reduced costs, that often leaves a few blocks of a large model.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { cheapestCirculation, residualComponents } from "@exact-matching/matching/internal/flow";
import { type Bound, boundBy } from "../model/duals.ts";
import type { Model } from "../model/model.ts";
import { flowOf, multipliersOf, networkOf } from "../relaxation/flow/network.ts";

/** `use` is near a flow. Undefined if there is none, or if every arc is on a cycle. */
export function* blocksBound(model: Model, use: Float64Array): Task<Bound | undefined> {
  const network = networkOf(model);
  const start = { flow: flowOf(network, use), potential: new Float64Array(network.nodeCount) };
  const outcome = yield* cheapestCirculation(network, new Float64Array(start.flow.length), start);
  if (outcome.status !== "optimal") return undefined;
  const { flow } = outcome;
  const component = residualComponents(network, flow);
  const { tail, head, lower, upper } = network;
  const isFixed = (arc: number): boolean =>
    lower[arc] < upper[arc] && component[tail[arc]] !== component[head[arc]];
  if (!flow.some((_, arc) => isFixed(arc))) return undefined;
  return boundBy(model, {
    weight: 0,
    multipliers: multipliersOf(network, component),
    rows: model.rows,
  });
}
