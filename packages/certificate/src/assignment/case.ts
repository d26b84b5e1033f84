/**
 * What a refutation knows at one node: the bounds of each row, and the pairs that are still open.
 * A fixed pair leaves the rows, so a step costs only what is left.
 */
import type { Terms } from "@exact-matching/core";

/** Terms whose rows count from `firstRow`, and whose pairs are positions among the open ones. */
export interface Band extends Partial<Terms> {
  /** The row of every term, if `row` is absent. */
  readonly firstRow: number;
  readonly size: number;
}

/** A bound that is absent is infinite. `fixed` is what the pairs known to be used add to the row. */
export interface Row {
  readonly lower?: bigint;
  readonly upper?: bigint;
  readonly fixed: bigint;
}

export interface OpenPairs {
  readonly count: number;
  /** Their numbers in the problem, ascending. Absent while all are open. */
  readonly numbers?: Int32Array;
  readonly bands: readonly Band[];
}

export const [OPEN, USED, UNUSED] = [0, 1, 2];

export class Case {
  readonly rows: Row[];
  open: OpenPairs;
  /** Set once a contradiction is reached. Nothing more needs to be shown. */
  refuted: boolean = false;
  /** Whether each pair of the problem is used. This holds only for those that are not open. */
  readonly used: Uint8Array;
  private readonly trail: [number, Row][] = [];

  constructor(rows: Row[], open: OpenPairs) {
    this.rows = rows;
    this.open = open;
    this.used = new Uint8Array(open.count);
  }

  /** A function that puts everything back as it is now. */
  checkpoint(): () => void {
    const { open, refuted, rows, trail } = this;
    const [rowCount, changes] = [rows.length, trail.length];
    return () => {
      for (const [row, before] of trail.splice(changes).reverse()) rows[row] = before;
      rows.length = rowCount;
      this.open = open;
      this.refuted = refuted;
    };
  }

  atLeast(row: number, value: bigint): void {
    const { lower, upper, fixed } = this.rows[row];
    if (lower === undefined || value > lower) this.replace(row, { lower: value, upper, fixed });
  }

  atMost(row: number, value: bigint): void {
    const { lower, upper, fixed } = this.rows[row];
    if (upper === undefined || value < upper) this.replace(row, { lower, upper: value, fixed });
  }

  /** Takes a fate for each open pair. */
  fix(fates: Uint8Array): void {
    const { count, numbers, bands } = this.open;
    const position = new Int32Array(count);
    let left = 0;
    for (let pair = 0; pair < count; pair++) if (fates[pair] === OPEN) position[pair] = left++;
    if (left === count) return;
    const kept = new Int32Array(left);
    for (let pair = 0; pair < count; pair++) {
      const number = numbers ? numbers[pair] : pair;
      if (fates[pair] === OPEN) kept[position[pair]] = number;
      else this.used[number] = +(fates[pair] === USED);
    }
    const rest = bands.map((band) => this.restrict(band, fates, position));
    this.open = { count: left, numbers: kept, bands: rest.filter(({ size }) => size > 0) };
  }

  private restrict(band: Band, fates: Uint8Array, position: Int32Array): Band {
    const { firstRow, pair, row, coefficient } = band;
    let size = 0;
    for (let term = 0; term < band.size; term++)
      size += +(fates[pair ? pair[term] : term] === OPEN);
    const rest = {
      firstRow,
      size,
      pair: pair && new Int32Array(size),
      row: row && new Int32Array(size),
      coefficient: coefficient && new Float64Array(size),
    };
    for (let term = 0, at = 0; term < band.size; term++) {
      const fate = fates[pair ? pair[term] : term];
      if (fate === USED) {
        const own = row ? firstRow + row[term] : firstRow;
        const { lower, upper, fixed } = this.rows[own];
        const added = BigInt(coefficient ? coefficient[term] : 1);
        this.replace(own, { lower, upper, fixed: fixed + added });
      } else if (fate === OPEN) {
        if (pair && rest.pair) rest.pair[at] = position[pair[term]];
        if (coefficient && rest.coefficient) rest.coefficient[at] = coefficient[term];
        if (row && rest.row) rest.row[at] = row[term];
        at++;
      }
    }
    return rest;
  }

  private replace(row: number, next: Row): void {
    this.trail.push([row, this.rows[row]]);
    this.rows[row] = next;
    const { lower, upper } = next;
    if (lower !== undefined && upper !== undefined && lower > upper) this.refuted = true;
  }
}
