/** The names' rows of a pool in which nobody has room for two partners, solved as one matching. */
import type { Task } from "@exact-matching/core/internal/task";
import {
  cheapestPairing,
  type NestedSets,
  type Obstacle,
  type PairingDuals,
  type PairingStart,
} from "@exact-matching/matching/internal/blossom";
import type { Model } from "../../model/model.ts";
import type { Names } from "../../model/names.ts";
import { gather, gatherIndices } from "../../model/positions.portable.ts";
import { largestMagnitude } from "../../model/vectors.ts";
import type { Kernel, KernelOutcome, RowDuals, Vertex } from "../kernel.ts";
import type { PoolGraph } from "./pool-graph.ts";

export class BlossomKernel implements Kernel {
  private readonly model: Model;
  private readonly names: Names;
  private readonly graph: PoolGraph;
  private readonly optional: Uint8Array;
  /** For the uses of each of its answers: where the search for a similar one starts. */
  private readonly restarts: WeakMap<Float64Array, PairingStart> = new WeakMap();

  constructor(model: Model, names: Names, graph: PoolGraph) {
    this.model = model;
    this.names = names;
    this.graph = graph;
    this.optional = new Uint8Array(graph.vertexCount).fill(1);
    for (let row = 0; row < model.rows.length; row++) {
      if (this.keeps(row) && model.lower[row] > 0) this.optional[row] = 0;
    }
  }

  keeps(row: number): boolean {
    return this.graph.nameAt[row] >= 0;
  }

  *solve(cost: Float64Array, earlier: Vertex): Task<KernelOutcome> {
    const { model, graph, optional } = this;
    const start = this.restarts.get(earlier.use);
    const costs = graph.edgeCount < cost.length ? gather(cost, graph.pairAt) : cost;
    const found = yield* cheapestPairing(graph, costs, { optional, start });
    if (found.status === "overflow") return found;
    if (found.status === "infeasible")
      return { status: "infeasible", ...this.inModel(rayOf(found), 0) };
    const use = new Float64Array(model.pairCount);
    for (const edge of found.pairing) if (edge >= 0) use[graph.pairAt[edge]] = 1;
    this.restarts.set(use, found.restart);
    return { status: "optimal", use, ...this.inModel(found.duals, largestMagnitude(cost)) };
  }

  /** The potential of a vertex without a row stays with its pair, as a negative reduced cost. */
  private inModel(duals: PairingDuals, largestCost: number): RowDuals {
    const { model, names, graph } = this;
    const { potential, order, from, to, weight } = duals;
    // A name without room can have any negative multiplier. This one makes all its pairs dear.
    const prohibitive = -2 * largestCost - largestMagnitude(potential);
    const multipliers = new Float64Array(model.rows.length);
    for (let row = 0; row < multipliers.length; row++) {
      if (this.keeps(row))
        multipliers[row] = model.upper[row] === 0 ? prohibitive : potential[row] / 2;
    }
    const halved = weight.map((doubled) => doubled / 2);
    return {
      multipliers,
      oddSets: { names, order: gatherIndices(graph.nameAt, order), from, to, weight: halved },
    };
  }
}

/** Tutte's obstacle as duals: each component wants a partner outside it, and the barrier has too few. */
function rayOf({ barrier, component, oddComponents }: Obstacle): PairingDuals {
  const potential = Float64Array.from(component, (own) => (own < 0 ? 0 : 2));
  for (const vertex of barrier) potential[vertex] = -2;
  return { potential, ...asSets(component, oddComponents, 4) };
}

function asSets(component: Int32Array, count: number, weight: number): NestedSets {
  const from = new Int32Array(count + 1);
  for (const own of component) if (own >= 0) from[own + 1]++;
  for (let set = 0; set < count; set++) from[set + 1] += from[set];
  const order = new Int32Array(from[count]);
  const to = from.slice(0, count);
  component.forEach((own, vertex) => {
    if (own >= 0) order[to[own]++] = vertex;
  });
  return { order, from: from.subarray(0, count), to, weight: new Float64Array(count).fill(weight) };
}
