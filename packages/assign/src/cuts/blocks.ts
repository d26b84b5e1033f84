/**
 * A pair or row that lies on no cycle of the residual network has the same value in every flow. Numbering
 * the strongly connected components gives potentials that show this for all of them at once,
 * with no slack. After fixing by reduced costs, that often leaves a few blocks of a large model.
 */
import { residualComponents } from "@exact-matching/matching/internal/flow";
import { type Bound, boundBy } from "../model/duals.ts";
import type { Model } from "../model/model.ts";
import { flowOf, multipliersOf, networkOf } from "../relaxation/network.ts";

/** `use` is rounded. Undefined unless that keeps the nested rows, and some arc is on no cycle. */
export function blocksBound(model: Model, use: Float64Array): Bound | undefined {
  const network = networkOf(model);
  const flow = flowOf(network, use);
  for (let arc = use.length; arc < flow.length; arc++) {
    if (flow[arc] < network.lower[arc] || flow[arc] > network.upper[arc]) return undefined;
  }
  const component = residualComponents(network, flow);
  const { tail, head, lower, upper } = network;
  const isFixed = (arc: number): boolean => lower[arc] < upper[arc] && component[tail[arc]] !== component[head[arc]];
  if (!flow.some((_, arc) => isFixed(arc))) return undefined;
  return boundBy(model, {
    weight: 0,
    multipliers: multipliersOf(network, component),
    rows: model.rows,
  });
}
