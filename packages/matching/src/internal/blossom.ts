// Matchings in graphs that need not be bipartite.
export {
  cheapestPairing,
  type OptimalPairing,
} from "../blossom/cheapest/cheapest.ts";
export {
  type NestedSets,
  type PairingDuals,
  SharedWeights,
  slacks,
} from "../blossom/cheapest/duals.ts";
export type { PairingStart } from "../blossom/cheapest/start.ts";
export {
  type GeneralGraph,
  generalGraph,
  type Obstacle,
  type Pairing,
  partnerOf,
} from "../blossom/graph.ts";
export { type MaximumPairing, maximumPairing } from "../blossom/maximum.ts";
