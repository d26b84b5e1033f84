// The form that the two-sided kernels work on, with their queue, their walk and their count of work.
export { Frontier } from "../network/frontier.ts";
export {
  type ArcMatching,
  asArcs,
  buildNetwork,
  fromOrigin,
  type Incoming,
  incomingArcs,
  type Network,
  networkOf,
  ownersOf,
  partnersOf,
  plainArray,
  subnetwork,
  toOrigin,
  weightOf,
} from "../network/network.ts";
export { type Exchange, Walk } from "../network/walk.ts";
export { Work } from "../network/work.ts";
