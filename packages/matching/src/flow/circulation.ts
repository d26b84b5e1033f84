/**
 * The cheapest circulation with lower and upper bounds, and its dual:
 *
 *     minimise    sum of cost[a] * flow[a]
 *     subject to  inflow(v) = outflow(v)  at each node,   lower[a] <= flow[a] <= upper[a]
 *
 *     maximise    sum of min(reduced[a] * lower[a], reduced[a] * upper[a])
 *     where       reduced[a] = cost[a] + potential[tail[a]] - potential[head[a]]
 *
 * The method is that of successive shortest paths. Any
 * potentials will do as a start: each arc takes the bound that its reduced cost asks for, and the
 * surplus that this leaves at the nodes is sent along shortest paths. So a solution for similar
 * costs or a similar network leaves little to do.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { type FlowNetwork, Residual } from "./residual.ts";
import { FLOW_RANGE, ShortestPaths } from "./shortest-paths.ts";

export interface Circulation {
  readonly flow: Int32Array;
  readonly potential: Float64Array;
}

export type CirculationOutcome =
  | ({ readonly status: "optimal" } & Circulation)
  /** More must enter the nodes marked `inside` than can leave them (Hoffman). */
  | { readonly status: "infeasible"; readonly inside: Uint8Array }
  /** A cost or a potential is too large for exact sums. */
  | { readonly status: "overflow" };

/** Arcs scanned between two yields. */
const SLICE = 200_000;

/**
 * Costs and the start's potentials are whole numbers, and the start's flow may be any. Node 0 is
 * the hub: if one node has most of the arcs, it should be that one.
 */
export function* cheapestCirculation(
  network: FlowNetwork,
  cost: Float64Array,
  start?: Circulation,
): Task<CirculationOutcome> {
  const potential = start?.potential.slice() ?? new Float64Array(network.nodeCount);
  if (!isInRange(cost) || !isInRange(potential)) return { status: "overflow" };

  // A search that went through the hub would scan all its arcs. So surplus may end there, and then
  // the deficits draw from it, by the same searches in the reversed network.
  const { tail, head } = network;
  let flow = start?.flow;
  for (const isReversed of [false, true]) {
    const turned = isReversed ? { ...network, tail: head, head: tail } : network;
    const residual = new Residual(turned, cost, potential, flow);
    const paths = new ShortestPaths(residual, potential);
    let state = paths.advance(SLICE);
    for (; state === "paused"; state = paths.advance(SLICE)) yield;
    if (state === "overflow") return { status: state };
    flow = residual.flow();
    if (state === "stuck") {
      const inside = paths.reached();
      return { status: "infeasible", inside: isReversed ? inside.map((is) => 1 - is) : inside };
    }
    const isBalanced = !residual.surplus.some((surplus) => surplus !== 0);
    if (isReversed || !isBalanced) negate(potential);
    if (isBalanced) break;
  }
  return { status: "optimal", flow: flow as Int32Array, potential };
}

function negate(values: Float64Array): void {
  for (let at = 0; at < values.length; at++) values[at] = 0 - values[at];
}

function isInRange(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) {
    if (!(Math.abs(values[at]) <= FLOW_RANGE)) return false;
  }
  return true;
}
