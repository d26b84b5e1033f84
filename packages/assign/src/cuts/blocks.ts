/**
 * A pair or row that lies on no cycle of the residual network has the same value in every flow. Numbering
 * the strongly connected components gives potentials that show this for all of them at once,
 * with no slack. After fixing by reduced costs, that often leaves a few blocks of a large model.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { cheapestCirculation, residualComponents } from "@exact-matching/matching/internal/flow";
import { loops } from "../loops.ts";
import { type Bound, boundBy } from "../model/duals.ts";
import { type Model, sizeOf } from "../model/model.ts";
import { networkOf } from "../relaxation/flow/network.ts";

/** `use` is near a flow. Undefined if there is none, or if every arc is on a cycle. */
export function* blocksBound(model: Model, use: Float64Array): Task<Bound | undefined> {
  const network = networkOf(model);
  const start = {
    flow: loops.on(sizeOf(model)).flowOf(network, use),
    potential: new Float64Array(network.nodeCount),
  };
  const outcome = yield* cheapestCirculation(network, new Float64Array(start.flow.length), start);
  if (outcome.status !== "optimal") return undefined;
  const component = residualComponents(network, outcome.flow);
  const { crossesComponents, multipliersOf } = loops.on(sizeOf(model));
  if (!crossesComponents(network, component)) return undefined;
  return boundBy(model, {
    weight: 0,
    multipliers: multipliersOf(network, new Float64Array(component)),
    rows: model.rows,
  });
}
