/** What duals say of edges. */
import type { GeneralGraph } from "../graph.portable.ts";
import type { PairingDuals } from "./duals.portable.ts";
import type { NestedSets } from "./nested-sets.portable.ts";
import { pairings } from "./pairings.ts";

/** For each `one` and `other`, the weight of the sets that hold both vertices. */
export function sharedWeights(
  sets: NestedSets,
  vertexCount: number,
  one: Int32Array,
  other: Int32Array,
): Float64Array {
  return pairings.on(vertexCount + one.length / 16).sharedWeights(sets, vertexCount, one, other);
}

/** By edge: twice the least that using it adds to the cheapest cost, as far as the duals show. */
export function slacks(
  { vertexCount, ends }: GeneralGraph,
  cost: Float64Array,
  duals: PairingDuals,
): Float64Array {
  const [one, other] = [0, 1].map((end) => ends.filter((_, arc) => (arc & 1) === end));
  const shared = sharedWeights(duals, vertexCount, one, other);
  const { potential } = duals;
  return cost.map(
    (own, edge) => 2 * own - potential[one[edge]] - potential[other[edge]] + shared[edge],
  );
}
