// The form that the two-sided kernels work on, and their queue.
export { Frontier } from "../network/frontier.ts";
export {
  type ArcMatching,
  buildNetwork,
  fromOrigin,
  type Incoming,
  incomingArcs,
  type Network,
  networkOf,
  ownersOf,
  plainArray,
  subnetwork,
  toOrigin,
  weightOf,
} from "../network/network.ts";
