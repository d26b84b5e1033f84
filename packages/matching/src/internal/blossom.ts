// Matchings in graphs that need not be bipartite.
export {
  type GeneralGraph,
  generalGraph,
  type Obstacle,
  type Pairing,
  partnerOf,
} from "../blossom/graph.ts";
export { type MaximumPairing, maximumPairing } from "../blossom/maximum.ts";
