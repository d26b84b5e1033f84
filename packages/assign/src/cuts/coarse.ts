/**
 * Rows with fewer digits. A row that is divided and rounded is a cut, and nearly as strong.
 *
 * Decimals of 15 digits make a row _vast_. Its least whole multiplier then outweighs any cost that
 * stays below 2^53, so a relaxation can make no use of it. It prices a coarse copy instead. The row
 * itself stays, to fix pairs and to judge solutions.
 */
import { NO_ROW } from "../model/bands.portable.ts";
import { type Model, sizeOf, VAST } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { cutFrom, withCuts } from "./cut.ts";

/** One bound of a row, by position: 1 for the lower and -1 for the upper. */
export interface Coarsening {
  readonly row: number;
  readonly side: 1 | -1;
  readonly divisor: number;
}

/** The largest coefficient of a vast row's copy. Rounding then loses a pair's worth in millions of pairs. */
const COARSE = 2 ** 24;
/** Each cut costs the solver and the checker a look at every term. So many looks take about a second. */
export const MOST_LOOKS: number = 2 ** 27;

export function withCoarseRows(
  model: Model,
  rows: readonly Coarsening[],
  proof: ProofWriter,
): Model {
  const unused = new Float64Array(model.pairCount);
  const cuts = rows.map(({ row, side, divisor }) => {
    const multipliers = new Float64Array(model.rows.length);
    multipliers[row] = side;
    return cutFrom(model, { multipliers, divisor }, unused);
  });
  return withCuts(
    model,
    cuts.filter(({ depth }) => depth > -Infinity),
    proof,
  );
}

/** The model with a coarse copy of each bound of a vast row, unless that takes too many looks. */
export function withStandIns(model: Model, proof: ProofWriter): Model {
  const { largest, lower, upper, least, most } = model;
  const rows: Coarsening[] = [];
  for (let row = NO_ROW + 1; row < largest.length; row++) {
    if (largest[row] <= VAST) continue;
    const divisor = Math.ceil(largest[row] / COARSE);
    if (lower[row] > least[row]) rows.push({ row, side: 1, divisor });
    if (upper[row] < most[row]) rows.push({ row, side: -1, divisor });
  }
  if (rows.length === 0 || rows.length * sizeOf(model) > MOST_LOOKS) return model;
  const extended = withCoarseRows(model, rows, proof);
  return { ...extended, afterStandIns: extended.nextRow };
}
