/**
 * The master program of Dantzig and Wolfe: the cheapest mixture of some matchings that keeps the
 * crossing rows. A row may also be raised or lowered at a price, which keeps its multiplier in a box.
 */
import type { Highs, Model as Program } from "highs";

export interface Column {
  readonly cost: number;
  /** By row of the model. */
  readonly values: Float64Array;
}

export interface BoxedRow {
  readonly row: number;
  readonly lower: number;
  readonly upper: number;
  /** The size of one pair's part in it. */
  readonly unit: number;
  readonly centre: number;
  readonly radius: number;
}

export interface Mixture {
  readonly cost: number;
  /** By column. */
  readonly shares: Float64Array;
  /** By boxed row. */
  readonly multipliers: readonly number[];
  readonly isMissed: readonly boolean[];
}

/** A row that is bought less than this, in its units, is kept. */
const NEGLIGIBLE = 1e-7;

export class Master {
  private readonly program: Program;
  private readonly optimal: number;

  constructor(highs: Highs) {
    this.program = highs.createModel();
    this.program.options.set({ output_flag: false, presolve: "off" });
    this.optimal = highs.constants.modelStatus.optimal;
  }

  dispose(): void {
    this.program.dispose();
  }

  /** HiGHS sees only differences from `origin`, which keeps its numbers small. Undefined if it fails. */
  solve(
    columns: readonly Column[],
    origin: Column,
    rows: readonly BoxedRow[],
  ): Mixture | undefined {
    const { program } = this;
    const [costs, indices, values, starts]: number[][] = [[], [], [], [0]];
    function add(cost: number, entries: readonly number[], firstRow: number): void {
      for (const [at, entry] of entries.entries()) {
        if (entry === 0) continue;
        indices.push(firstRow + at);
        values.push(entry);
      }
      costs.push(cost);
      starts.push(indices.length);
    }
    const from = (value: number, { row, unit }: BoxedRow): number =>
      (value - origin.values[row]) / unit;
    for (const column of columns) {
      add(
        column.cost - origin.cost,
        [...rows.map((own) => from(column.values[own.row], own)), 1],
        0,
      );
    }
    for (const [at, { centre, radius, unit }] of rows.entries()) {
      add(unit * (radius + centre), [1], at);
      add(unit * (radius - centre), [-1], at);
    }
    const costUnit = Math.max(1, ...costs.map((cost) => Math.abs(cost) / 2 ** 20));
    const size = { numCols: costs.length, numRows: rows.length + 1 };
    program.passModel({
      ...size,
      colCost: costs.map((cost) => cost / costUnit),
      colLower: costs.map(() => 0),
      colUpper: costs.map(() => Infinity),
      rowLower: [...rows.map((own) => from(own.lower, own)), 1],
      rowUpper: [...rows.map((own) => from(own.upper, own)), 1],
      matrix: { format: "csc", ...size, starts, indices, values },
    });
    program.raw.run();
    if (program.getModelStatus() !== this.optimal) return undefined;
    const { colValue, rowDual } = program.getSolution();
    const bought = colValue.subarray(columns.length);
    return {
      cost: costs.reduce((sum, cost, at) => sum + cost * colValue[at], origin.cost),
      shares: colValue.subarray(0, columns.length),
      multipliers: rows.map(({ unit }, at) => (costUnit * rowDual[at]) / unit),
      isMissed: rows.map((_, at) => bought[2 * at] + bought[2 * at + 1] > NEGLIGIBLE),
    };
  }
}
