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
import { flows } from "./flows.ts";
import type { Circulation, FlowNetwork } from "./residual.portable.ts";
import { OVERFLOW, PAUSED, STUCK } from "./shortest-paths.portable.ts";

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
export function cheapestCirculation(
  network: FlowNetwork,
  cost: Float64Array,
  start: Circulation = { flow: network.lower, potential: new Float64Array(network.nodeCount) },
): Task<CirculationOutcome> {
  return flows.during(cost.length, function* (own): Task<CirculationOutcome> {
    const run = own.begin(network, cost, start);
    let state = own.advance(run, SLICE);
    for (; state === PAUSED; state = own.advance(run, SLICE)) yield;
    if (state === OVERFLOW) return { status: "overflow" };
    if (state === STUCK) return { status: "infeasible", inside: own.overfull(run) };
    return { status: "optimal", ...own.optimum(run) };
  });
}
