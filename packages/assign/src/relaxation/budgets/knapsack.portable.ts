/** One row that is kept whole: the cheapest use of its variables that keeps its bounds. */
import { type int, lesser } from "@exact-matching/core/internal/portable";
import type { Lines } from "../../model/matrix.portable.ts";
import type { Limits } from "../../model/multipliers.portable.ts";
import { commonDivisor } from "../../model/vectors.portable.ts";
import type { Table } from "./table.portable.ts";

/**
 * A row over items of positive weight, in whichever of its two forms has the narrower table. An item
 * is a variable or its complement.
 */
export class Knapsack {
  /** The positions of its variables. */
  readonly members: Int32Array;
  /** As `Table.solve` takes them. A top too large for a table is infinite. */
  readonly least: number;
  readonly top: number;
  readonly isOpen: boolean;
  /** By member, after `cheapest`. */
  readonly isUsed: Uint8Array;
  private readonly weight: Int32Array;
  private readonly isComplement: Uint8Array;

  constructor(members: Int32Array, values: Float64Array, lower: number, upper: number) {
    const unit = Math.max(1, commonDivisor(values));
    let total: number = 0;
    let negative: number = 0;
    for (let at = 0; at < values.length; at++) {
      total += Math.abs(values[at]) / unit;
      if (values[at] < 0) negative += values[at] / unit;
    }
    const low = Math.max(0, Math.ceil(lower / unit) - negative);
    const high = Math.min(total, Math.floor(upper / unit) - negative);
    const straight = high < total ? high : low;
    const turned = total - (low > 0 ? low : high);
    const isTurned = turned < straight;
    const top = Math.min(straight, turned);
    this.members = members;
    this.least = low > high ? 1 : isTurned ? total - high : low;
    this.top = low > high ? 0 : total < 2 ** 52 && top < 2 ** 24 ? top : Infinity;
    this.isOpen = low <= high && (isTurned ? low === 0 : high === total);
    this.isUsed = new Uint8Array(members.length);
    this.weight = new Int32Array(members.length);
    this.isComplement = new Uint8Array(members.length);
    for (let at = 0; at < values.length && this.top < Infinity; at++) {
      this.weight[at] = Math.min(Math.abs(values[at]) / unit, this.top + 1) as int;
      this.isComplement[at] = values[at] < 0 !== isTurned ? 1 : 0;
    }
  }

  /** Whether `isUsed` keeps the row. */
  holds(): boolean {
    const { weight, isUsed, isComplement } = this;
    let sum: number = 0;
    for (let at = 0; at < weight.length; at++)
      if (isUsed[at] !== isComplement[at]) sum += weight[at];
    return sum >= this.least && (this.isOpen || sum <= this.top);
  }

  /** Of the checker's table, at most. */
  cells(): number {
    return ((this.members.length + 2) as number) * (this.top + 2);
  }

  magnitudeOf(price: Float64Array): number {
    const { members } = this;
    let sum: number = 0;
    for (let at = 0; at < members.length; at++) sum += Math.abs(price[members[at]]);
    return sum;
  }

  /** Writes each member's exact reduced cost: the least price with it, less that without. The row can hold. */
  findStakes(price: Float64Array, table: Table, stake: Float64Array): void {
    const { members, isUsed } = this;
    this.solveWhole(price, table);
    table.findLosses();
    for (let at = 0; at < members.length; at++)
      stake[members[at]] = isUsed[at] ? -table.loss[at] : table.loss[at];
  }

  /** The least price, which is infinite if the row cannot hold. With one bound, only the items that gain by pressing on it need a table. */
  cheapest(price: Float64Array, table: Table): number {
    const { members, weight, isComplement, isUsed, isOpen } = this;
    if (!isOpen && this.least > 0) return this.solveWhole(price, table);
    const top = this.top as int;
    // Under an upper bound an item presses by being taken, and under a lower one by being left.
    const side = isOpen ? 1 : 0;
    let room = isOpen ? -top : top;
    let pressure = 0;
    let count = 0;
    for (let at = 0; at < members.length; at++) {
      const isEasedByUse = isComplement[at] !== side;
      const gain = isEasedByUse ? price[members[at]] : -price[members[at]];
      isUsed[at] = isEasedByUse ? 1 : 0;
      if (isOpen) room += weight[at];
      if (gain <= 0) continue;
      table.item[count] = at;
      table.weight[count] = weight[at];
      table.gain[count++] = gain;
      pressure += weight[at];
    }
    if (room < 0) return Infinity;
    table.count = count;
    pack(table, room, pressure);
    for (let at = 0; at < count; at++)
      if (table.isTaken[at]) isUsed[table.item[at]] = isUsed[table.item[at]] ? 0 : 1;
    return this.priceOfUse(price);
  }

  private solveWhole(price: Float64Array, table: Table): number {
    const { members, weight, isComplement, isUsed } = this;
    for (let at = 0; at < members.length; at++) {
      table.weight[at] = weight[at];
      table.gain[at] = isComplement[at] ? price[members[at]] : -price[members[at]];
    }
    table.count = members.length;
    if (table.solve(this.least as int, this.top as int, this.isOpen) === -Infinity) return Infinity;
    for (let at = 0; at < members.length; at++)
      isUsed[at] = table.isTaken[at] === isComplement[at] ? 0 : 1;
    return this.priceOfUse(price);
  }

  private priceOfUse(price: Float64Array): number {
    const { members, isUsed } = this;
    let sum: number = 0;
    for (let at = 0; at < members.length; at++) sum += (isUsed[at] as number) * price[members[at]];
    return sum;
  }
}

/** Takes the best of the table's items, which weigh `total`, within `room`. If few must go, it chooses those. */
function pack(table: Table, room: int, total: int): void {
  const { weight, gain, isTaken, count } = table;
  const excess = total - room;
  if (excess <= 0) isTaken.fill(1, 0, count);
  else if (room <= excess) {
    for (let at = 0; at < count; at++) weight[at] = lesser(weight[at], room + 1);
    table.solve(0, room, false);
  } else {
    for (let at = 0; at < count; at++) {
      weight[at] = lesser(weight[at], excess);
      gain[at] = -gain[at];
    }
    table.solve(excess, excess, true);
    for (let at = 0; at < count; at++) isTaken[at] = isTaken[at] ? 0 : 1;
  }
}

/** For each of these rows, the top of its table, which is infinite if no table could hold it. */
export function tableTops(byRow: Lines, limits: Limits, rows: Int32Array): Float64Array {
  const { start, index, value } = byRow;
  const tops = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const members = index.subarray(start[row], start[row + 1]);
    const values = value.subarray(start[row], start[row + 1]);
    tops[at] = new Knapsack(members, values, limits.lower[row], limits.upper[row]).top;
  }
  return tops;
}
