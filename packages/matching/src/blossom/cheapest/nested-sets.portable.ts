import { clz32, greater, type int, lesser } from "@exact-matching/core/internal/portable";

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

/**
 * For each `one` and `other`, the weight of the sets that hold both vertices. It is the least such
 * weight of two neighbours in the order between them, and a sparse table holds these minima.
 */
export function sharedWeights(
  sets: NestedSets,
  vertexCount: int,
  one: Int32Array,
  other: Int32Array,
): Float64Array {
  const { order } = sets;
  // The vertices that are not listed share the place after the last.
  const place = new Int32Array(vertexCount).fill(order.length);
  for (let at = 0; at < order.length; at++) place[order[at]] = at;
  const least = leastOverGaps(sets);
  const shared = new Float64Array(one.length);
  for (let at = 0; at < shared.length; at++) {
    const first = lesser(place[one[at]], place[other[at]]);
    const last = greater(place[one[at]], place[other[at]]);
    if (first === last) continue;
    const level = 31 - clz32(last - first);
    shared[at] = Math.min(least[level][first], least[level][last - (1 << level)]);
  }
  return shared;
}

/** Entry `[level][place]` is the minimum over the 2^level gaps after `place`. */
function leastOverGaps(sets: NestedSets): Float64Array[] {
  const { order, from, to, weight } = sets;
  let row = new Float64Array(order.length);
  for (let set = 0; set < weight.length; set++) {
    row[from[set]] += weight[set];
    row[to[set] - 1] -= weight[set];
  }
  for (let place = 1; place < row.length; place++) row[place] += row[place - 1];
  const least = [row];
  for (let span = 1; span < row.length; span *= 2) {
    const below = row;
    row = new Float64Array(below.length - span);
    for (let at = 0; at < row.length; at++) row[at] = Math.min(below[at], below[at + span]);
    least.push(row);
  }
  return least;
}
