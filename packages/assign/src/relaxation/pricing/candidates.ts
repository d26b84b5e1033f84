/** Chooses, from very many pairs, the few that are cheapest for some row. */
import type { Band, Model } from "../../model/model.ts";
import { termsOf } from "../../model/positions.ts";

/**
 * For each row, its `quota[row]` pairs with the least keys below `ceiling`. `candidates` lists all
 * such keys, where that is known. Keys are whole, and a hash breaks ties, or all rows would choose the same partners.
 */
export function cheapestByRow(
  model: Model,
  key: Float64Array,
  quota: Int32Array,
  ceiling: number,
  candidates?: Int32Array,
): Int32Array {
  const heaps = new Heaps(quota, ceiling);
  for (const band of model.bands) {
    if (band.pair) offerSome(heaps, band, band.pair, key, candidates);
    else offerAll(heaps, band, key, candidates);
  }
  return heaps.pairs.filter((pair) => pair >= 0);
}

function offerAll(
  heaps: Heaps,
  { firstRow, row }: Band,
  key: Float64Array,
  candidates?: Int32Array,
): void {
  const worst = heaps.worst.subarray(firstRow);
  for (let at = 0, count = (candidates ?? row).length; at < count; at++) {
    const pair = candidates ? candidates[at] : at;
    if (key[pair] < worst[row[pair]]) heaps.offer(firstRow + row[pair], pair, key[pair]);
  }
}

function offerSome(
  heaps: Heaps,
  { firstRow, row }: Band,
  pair: Int32Array,
  key: Float64Array,
  candidates?: Int32Array,
): void {
  const worst = heaps.worst.subarray(firstRow);
  const terms = candidates && termsOf(pair, candidates).terms;
  for (let at = 0, count = (terms ?? row).length; at < count; at++) {
    const term = terms ? terms[at] : at;
    const value = key[pair[term]];
    if (value < worst[row[term]]) heaps.offer(firstRow + row[term], pair[term], value);
  }
}

/** A heap of fixed size for each row, with the worst pair on top. */
class Heaps {
  readonly worst: Float64Array;
  readonly pairs: Int32Array;
  private readonly keys: Float64Array;
  private readonly start: Int32Array;

  constructor(quota: Int32Array, ceiling: number) {
    this.start = new Int32Array(quota.length + 1);
    for (let row = 0; row < quota.length; row++) this.start[row + 1] = this.start[row] + quota[row];
    this.worst = Float64Array.from(quota, (size) => (size > 0 ? ceiling : -Infinity));
    this.pairs = new Int32Array(this.start[quota.length]).fill(-1);
    this.keys = new Float64Array(this.pairs.length).fill(ceiling);
  }

  offer(row: number, pair: number, whole: number): void {
    const key = whole + fraction(pair);
    if (key >= this.worst[row]) return;
    const { keys, pairs } = this;
    const top = this.start[row];
    const size = this.start[row + 1] - top;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[top + child + 1] > keys[top + child]) child++;
      if (keys[top + child] <= key) break;
      keys[top + at] = keys[top + child];
      pairs[top + at] = pairs[top + child];
      at = child;
    }
    keys[top + at] = key;
    pairs[top + at] = pair;
    this.worst[row] = keys[top];
  }
}

/** From 0 to a half, and as good as random. */
export function fraction(number: number): number {
  const mixed = Math.imul(number ^ (number >>> 13), 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39) >>> 2) / 2 ** 31;
}
