import type { int } from "@exact-matching/core/internal/portable";
import { NO_ROW } from "../../model/bands.portable.ts";

export interface Edges {
  readonly vertexCount: int;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly pairAt: Int32Array;
}

/** The edges of a `PoolGraph`, given each open pair's two names and each name's row. */
export function edgesOf(
  ones: Int32Array,
  others: Int32Array,
  rowOf: Int32Array,
  upper: Float64Array,
): Edges {
  const left = new Int32Array(ones.length);
  const right = new Int32Array(ones.length);
  const pairAt = new Int32Array(ones.length);
  let vertexCount = upper.length;
  let count = 0;
  for (let pair = 0; pair < ones.length; pair++) {
    const one = rowOf[ones[pair]];
    const other = rowOf[others[pair]];
    if (upper[one] === 0 || upper[other] === 0) continue;
    left[count] = one === NO_ROW ? vertexCount++ : one;
    right[count] = other === NO_ROW ? vertexCount++ : other;
    pairAt[count++] = pair;
  }
  return {
    vertexCount,
    left: left.subarray(0, count),
    right: right.subarray(0, count),
    pairAt: pairAt.subarray(0, count),
  };
}
