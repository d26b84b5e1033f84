/** Adds up rows, each times its multiplier, into one inequality over the open pairs. */
import type { Field } from "../field.ts";
import type { Band, Case } from "./case.ts";

/** The sum of `coefficient * use` is at least `bound`. Coefficients are whole, and exact. */
export interface Inequality {
  readonly coefficient: Float64Array;
  readonly bound: bigint;
}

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

  /** `byRow` has room for every row. It is all zeros, before and after. */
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
    const coefficient = new Float64Array(count);
    if (!bands.every((band) => add(coefficient, band, byRow))) throw step.fault(TOO_LARGE);
    for (const row of rows) byRow[row] = 0;
    return { coefficient, bound };
  }
}

/** False as soon as a sum might be inexact. */
function add(sums: Float64Array, band: Band, byRow: readonly number[]): boolean {
  const { firstRow, pair, row, coefficient } = band;
  for (let term = 0; term < row.length; term++) {
    const at = pair ? pair[term] : term;
    const product = byRow[firstRow + row[term]] * (coefficient ? coefficient[term] : 1);
    if (Math.abs(product) + Math.abs(sums[at]) > SAFE) return false;
    sums[at] += product;
  }
  return true;
}
