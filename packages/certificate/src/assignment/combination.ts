/** Adds up rows, each times its multiplier, into one inequality over the open pairs. */
import type { Field } from "../field.ts";
import type { Band, Case } from "./case.ts";

/** The sum of `coefficient * use` is at least `bound`. Coefficients are whole, and exact. */
export interface Inequality {
  /** Gives them anew, a stretch at a time, since a large problem's are not worth storing. */
  eachStretch(visit: (coefficient: Float64Array, first: number) => void): void;
  readonly bound: bigint;
}

const STRETCH = 4096;

export const SAFE: number = Number.MAX_SAFE_INTEGER;

export const TOO_LARGE: string = "gives a pair a coefficient beyond 2^53";

export class Combination {
  readonly rows: readonly number[];
  readonly multipliers: readonly number[];
  private readonly step: Field;

  constructor(step: Field, rowCount: number) {
    this.step = step;
    this.rows = step.get("rows").integers(undefined, 0, rowCount - 1);
    this.multipliers = step.get("multipliers").integers(this.rows.length, -SAFE, SAFE);
  }

  /** `byRow` has room for every row. It is all zeros before, and again after `clear`. */
  sum(known: Case, byRow: number[]): Inequality {
    const { rows, multipliers, step } = this;
    let bound = 0n;
    for (const [at, row] of rows.entries()) {
      const { lower, upper, fixed } = known.rows[row];
      const side = multipliers[at] > 0 ? lower : upper;
      if (side === undefined || multipliers[at] === 0 || byRow[row] !== 0) {
        const fault = `row ${row} is listed twice, or has no bound for the multiplier ${multipliers[at]}`;
        throw step.get("rows").at(at).fault(fault);
      }
      bound += BigInt(multipliers[at]) * (side - fixed);
      byRow[row] = multipliers[at];
    }
    const { count, bands } = known.open;
    function eachStretch(visit: (coefficient: Float64Array, first: number) => void): void {
      const next = bands.map(() => 0);
      const sums = new Float64Array(Math.min(STRETCH, count));
      for (let first = 0; first < count; first += STRETCH) {
        const stretch = sums.fill(0).subarray(0, count - first);
        for (const [at, band] of bands.entries()) {
          next[at] = add(stretch, first, band, next[at], byRow);
          if (next[at] < 0) throw step.fault(TOO_LARGE);
        }
        visit(stretch, first);
      }
    }
    return { eachStretch, bound };
  }

  clear(byRow: number[]): void {
    for (const row of this.rows) byRow[row] = 0;
  }
}

/** Adds the terms from `from` on that are in the stretch. Returns the next, or -1 if a sum might be inexact. */
function add(sums: Float64Array, first: number, band: Band, from: number, byRow: number[]): number {
  const { firstRow, size, pair, row, coefficient } = band;
  const end = Math.min(size, from + sums.length);
  // Most terms are of two kinds with a term for every pair, whose own loops are twice as quick.
  if (!pair && row && !coefficient)
    return addCounts(sums, row.subarray(from, end), firstRow, byRow) ? end : -1;
  if (!pair && !row && coefficient)
    return addRow(sums, coefficient.subarray(from, end), byRow[firstRow]) ? end : -1;
  let term = from;
  for (; term < end; term++) {
    const at = (pair ? pair[term] : term) - first;
    if (at >= sums.length) break;
    const product =
      byRow[row ? firstRow + row[term] : firstRow] * (coefficient ? coefficient[term] : 1);
    if (Math.abs(product) + Math.abs(sums[at]) > SAFE) return -1;
    sums[at] += product;
  }
  return term;
}

function addCounts(
  sums: Float64Array,
  row: Int32Array,
  firstRow: number,
  byRow: number[],
): boolean {
  for (let at = 0, count = row.length; at < count; at++) {
    const multiplier = byRow[firstRow + row[at]];
    if (multiplier === 0) continue;
    if (Math.abs(multiplier) + Math.abs(sums[at]) > SAFE) return false;
    sums[at] += multiplier;
  }
  return true;
}

function addRow(sums: Float64Array, coefficient: Float64Array, multiplier: number): boolean {
  if (multiplier === 0) return true;
  for (let at = 0, count = coefficient.length; at < count; at++) {
    const product = multiplier * coefficient[at];
    if (Math.abs(product) + Math.abs(sums[at]) > SAFE) return false;
    sums[at] += product;
  }
  return true;
}
