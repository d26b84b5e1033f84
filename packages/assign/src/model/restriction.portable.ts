/** The two halves of a restriction: choosing the pairs, and dropping the rows that they cannot break. */
import type { int } from "@exact-matching/core/internal/portable";
import { type Band, NO_ROW, rowSums } from "./bands.portable.ts";
import { type Found, gather, gatherIndices, termsOf } from "./positions.portable.ts";
import { addToTally, rangesIn, Tally } from "./ranges.portable.ts";

export interface Pairs {
  readonly pairs?: Int32Array;
  readonly cost: Float64Array;
  readonly bands: readonly Band[];
}

export interface Rows {
  readonly fixedCost: number;
  readonly rows: Int32Array;
  readonly fixed: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The fields of a model that a restriction changes. */
export interface Restricted extends Rows {
  readonly pairs?: Int32Array;
  readonly cost: Float64Array;
  readonly bands: readonly Band[];
  readonly depth: int;
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly largest: Float64Array;
}

/** The pairs at these ascending positions. All sparse bands become one, which comes last. */
export function chosen(all: Pairs, positions: Int32Array): Pairs {
  const { pairs } = all;
  const bands: Band[] = [];
  const sparse: Band[] = [];
  for (let band = 0; band < all.bands.length; band++) {
    const { firstRow, pair, row, coefficient } = all.bands[band];
    if (pair) sparse.push(all.bands[band]);
    else {
      const values = coefficient ? gather(coefficient, positions) : undefined;
      bands.push({ firstRow, pair, row: gatherIndices(row, positions), coefficient: values });
    }
  }
  if (sparse.length > 0) bands.push(merged(sparse, positions, 0));
  const numbers = pairs ? gatherIndices(pairs, positions) : positions;
  return { pairs: numbers, cost: gather(all.cost, positions), bands };
}

/** The terms of sparse bands for the pairs at these positions, which are then counted from `first`. */
export function merged(bands: readonly Band[], positions: Int32Array, first: int): Band {
  const next = new Int32Array(positions.length + 1);
  const found: Found[] = [];
  let isWeighted = false;
  for (let band = 0; band < bands.length; band++) {
    found.push(termsOf(bands[band].pair as Int32Array, positions));
    const { owners } = found[band];
    for (let at = 0; at < owners.length; at++) next[owners[at] + 1]++;
    if (bands[band].coefficient) isWeighted = true;
  }
  for (let at = 0; at < positions.length; at++) next[at + 1] += next[at];
  const pair = new Int32Array(next[positions.length]);
  const rows = new Int32Array(pair.length);
  const values = isWeighted ? new Float64Array(pair.length) : undefined;
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, row, coefficient } = bands[band];
    const { terms, owners } = found[band];
    for (let at = 0; at < terms.length; at++) {
      const place = next[owners[at]]++;
      pair[place] = first + owners[at];
      rows[place] = firstRow + row[terms[at]];
      if (values) values[place] = coefficient ? coefficient[terms[at]] : 1;
    }
  }
  return { firstRow: 0, pair, row: rows, coefficient: values };
}

/** `open` and `used` come from `chosen`. The bands of `open` are taken over. */
export function restricted(given: Rows, open: Pairs, used: Pairs): Restricted {
  const rowCount = given.rows.length;
  const added = rowSums(used.bands, rowCount, new Float64Array(used.cost.length).fill(1));
  let fixedCost = given.fixedCost;
  for (let at = 0; at < used.cost.length; at++) fixedCost += used.cost[at];
  const tally = new Tally(rowCount);
  addToTally(tally, open.bands);
  const ranges = rangesIn(tally);
  const position = new Int32Array(rowCount);
  const rows = new Int32Array(rowCount);
  let count = NO_ROW + 1;
  for (let row = count; row < rowCount; row++) {
    const isKept =
      given.lower[row] - added[row] > ranges.least[row] ||
      given.upper[row] - added[row] < ranges.most[row];
    if (!isKept) continue;
    position[row] = count;
    rows[count++] = row;
  }
  const kept = rows.subarray(0, count);
  const bands: Band[] = [];
  let depth = 0;
  for (let band = 0; band < open.bands.length; band++) {
    const { firstRow, pair, row, coefficient } = open.bands[band];
    if (!renumber(row, position.subarray(firstRow))) continue;
    bands.push({ firstRow: 0, pair, row, coefficient });
    depth += pair ? longestRun(pair) : 1;
  }
  return {
    pairs: open.pairs,
    cost: open.cost,
    bands,
    depth,
    fixedCost,
    rows: gatherIndices(given.rows, kept),
    fixed: shifted(given.fixed, 1, added, kept),
    lower: shifted(given.lower, -1, added, kept),
    upper: shifted(given.upper, -1, added, kept),
    least: gather(ranges.least, kept),
    most: gather(ranges.most, kept),
    largest: gather(ranges.largest, kept),
  };
}

/** Both halves in one call. */
export function restriction(
  rows: Rows,
  all: Pairs,
  open: Int32Array,
  used: Int32Array,
): Restricted {
  return restricted(rows, chosen(all, open), chosen(all, used));
}

function shifted(
  values: Float64Array,
  sign: number,
  added: Float64Array,
  kept: Int32Array,
): Float64Array {
  const moved = new Float64Array(kept.length);
  for (let at = 0; at < kept.length; at++) moved[at] = values[kept[at]] + sign * added[kept[at]];
  return moved;
}

/** Rewrites rows in place, and says whether any of them still matters. */
function renumber(row: Int32Array, position: Int32Array): boolean {
  let any = NO_ROW;
  for (let term = 0, count = row.length; term < count; term++) {
    row[term] = position[row[term]];
    any |= row[term];
  }
  return any !== NO_ROW;
}

function longestRun(pair: Int32Array): int {
  let longest = 1;
  for (let term = 1; term < pair.length; term++) {
    if (term >= longest && pair[term - longest] === pair[term]) longest++;
  }
  return longest;
}
