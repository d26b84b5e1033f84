/** The duals as callers read them. cheapest.ts states the program that they belong to. */
import type { GeneralGraph } from "../graph.ts";
import type { Blossoms } from "./blossoms.ts";

/** Odd sets of vertices, any two of them nested or disjoint. */
export interface NestedSets {
  /** Distinct vertices. */
  readonly order: Int32Array;
  /** Set `s` is `order[from[s]]` up to `order[to[s] - 1]`. `from` ascends, and outer sets come first. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Positive. */
  readonly weight: Float64Array;
}

/** Whole numbers, in halves of a cost. `order` lists every vertex. */
export interface PairingDuals extends NestedSets {
  readonly potential: Float64Array;
}

export function dualsOf(blossoms: Blossoms): PairingDuals {
  const { leader, next, outermost } = blossoms;
  const potential = new Float64Array(leader.length);
  const order = new Int32Array(leader.length);
  const from: number[] = [];
  const to: number[] = [];
  const weight: number[] = [];
  for (let node = 0, place = 0; node < leader.length; node++) {
    if (leader[node] !== node) continue;
    for (let vertex = node, end = place + blossoms.size(node); place < end; place++) {
      order[place] = vertex;
      potential[vertex] = blossoms.potential(vertex);
      let drift = blossoms.drift(vertex);
      for (let blossom = outermost[vertex]; blossom; blossom = blossom.inner) {
        if (drift === blossom.formedAt) continue;
        from.push(place);
        to.push(place + blossom.size);
        weight.push(2 * (drift - blossom.formedAt));
        drift = blossom.formedAt;
      }
      vertex = next[vertex];
    }
  }
  return {
    potential,
    order,
    from: new Int32Array(from),
    to: new Int32Array(to),
    weight: new Float64Array(weight),
  };
}

/**
 * The weight of the sets that hold two given vertices, in constant time. It is the least such weight
 * of two neighbours in the order between them, and a sparse table holds these minima.
 */
export class SharedWeights {
  private readonly place: Int32Array;
  /** `least[level][place]` is the minimum over the 2^level gaps after `place`. */
  private readonly least: Float64Array[];

  constructor({ order, from, to, weight }: NestedSets, vertexCount: number) {
    // The vertices that are not listed share the place after the last.
    this.place = new Int32Array(vertexCount).fill(order.length);
    for (let place = 0; place < order.length; place++) this.place[order[place]] = place;
    let row = new Float64Array(order.length);
    for (let set = 0; set < weight.length; set++) {
      row[from[set]] += weight[set];
      row[to[set] - 1] -= weight[set];
    }
    for (let place = 1; place < row.length; place++) row[place] += row[place - 1];
    this.least = [row];
    for (let span = 1; span < row.length; span *= 2) {
      const below = row;
      row = new Float64Array(below.length - span);
      for (let at = 0; at < row.length; at++) row[at] = Math.min(below[at], below[at + span]);
      this.least.push(row);
    }
  }

  between(one: number, other: number): number {
    const first = Math.min(this.place[one], this.place[other]);
    const last = Math.max(this.place[one], this.place[other]);
    if (first === last) return 0;
    const level = 31 - Math.clz32(last - first);
    return Math.min(this.least[level][first], this.least[level][last - (1 << level)]);
  }
}

/** By edge: twice the least that using it adds to the cheapest cost, as far as the duals show. */
export function slacks(
  { vertexCount, ends }: GeneralGraph,
  cost: Float64Array,
  duals: PairingDuals,
): Float64Array {
  const shared = new SharedWeights(duals, vertexCount);
  return cost.map((own, edge) => {
    const [one, other] = [ends[2 * edge], ends[2 * edge + 1]];
    return 2 * own - duals.potential[one] - duals.potential[other] + shared.between(one, other);
  });
}
