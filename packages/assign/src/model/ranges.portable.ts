import type { int } from "@exact-matching/core/internal/portable";
import type { Band } from "./bands.portable.ts";
import type { Limits } from "./multipliers.portable.ts";

/** By row: the least and the most that its terms can add up to, and its largest coefficient. */
export interface Ranges {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly largest: Float64Array;
}

/** The ranges of the terms so far. Those that only count are kept apart, which is quicker. */
export class Tally {
  readonly weighted: Ranges;
  readonly counts: Int32Array;

  constructor(rowCount: int) {
    this.counts = new Int32Array(rowCount);
    this.weighted = {
      least: new Float64Array(rowCount),
      most: new Float64Array(rowCount),
      largest: new Float64Array(rowCount),
    };
  }
}

export function newTally(rowCount: int): Tally {
  return new Tally(rowCount);
}

export function addToTally(tally: Tally, bands: readonly Band[]): void {
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, row, coefficient } = bands[band];
    if (coefficient) addWeighted(tally.weighted, firstRow, row, coefficient);
    else count(tally.counts.subarray(firstRow), row);
  }
}

/** Ends the tally. */
export function rangesIn(tally: Tally): Ranges {
  const { counts, weighted } = tally;
  const { most, largest } = weighted;
  for (let row = 0; row < counts.length; row++) {
    most[row] += counts[row];
    if (counts[row] > 0 && largest[row] < 1) largest[row] = 1;
  }
  return weighted;
}

/** Pairs come in order of their left names, so a row's terms often follow each other. */
function count(counts: Int32Array, row: Int32Array): void {
  const size = row.length;
  let term = 0;
  for (; term + 4 <= size; term += 4) {
    const first = row[term];
    const second = row[term + 1];
    const third = row[term + 2];
    const fourth = row[term + 3];
    if (((first ^ second) | (first ^ third) | (first ^ fourth)) === 0) counts[first] += 4;
    else {
      counts[first]++;
      counts[second]++;
      counts[third]++;
      counts[fourth]++;
    }
  }
  for (; term < size; term++) counts[row[term]]++;
}

/** A sum too large to be exact becomes infinite, so that nothing is concluded from it. */
function addWeighted(ranges: Ranges, firstRow: int, row: Int32Array, values: Float64Array): void {
  const { least, most, largest } = ranges;
  for (let term = 0; term < row.length; term++) {
    const at = firstRow + row[term];
    const value = values[term];
    if (value > 0) most[at] = most[at] > 2 ** 52 ? Infinity : most[at] + value;
    else least[at] = least[at] < -(2 ** 52) ? -Infinity : least[at] + value;
    if (Math.abs(value) > largest[at]) largest[at] = Math.abs(value);
  }
}

/** The rows in which one pair may be more than there is room for. */
export function tightBudgets(limits: Limits, ranges: Ranges): Int32Array {
  const { least, most, largest } = ranges;
  const rows = new Int32Array(largest.length);
  let count = 0;
  for (let row = 1; row < largest.length; row++) {
    if (largest[row] <= 1) continue;
    const slack = Math.min(limits.upper[row] - least[row], most[row] - limits.lower[row]);
    if (largest[row] > slack && slack >= 0) rows[count++] = row;
  }
  return rows.subarray(0, count);
}

/** The first row that cannot reach its bounds, or -1. */
export function firstImpossible(
  lower: Float64Array,
  upper: Float64Array,
  least: Float64Array,
  most: Float64Array,
): int {
  for (let row = 1; row < lower.length; row++) {
    if (lower[row] > most[row] || upper[row] < least[row] || lower[row] > upper[row]) return row;
  }
  return -1;
}
