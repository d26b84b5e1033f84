/** A model split into the knapsacks of its kept rows, and the other rows, which get multipliers. */
import { greater, type int } from "@exact-matching/core/internal/portable";
import type { Band } from "../../model/bands.portable.ts";
import { type Lines, pairLines, transpose } from "../../model/matrix.portable.ts";
import { positionsIn } from "../../model/positions.portable.ts";
import { Knapsack } from "./knapsack.portable.ts";
import { Table } from "./table.portable.ts";

/** The fields of a model that these kernels read. */
export interface Program {
  readonly pairs?: Int32Array;
  readonly cost: Float64Array;
  readonly bands: readonly Band[];
  readonly rows: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly largest: Float64Array;
}

export const FREE: int = -1;

export class Split {
  readonly knapsacks: Knapsack[];
  /** By knapsack: the number of its row. */
  readonly keptRows: Int32Array;
  /** By variable: its knapsack, or `FREE`. */
  readonly owner: Int32Array;
  readonly free: Int32Array;
  /** By row. */
  readonly isKept: Uint8Array;
  readonly byRow: Lines;
  /** Each variable's terms in the other rows. */
  readonly terms: Lines;
  readonly table: Table;
  /** By variable, after `setPrices`. */
  readonly price: Float64Array;
  /** After `setPrices`: no partial sum of its result was larger. */
  heldMagnitude: number = 0;
  private readonly program: Program;

  /** `kept` are the ascending numbers of rows, of which the program may have lost some. */
  constructor(program: Program, kept: Int32Array) {
    const { rows, lower, upper } = program;
    const count = program.cost.length;
    const byPair = pairLines(program.bands, count, rows.length);
    const byRow = transpose(byPair, rows.length);
    const positions = positionsIn(rows, kept);
    const keptRows = new Int32Array(kept.length);
    const isKept = new Uint8Array(rows.length);
    const owner = new Int32Array(count).fill(FREE);
    const knapsacks: Knapsack[] = [];
    let mostItems = 0;
    for (let at = 0; at < kept.length; at++) {
      const row = positions[at];
      if (row < 0) continue;
      const members = byRow.index.subarray(byRow.start[row], byRow.start[row + 1]);
      const values = byRow.value.subarray(byRow.start[row], byRow.start[row + 1]);
      for (let member = 0; member < members.length; member++)
        owner[members[member]] = knapsacks.length;
      isKept[row] = 1;
      keptRows[knapsacks.length] = kept[at];
      knapsacks.push(new Knapsack(members, values, lower[row], upper[row]));
      mostItems = greater(mostItems, members.length);
    }
    const free = new Int32Array(count);
    let freeCount = 0;
    for (let at = 0; at < count; at++) if (owner[at] === FREE) free[freeCount++] = at;
    this.program = program;
    this.knapsacks = knapsacks;
    this.keptRows = keptRows.subarray(0, knapsacks.length);
    this.owner = owner;
    this.isKept = isKept;
    this.free = free.subarray(0, freeCount);
    this.byRow = byRow;
    this.terms = without(byPair, isKept);
    this.table = new Table(mostItems);
    this.price = new Float64Array(count);
  }

  /** Prices are the reduced costs of duals.ts. Returns the sum of each multiplier times its bound. */
  setPrices(weight: number, multipliers: Float64Array): number {
    const { price } = this;
    const { cost, lower, upper } = this.program;
    const { start, index, value } = this.terms;
    for (let variable = 0, at = 0; variable < price.length; variable++) {
      let own = weight * cost[variable];
      for (const end = start[variable + 1]; at < end; at++)
        own -= multipliers[index[at]] * value[at];
      price[variable] = own;
    }
    let held: number = 0;
    let magnitude: number = 0;
    for (let row = 0; row < multipliers.length; row++) {
      const own = multipliers[row];
      if (own === 0) continue;
      const product = own * (own > 0 ? lower[row] : upper[row]);
      held += product;
      magnitude += Math.abs(product);
    }
    this.heldMagnitude = magnitude;
    return held;
  }
}

/** In place. */
function without(lines: Lines, isDropped: Uint8Array): Lines {
  const { start, index, value } = lines;
  let size = 0;
  for (let line = 1, at = 0; line < start.length; line++) {
    for (; at < start[line]; at++) {
      if (isDropped[index[at]]) continue;
      index[size] = index[at];
      value[size++] = value[at];
    }
    start[line] = size;
  }
  return lines;
}
