/** The initialiser: potentials that need no odd sets to be feasible, and a matching of tight edges. */
import type { int } from "@exact-matching/core/internal/portable";
import { arcFrom, type GeneralGraph } from "../graph.portable.ts";

export interface Instance {
  readonly graph: GeneralGraph;
  readonly cost: Float64Array;
  /** By slot: twice the cost, in the order in which a scan reads it. */
  readonly doubled: Float64Array;
  readonly optional: Uint8Array;
}

export interface PairingStart {
  /** By vertex: whole numbers, in halves of a cost. They need not be feasible. */
  readonly potential: Float64Array;
  /** A matching of this graph. Its edges are kept where they are tight. */
  readonly pairing?: Int32Array;
}

export interface FeasibleStart {
  /** Even at unmatched vertices. Trees then agree in parity, and meet at whole times. */
  readonly potential: Float64Array;
  /** By vertex: the matched arc that leaves it, or its own complement `~vertex`. */
  readonly matched: Int32Array;
}

export function instanceOf(
  graph: GeneralGraph,
  cost: Float64Array,
  optional: Uint8Array,
): Instance {
  const { arcs } = graph;
  const doubled = new Float64Array(arcs.length);
  for (let slot = 0; slot < arcs.length; slot++) doubled[slot] = 2 * cost[arcs[slot] >> 1];
  return { graph, cost, doubled, optional };
}

export function feasibleStart(instance: Instance, start: PairingStart | undefined): FeasibleStart {
  const potential = start ? lowered(instance, start.potential) : cheapestEdges(instance);
  const matched = new Int32Array(potential.length);
  for (let vertex = 0; vertex < matched.length; vertex++) matched[vertex] = ~vertex;
  const state: FeasibleStart = { potential, matched };
  const pairing = start ? start.pairing : undefined;
  if (pairing) keepTight(instance, pairing, state);
  for (let vertex = 0; vertex < matched.length; vertex++) {
    if (matched[vertex] < 0) raise(instance, vertex, state);
  }
  for (let vertex = 0; vertex < matched.length; vertex++) {
    if (matched[vertex] < 0) potential[vertex] = 2 * Math.floor(potential[vertex] / 2);
  }
  return state;
}

/** Each vertex takes half of its cheapest edge. */
function cheapestEdges(instance: Instance): Float64Array {
  const { graph, doubled, optional } = instance;
  const { vertexCount, firstArc } = graph;
  const potential = new Float64Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    let least: number = optional[vertex] ? 0 : Infinity;
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
      least = Math.min(least, doubled[slot] / 2);
    }
    if (least < Infinity) potential[vertex] = least;
  }
  return potential;
}

function lowered(instance: Instance, given: Float64Array): Float64Array {
  const { graph, doubled, optional } = instance;
  const { vertexCount, firstArc, heads } = graph;
  const potential = given.slice();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (optional[vertex]) potential[vertex] = Math.min(potential[vertex], 0);
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    let most = potential[vertex];
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
      most = Math.min(most, doubled[slot] - potential[heads[slot]]);
    }
    potential[vertex] = most;
  }
  return potential;
}

function keepTight(instance: Instance, pairing: Int32Array, state: FeasibleStart): void {
  const { graph, cost } = instance;
  const { potential, matched } = state;
  for (let vertex = 0; vertex < matched.length; vertex++) {
    const edge = pairing[vertex];
    if (edge < 0) continue;
    const arc = arcFrom(graph, edge, vertex);
    if (2 * cost[edge] === potential[vertex] + potential[graph.ends[arc ^ 1]])
      matched[vertex] = arc;
  }
}

/** Raises an unmatched vertex until an edge is tight, and takes it if its other end is unmatched. */
function raise(instance: Instance, vertex: int, state: FeasibleStart): void {
  const { potential, matched } = state;
  const { graph, doubled, optional } = instance;
  const { firstArc, arcs, heads, ends } = graph;
  let most: number = optional[vertex] ? 0 : Infinity;
  let taken = -1;
  for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
    const room = doubled[slot] - potential[heads[slot]];
    if (room > most) continue;
    if (room < most || taken < 0) taken = matched[heads[slot]] < 0 ? arcs[slot] : -1;
    most = room;
  }
  if (most < Infinity) potential[vertex] = most;
  if (taken < 0) return;
  matched[vertex] = taken;
  matched[ends[taken ^ 1]] = taken ^ 1;
}
