// Matchings in graphs that need not be bipartite.
export {
  cheapestPairing,
  type OptimalPairing,
} from "../blossom/cheapest/cheapest.ts";
export type { PairingDuals } from "../blossom/cheapest/duals.portable.ts";
export {
  sharedWeights,
  slacks,
} from "../blossom/cheapest/duals.ts";
export type { NestedSets } from "../blossom/cheapest/nested-sets.portable.ts";
export type { PairingStart } from "../blossom/cheapest/start.portable.ts";
export type { GeneralGraph } from "../blossom/graph.portable.ts";
export {
  generalGraph,
  type Obstacle,
  type Pairing,
  partnerOf,
} from "../blossom/graph.ts";
export { type MaximumPairing, maximumPairing } from "../blossom/maximum.ts";
