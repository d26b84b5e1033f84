/**
 * The search for a circulation, in steps that can be paused. A path search that went through the hub
 * would scan all its arcs. So surplus may end there, and then the deficits draw from it, by the same
 * searches in the reversed network.
 */
import { type int, largestMagnitude } from "@exact-matching/core/internal/portable";
import { type Circulation, type FlowNetwork, Residual } from "./residual.portable.ts";
import { DONE, FLOW_RANGE, OVERFLOW, ShortestPaths } from "./shortest-paths.portable.ts";

export class Balancing {
  paths: ShortestPaths;
  isReversed: boolean = false;
  readonly cost: Float64Array;
  readonly isInRange: boolean;

  constructor(network: FlowNetwork, cost: Float64Array, start: Circulation) {
    this.cost = cost;
    this.isInRange =
      Math.max(largestMagnitude(cost), largestMagnitude(start.potential)) <= FLOW_RANGE;
    this.paths = new ShortestPaths(new Residual(network, cost, start), start.potential.slice());
  }
}

export function begin(network: FlowNetwork, cost: Float64Array, start: Circulation): Balancing {
  return new Balancing(network, cost, start);
}

/** Goes on until about `work` arcs have been scanned. The answer is that of `ShortestPaths`. */
export function advance(run: Balancing, work: int): int {
  if (!run.isInRange) return OVERFLOW;
  const state = run.paths.advance(work);
  const { residual, potential } = run.paths;
  if (state !== DONE || run.isReversed || largestMagnitude(residual.surplus) === 0) return state;
  const { nodeCount, tail, head, lower, upper } = residual.network;
  const turned: FlowNetwork = { nodeCount, tail: head, head: tail, lower, upper };
  const start: Circulation = { flow: residual.flow(), potential: negated(potential) };
  run.paths = new ShortestPaths(new Residual(turned, run.cost, start), start.potential);
  run.isReversed = true;
  return run.paths.advance(work);
}

export function optimum(run: Balancing): Circulation {
  const { residual, potential } = run.paths;
  return { flow: residual.flow(), potential: run.isReversed ? negated(potential) : potential };
}

/** Once the search is stuck: the nodes that more must enter than can leave. */
export function overfull(run: Balancing): Uint8Array {
  const inside = run.paths.reached();
  for (let node = 0; run.isReversed && node < inside.length; node++) inside[node] ^= 1;
  return inside;
}

function negated(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) result[at] = 0 - values[at];
  return result;
}
