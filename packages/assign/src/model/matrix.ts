/** A model's terms by pair and by row, for the small models that relaxations work on. */
import { type Band, type Model, NO_ROW } from "./model.ts";

/** Line `i` has the entries from `start[i]` up to `start[i + 1] - 1`. None is 0 or in `NO_ROW`. */
export interface Lines {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

export interface Matrix {
  /** Each pair's rows, and each row's pairs in ascending order. */
  readonly byPair: Lines;
  readonly byRow: Lines;
}

/** Models that differ only in their bounds or costs share their bands. */
const built: WeakMap<readonly Band[], Matrix> = new WeakMap();

export function matrixOf(model: Model): Matrix {
  let matrix = built.get(model.bands);
  if (!matrix) {
    const byPair = pairLines(model);
    matrix = { byPair, byRow: transpose(byPair, model.rows.length) };
    built.set(model.bands, matrix);
  }
  return matrix;
}

/** The value of each row, given each pair's use. */
export function rowSums(model: Model, use: Float64Array): Float64Array {
  const { start, index, value } = matrixOf(model).byPair;
  const sums = new Float64Array(model.rows.length);
  for (let pair = 0; pair < use.length; pair++) {
    if (use[pair] === 0) continue;
    for (let at = start[pair]; at < start[pair + 1]; at++) sums[index[at]] += value[at] * use[pair];
  }
  return sums;
}

/** The rows whose bounds these uses break by more than `tolerance`. */
export function brokenRows(model: Model, use: Float64Array, tolerance: number = 0): number[] {
  const { lower, upper } = model;
  const sums = rowSums(model, use);
  const broken: number[] = [];
  for (let row = 0; row < sums.length; row++) {
    if (sums[row] < lower[row] - tolerance || sums[row] > upper[row] + tolerance) broken.push(row);
  }
  return broken;
}

export function dot(values: Float64Array, use: Float64Array): number {
  let sum = 0;
  for (let pair = 0; pair < use.length; pair++) sum += values[pair] * use[pair];
  return sum;
}

/** One row's coefficient for each pair. */
export function denseRow(model: Model, row: number): Float64Array {
  const { start, index, value } = matrixOf(model).byRow;
  const dense = new Float64Array(model.pairCount);
  for (let at = start[row]; at < start[row + 1]; at++) dense[index[at]] = value[at];
  return dense;
}

function pairLines({ pairCount, bands, rows }: Model): Lines {
  const counts = new Int32Array(pairCount + 1);
  for (const band of bands) countTerms(band, counts);
  const lines = emptyLines(counts);
  const next = lines.start.slice();
  for (const band of bands) placeTerms(band, lines, next);
  return withoutRepeats(lines, rows.length);
}

/** Adds up a pair's terms in one row, as when both its ends are in the same group. In place. */
function withoutRepeats({ start, index, value }: Lines, rowCount: number): Lines {
  const lastAt = new Int32Array(rowCount).fill(-1);
  let size = 0;
  for (let line = 0, at = 0; line + 1 < start.length; line++) {
    const first = size;
    for (const end = start[line + 1]; at < end; at++) {
      const row = index[at];
      if (lastAt[row] >= first) {
        value[lastAt[row]] += value[at];
        continue;
      }
      lastAt[row] = size;
      index[size] = row;
      value[size++] = value[at];
    }
    start[line + 1] = size;
  }
  return { start, index: index.subarray(0, size), value: value.subarray(0, size) };
}

function countTerms({ firstRow, pair, row, coefficient }: Band, counts: Int32Array): void {
  for (let term = 0; term < row.length; term++) {
    if (firstRow + row[term] === NO_ROW || coefficient?.[term] === 0) continue;
    counts[(pair ? pair[term] : term) + 1]++;
  }
}

function placeTerms(band: Band, { index, value }: Lines, next: Int32Array): void {
  const { firstRow, pair, row, coefficient } = band;
  for (let term = 0; term < row.length; term++) {
    if (firstRow + row[term] === NO_ROW || coefficient?.[term] === 0) continue;
    const owner = pair ? pair[term] : term;
    index[next[owner]] = firstRow + row[term];
    value[next[owner]++] = coefficient ? coefficient[term] : 1;
  }
}

function transpose({ start, index, value }: Lines, count: number): Lines {
  const counts = new Int32Array(count + 1);
  for (let at = 0; at < index.length; at++) counts[index[at] + 1]++;
  const lines = emptyLines(counts);
  const next = lines.start.slice();
  for (let line = 0, at = 0; at < index.length; line++) {
    for (; at < start[line + 1]; at++) {
      lines.index[next[index[at]]] = line;
      lines.value[next[index[at]]++] = value[at];
    }
  }
  return lines;
}

/** Entry `i + 1` of `counts` is the length of line `i`. It becomes the lines' `start`. */
function emptyLines(counts: Int32Array): Lines {
  let size = 0;
  for (let line = 0; line < counts.length; line++) counts[line] = size += counts[line];
  return { start: counts, index: new Int32Array(size), value: new Float64Array(size) };
}
