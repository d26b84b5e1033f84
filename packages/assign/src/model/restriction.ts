/** A model with fewer open pairs, and without the rows that these can no longer break. */
import { type Band, gather, gatherIndices, type Model, NO_ROW, pairNumbers } from "./model.ts";
import { termsOf } from "./positions.ts";
import { type Ranges, rangesOf } from "./ranges.ts";

const NO_PAIRS: Int32Array = new Int32Array(0);

/** `open` and `used` are ascending positions. Every other pair is unused. */
export function restrict(model: Model, open: Int32Array, used: Int32Array = NO_PAIRS): Model {
  const added = new Float64Array(model.rows.length);
  const bands: Band[] = [];
  for (const { firstRow, pair, row, coefficient } of model.bands) {
    if (pair) continue;
    for (const term of used) added[firstRow + row[term]] += coefficient ? coefficient[term] : 1;
    const values = coefficient && gather(coefficient, open);
    bands.push({ firstRow, pair, row: gatherIndices(row, open), coefficient: values });
  }
  let depth = bands.length;
  if (depth < model.bands.length) {
    const sparse = sparseTerms(model, open, used, added);
    bands.push(sparse.band);
    depth += sparse.depth;
  }

  const ranges = rangesOf(bands, added.length);
  const kept = breakableRows(model, added, ranges);
  const position = new Int32Array(added.length);
  for (let at = 0; at < kept.length; at++) position[kept[at]] = at;
  const shifted = (values: Float64Array, sign: number): Float64Array => {
    const moved = new Float64Array(kept.length);
    for (let at = 1; at < kept.length; at++) moved[at] = values[kept[at]] + sign * added[kept[at]];
    moved[NO_ROW] = values[NO_ROW];
    return moved;
  };
  let { fixedCost } = model;
  for (const pair of used) fixedCost += model.cost[pair];
  return {
    pairCount: open.length,
    pairs: pairNumbers(model, open),
    cost: gather(model.cost, open),
    rows: gatherIndices(model.rows, kept),
    fixed: shifted(model.fixed, 1),
    lower: shifted(model.lower, -1),
    upper: shifted(model.upper, -1),
    bands: bands
      .filter((band) => renumber(band, position))
      .map((band) => ({ ...band, firstRow: 0 })),
    depth,
    used: used.length > 0 ? { pairs: pairNumbers(model, used), earlier: model.used } : model.used,
    fixedCost,
    firstCut: model.firstCut,
    lastCuts: model.lastCuts,
    nextRow: model.nextRow,
    names: model.names,
    faces: model.faces,
    least: gather(ranges.least, kept),
    most: gather(ranges.most, kept),
    largest: gather(ranges.largest, kept),
  };
}

/** The model with one pair decided. */
export function decide(model: Model, position: number, isUsed: boolean): Model {
  const open = new Int32Array(model.pairCount - 1);
  for (let at = 0; at < open.length; at++) open[at] = at < position ? at : at + 1;
  return restrict(model, open, isUsed ? Int32Array.of(position) : NO_PAIRS);
}

/** The model with one row's bounds narrowed. */
export function narrow(model: Model, row: number, atLeast: number, atMost: number): Model {
  const [lower, upper] = [model.lower.slice(), model.upper.slice()];
  lower[row] = Math.max(lower[row], atLeast);
  upper[row] = Math.min(upper[row], atMost);
  return { ...model, lower, upper };
}

/** The open pairs' terms in all sparse bands, as one band. Those of used pairs go to `added`. */
function sparseTerms(
  model: Model,
  open: Int32Array,
  used: Int32Array,
  added: Float64Array,
): { band: Band; depth: number } {
  const next = new Int32Array(open.length + 1);
  const found = model.bands.flatMap(({ firstRow, pair, row, coefficient }) => {
    if (!pair) return [];
    for (const term of termsOf(pair, used).terms)
      added[firstRow + row[term]] += coefficient ? coefficient[term] : 1;
    const { terms, owners } = termsOf(pair, open);
    for (let at = 0; at < owners.length; at++) next[owners[at] + 1]++;
    return [{ firstRow, row, coefficient, terms, owners }];
  });
  let depth = 0;
  for (let pair = 0; pair < open.length; pair++) {
    depth = Math.max(depth, next[pair + 1]);
    next[pair + 1] += next[pair];
  }
  const size = next[open.length];
  const isWeighted = found.some(({ coefficient }) => coefficient);
  const band = {
    firstRow: 0,
    pair: new Int32Array(size),
    row: new Int32Array(size),
    coefficient: isWeighted ? new Float64Array(size) : undefined,
  };
  for (const { firstRow, row, coefficient, terms, owners } of found) {
    for (let at = 0; at < terms.length; at++) {
      const place = next[owners[at]]++;
      band.pair[place] = owners[at];
      band.row[place] = firstRow + row[terms[at]];
      if (band.coefficient) band.coefficient[place] = coefficient ? coefficient[terms[at]] : 1;
    }
  }
  return { band, depth };
}

function breakableRows({ lower, upper }: Model, added: Float64Array, ranges: Ranges): Int32Array {
  const { least, most } = ranges;
  const kept = new Int32Array(added.length);
  let count = NO_ROW + 1;
  for (let row = count; row < added.length; row++) {
    if (lower[row] - added[row] > least[row] || upper[row] - added[row] < most[row]) {
      kept[count++] = row;
    }
  }
  return kept.subarray(0, count);
}

/** Rewrites a fresh band's rows in place, and says whether any of them still matters. */
function renumber({ firstRow, row }: Band, position: Int32Array): boolean {
  let any = NO_ROW;
  for (let term = 0; term < row.length; term++) {
    row[term] = position[firstRow + row[term]];
    any |= row[term];
  }
  return any !== NO_ROW;
}
