/** A model's terms by pair and by row, for the small models that relaxations work on. */
import type { int } from "@exact-matching/core/internal/portable";
import { type Band, NO_ROW } from "./bands.portable.ts";

/** Line `i` has the entries from `start[i]` up to `start[i + 1] - 1`. None is 0 or in `NO_ROW`. */
export interface Lines {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** Each pair's rows. */
export function pairLines(bands: readonly Band[], pairCount: int, rowCount: int): Lines {
  const counts = new Int32Array(pairCount + 1);
  for (let band = 0; band < bands.length; band++) countTerms(bands[band], counts);
  const lines = emptyLines(counts);
  const next = counts.slice();
  for (let band = 0; band < bands.length; band++) placeTerms(bands[band], lines, next);
  return withoutRepeats(lines, rowCount);
}

/** Each row's pairs, in ascending order. */
export function rowLines(bands: readonly Band[], pairCount: int, rowCount: int): Lines {
  return transpose(pairLines(bands, pairCount, rowCount), rowCount);
}

/** Adds up a pair's terms in one row, as when both its ends are in the same group. In place. */
function withoutRepeats(lines: Lines, rowCount: int): Lines {
  const { start, index, value } = lines;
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

function countTerms(band: Band, counts: Int32Array): void {
  const { firstRow, pair, row, coefficient } = band;
  for (let term = 0; term < row.length; term++) {
    if (firstRow + row[term] === NO_ROW || (coefficient && coefficient[term] === 0)) continue;
    counts[(pair ? pair[term] : term) + 1]++;
  }
}

function placeTerms(band: Band, lines: Lines, next: Int32Array): void {
  const { index, value } = lines;
  const { firstRow, pair, row, coefficient } = band;
  for (let term = 0; term < row.length; term++) {
    if (firstRow + row[term] === NO_ROW || (coefficient && coefficient[term] === 0)) continue;
    const owner = pair ? pair[term] : term;
    index[next[owner]] = firstRow + row[term];
    value[next[owner]++] = coefficient ? coefficient[term] : 1;
  }
}

export function transpose(given: Lines, count: int): Lines {
  const { start, index, value } = given;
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
