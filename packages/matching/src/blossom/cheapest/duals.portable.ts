/** The duals as callers read them. cheapest.ts states the program that they belong to. */
import type { Blossom, Blossoms } from "./blossoms.portable.ts";
import type { NestedSets } from "./nested-sets.portable.ts";

/** Whole numbers, in halves of a cost. `order` lists every vertex. */
export interface PairingDuals extends NestedSets {
  readonly potential: Float64Array;
}

export function dualsOf(blossoms: Blossoms): PairingDuals {
  const { leader, next, outermost } = blossoms;
  const potential = new Float64Array(leader.length);
  const order = new Int32Array(leader.length);
  const from = new Int32Array(leader.length >> 1);
  const to = new Int32Array(from.length);
  const weight = new Float64Array(from.length);
  let count = 0;
  for (let node = 0, place = 0; node < leader.length; node++) {
    if (leader[node] !== node) continue;
    for (let vertex = node, end = place + blossoms.size(node); place < end; place++) {
      order[place] = vertex;
      potential[vertex] = blossoms.potential(vertex);
      let drift = blossoms.drift(vertex);
      for (let around = outermost[vertex]; around; ) {
        const blossom: Blossom = around;
        around = blossom.inner;
        if (drift === blossom.formedAt) continue;
        from[count] = place;
        to[count] = place + blossom.size;
        weight[count++] = 2 * (drift - blossom.formedAt);
        drift = blossom.formedAt;
      }
      vertex = next[vertex];
    }
  }
  return {
    potential,
    order,
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    weight: weight.subarray(0, count),
  };
}
