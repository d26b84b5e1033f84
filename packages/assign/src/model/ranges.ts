import type { Band } from "./model.ts";

/** By row: the least and the most that its terms can add up to, and its largest coefficient. */
export interface Ranges {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly largest: Float64Array;
}

export function rangesOf(bands: readonly Band[], rowCount: number): Ranges {
  const ranges = {
    least: new Float64Array(rowCount),
    most: new Float64Array(rowCount),
    largest: new Float64Array(rowCount),
  };
  const counts = new Int32Array(rowCount);
  for (const { firstRow, row, coefficient } of bands) {
    if (coefficient) addWeighted(ranges, firstRow, row, coefficient);
    else count(counts.subarray(firstRow), row);
  }
  addCounts(ranges, counts);
  return ranges;
}

function count(counts: Int32Array, row: Int32Array): void {
  for (let term = 0; term < row.length; term++) counts[row[term]]++;
}

function addCounts({ most, largest }: Ranges, counts: Int32Array): void {
  for (let row = 0; row < counts.length; row++) {
    most[row] += counts[row];
    if (counts[row] > 0 && largest[row] < 1) largest[row] = 1;
  }
}

/** A sum too large to be exact becomes infinite, so that nothing is concluded from it. */
function addWeighted(
  ranges: Ranges,
  firstRow: number,
  row: Int32Array,
  values: Float64Array,
): void {
  const { least, most, largest } = ranges;
  for (let term = 0; term < row.length; term++) {
    const at = firstRow + row[term];
    const value = values[term];
    if (value > 0) most[at] = most[at] > 2 ** 52 ? Infinity : most[at] + value;
    else least[at] = least[at] < -(2 ** 52) ? -Infinity : least[at] + value;
    if (Math.abs(value) > largest[at]) largest[at] = Math.abs(value);
  }
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) > largest) largest = Math.abs(values[at]);
  }
  return largest;
}
