/**
 * The cheapest perfect matching in a general graph, by Edmonds's primal-dual method ("Maximum
 * matching and a polyhedron with 0,1-vertices", 1965). Costs are doubled, which keeps the duals whole.
 *
 *     minimise   sum of 2 cost[e] use[e],   use >= 0
 *       the uses at a vertex add up to 1, or to at most 1 if it is optional         potential[v]
 *       the uses inside an odd set s add up to at most (size(s) - 1) / 2            weight[s]
 *
 *     maximise   sum of potential[v]  -  sum of weight[s] (size(s) - 1) / 2
 *       slack(uv) = 2 cost[uv] - potential[u] - potential[v] + the weights of the sets that hold both
 *       slack >= 0,   weight >= 0,   and potential <= 0 at an optional vertex
 *
 * The duals stay feasible and the matched edges tight. A tree grows from every unmatched vertex at
 * once, and one clock moves all their duals, so a dual update costs nothing but finding its time.
 * The first stage solves the program without odd sets, which needs no blossoms and leaves few trees
 * (Derigs and Metz's jump start). There are O(n) augmentations, and each disturbs only its own two
 * trees. Memory is O(n + m). A blossom's edges are scanned again whenever its label rises, so time
 * is near-linear on sparse graphs in practice, but not the O(n m log n) of splittable heaps.
 *
 *     start         the initialiser: feasible potentials and a tight matching
 *     blossoms      the state: nested sets, their labels and their duals
 *     forest        primal updates: grow, shrink, expand, augment
 *     half-cycles   what the first stage has in place of blossoms
 *     search        dual updates: which edge is tight next, and when
 *     duals         the duals as callers read them
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { GeneralGraph } from "../graph.portable.ts";
import { type Obstacle, obstacleOf, type Pairing } from "../graph.ts";
import type { PairingDuals } from "./duals.portable.ts";
import { pairings } from "./pairings.ts";
import { INFEASIBLE, MATCHED, PAUSED } from "./search.portable.ts";
import type { Matched } from "./stage.portable.ts";
import type { PairingStart } from "./start.portable.ts";

export interface PairingOptions {
  /** By vertex: 1 if it may stay unmatched. */
  readonly optional?: Uint8Array;
  /** Any will do, such as the `restart` of a call with other costs or fewer edges. */
  readonly start?: PairingStart;
}

export interface OptimalPairing {
  readonly status: "optimal";
  readonly pairing: Pairing;
  readonly cost: number;
  readonly duals: PairingDuals;
  /** Where the first stage ended. Its potentials need no odd sets, so they make the better start. */
  readonly restart: PairingStart;
}

export type CheapestPairing =
  | OptimalPairing
  /** The components outnumber the barrier, and hold no optional vertex. */
  | ({ readonly status: "infeasible" } & Obstacle)
  /** A cost, a dual or the total is too large to be exact. */
  | { readonly status: "overflow" };

/** The greatest magnitude of a cost. */
export const PAIRING_COST_LIMIT: number = 2 ** 48;

const SCANS_PER_YIELD = 4096;

/** `cost` is by edge, in whole numbers of either sign. */
export function* cheapestPairing(
  graph: GeneralGraph,
  cost: Float64Array,
  { optional = new Uint8Array(graph.vertexCount), start }: PairingOptions = {},
): Task<CheapestPairing> {
  if (!pairings.on(cost.length).isWithin(cost, PAIRING_COST_LIMIT)) return { status: "overflow" };
  const fractional = yield* stage(graph, cost, optional, start, true);
  if (fractional.status !== "matched") return fractional;
  const restart = { potential: fractional.duals.potential, pairing: fractional.pairing };
  const whole = fractional.isWhole
    ? fractional
    : yield* stage(graph, cost, optional, restart, false);
  if (whole.status !== "matched") return whole;
  const total = totalCost(cost, whole.pairing);
  if (total === undefined) return { status: "overflow" };
  return { status: "optimal", pairing: whole.pairing, cost: total, duals: whole.duals, restart };
}

type StageOutcome = Exclude<CheapestPairing, OptimalPairing> | ({ status: "matched" } & Matched);

function stage(
  graph: GeneralGraph,
  cost: Float64Array,
  optional: Uint8Array,
  start: PairingStart | undefined,
  fractional: boolean,
): Task<StageOutcome> {
  return pairings.during(cost.length, function* (own): Task<StageOutcome> {
    const search = own.begin(graph, cost, optional, start, fractional);
    if (!search) return { status: "overflow" };
    let state = own.advance(search, SCANS_PER_YIELD);
    for (; state === PAUSED; state = own.advance(search, SCANS_PER_YIELD)) yield;
    if (state === MATCHED) return { status: "matched", ...own.finish(search) };
    if (state !== INFEASIBLE) return { status: "overflow" };
    const { leader, label } = own.nodesOf(search);
    return { status: "infeasible", ...obstacleOf(label, (vertex) => leader[vertex]) };
  });
}

/** Undefined if it might be inexact. Every edge is met at both its ends, so each adds half. */
function totalCost(cost: Float64Array, pairing: Pairing): number | undefined {
  let [total, magnitude] = [0, 0];
  for (const edge of pairing) {
    if (edge < 0) continue;
    total += cost[edge] / 2;
    magnitude += Math.abs(cost[edge]);
  }
  return magnitude > Number.MAX_SAFE_INTEGER ? undefined : total;
}
