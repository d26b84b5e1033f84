/** A model's terms as the problem gives them: in bands, each of which runs through the pairs in order. */
import type { int } from "@exact-matching/core/internal/portable";

/** Terms by position, with rows counted from `firstRow`. A pair may have several, one after the other. */
export interface Band {
  readonly firstRow: int;
  /** Absent if each pair has one term. */
  readonly pair?: Int32Array;
  readonly row: Int32Array;
  /** Absent if all are 1. */
  readonly coefficient?: Float64Array;
}

/** Takes the terms of rows that no longer matter, so that a band can keep a term for every pair. */
export const NO_ROW: int = 0;

/** The value of each row, given each pair's use. */
export function rowSums(bands: readonly Band[], rowCount: int, use: Float64Array): Float64Array {
  const sums = new Float64Array(rowCount);
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, pair, row, coefficient } = bands[band];
    for (let term = 0, count = row.length; term < count; term++) {
      const own = use[pair ? pair[term] : term];
      if (own !== 0) sums[firstRow + row[term]] += coefficient ? own * coefficient[term] : own;
    }
  }
  sums[NO_ROW] = 0;
  return sums;
}

/** The rows whose bounds these uses break by more than `tolerance`. */
export function brokenRows(
  bands: readonly Band[],
  lower: Float64Array,
  upper: Float64Array,
  use: Float64Array,
  tolerance: number,
): Int32Array {
  const sums = rowSums(bands, lower.length, use);
  const broken = new Int32Array(sums.length);
  let count = 0;
  for (let row = 0; row < sums.length; row++) {
    if (sums[row] < lower[row] - tolerance || sums[row] > upper[row] + tolerance)
      broken[count++] = row;
  }
  return broken.subarray(0, count);
}

/** One row's coefficient for each pair. */
export function denseRow(bands: readonly Band[], pairCount: int, wanted: int): Float64Array {
  const dense = new Float64Array(pairCount);
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, pair, row, coefficient } = bands[band];
    for (let term = 0, count = row.length; term < count; term++) {
      if (firstRow + row[term] === wanted)
        dense[pair ? pair[term] : term] += coefficient ? coefficient[term] : 1;
    }
  }
  return dense;
}
