/** One stage of cheapest.ts, in steps that can be paused. */
import type { int } from "@exact-matching/core/internal/portable";
import type { GeneralGraph } from "../graph.portable.ts";
import { dualsOf, type PairingDuals } from "./duals.portable.ts";
import { Search } from "./search.portable.ts";
import { feasibleStart, instanceOf, type PairingStart } from "./start.portable.ts";

/** While the first potentials and the clock stay within this, no number in a search passes 2^53. */
const HORIZON: number = 2 ** 50;

export interface Matched {
  readonly pairing: Int32Array;
  readonly duals: PairingDuals;
  /** Whether no odd cycle is used by half. */
  readonly isWhole: boolean;
}

/** By vertex: its node, and the label if it leads one. */
export interface Nodes {
  readonly leader: Int32Array;
  readonly label: Int8Array;
}

/** Undefined if the first potentials are too large. */
export function begin(
  graph: GeneralGraph,
  cost: Float64Array,
  optional: Uint8Array,
  start: PairingStart | undefined,
  fractional: boolean,
): Search | undefined {
  const instance = instanceOf(graph, cost, optional);
  const isUsable = start !== undefined && isWithin(start.potential, HORIZON / 2);
  const first = feasibleStart(instance, isUsable ? start : undefined);
  return isWithin(first.potential, HORIZON) ? new Search(instance, first, fractional) : undefined;
}

export function advance(search: Search, scans: int): int {
  return search.advance(scans, HORIZON);
}

export function finish(search: Search): Matched {
  const { blossoms, forest, halfCycles } = search;
  const duals = dualsOf(blossoms);
  return { duals, pairing: forest.finish(), isWhole: (halfCycles ? halfCycles.count : 0) === 0 };
}

export function nodesOf(search: Search): Nodes {
  const { leader, label } = search.blossoms;
  return { leader, label };
}

export function isWithin(values: Float64Array, limit: number): boolean {
  for (let at = 0; at < values.length; at++) if (!(Math.abs(values[at]) <= limit)) return false;
  return true;
}
