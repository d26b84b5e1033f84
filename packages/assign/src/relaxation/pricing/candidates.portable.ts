/** Chooses, from very many pairs, the few that are cheapest for some row. */
import { greater, imul, type int } from "@exact-matching/core/internal/portable";
import { NO_ROW } from "../../model/bands.portable.ts";
import type { Stretch } from "../../model/reduced-costs.portable.ts";
import { ranked } from "../../model/vectors.portable.ts";

export interface Demands {
  readonly pairCount: int;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly largest: Float64Array;
}

/** Each row brings this many pairs more than it needs. */
const SPARE: number = 6;

/** How many pairs each row brings: so many `times` what it does at first. */
export function quotas(model: Demands, times: number): Int32Array {
  const { pairCount, lower, upper, least, most, largest } = model;
  const quota = new Int32Array(lower.length);
  for (let row = NO_ROW + 1; row < quota.length; row++) {
    if (largest[row] === 0) continue;
    const needed = Math.max(Math.max(lower[row], -upper[row]), largest[row]) / largest[row];
    const own = Math.min(most[row] - least[row], pairCount);
    quota[row] = Math.min(times * Math.floor(SPARE + needed), own) as int;
  }
  return quota;
}

export function total(counts: Int32Array): number {
  let sum: number = 0;
  for (let at = 0; at < counts.length; at++) sum += counts[at];
  return sum;
}

export function newHeaps(quota: Int32Array): Heaps {
  return new Heaps(quota);
}

/** The stretch's costs are the keys. They are whole, and a hash breaks ties, or all rows would choose the same partners. */
export function offerStretch(heaps: Heaps, stretch: Stretch): void {
  const { first, cost, bands } = stretch;
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, pair, row } = bands[band];
    const worst = heaps.worst.subarray(firstRow);
    for (let term = 0, count = row.length; term < count; term++) {
      const at = pair ? pair[term] - first : term;
      if (cost[at] >= worst[row[term]]) continue;
      const key = cost[at] + fraction(first + at);
      if (key < worst[row[term]]) heaps.offer(firstRow + row[term], first + at, key);
    }
  }
}

/** For each row, its quota of the pairs with the least keys, or -1 where it has too few. */
export function cheapestIn(heaps: Heaps): Int32Array {
  return heaps.pairs;
}

/** So many positions below `end`, as good as random. */
export function drawn(count: int, end: int): Int32Array {
  const pairs = new Int32Array(count);
  for (let at = 0; at < count; at++) pairs[at] = Math.floor(2 * fraction(at) * end) as int;
  return pairs;
}

/** The members of least reduced cost: half of them but at least `least`, and all that may be in use. */
export function cheaperHalf(members: Int32Array, reduced: Float64Array, least: int): Int32Array {
  const rank = greater(members.length >> 1, least);
  if (rank >= members.length) return members;
  const limit = Math.max(0, ranked(reduced.slice(), reduced.length, rank));
  const kept = new Int32Array(members.length);
  let count = 0;
  for (let at = 0; at < members.length; at++) if (reduced[at] <= limit) kept[count++] = members[at];
  return kept.subarray(0, count);
}

/** A heap of fixed size for each row, with the worst pair on top. */
export class Heaps {
  readonly worst: Float64Array;
  readonly pairs: Int32Array;
  private readonly keys: Float64Array;
  private readonly start: Int32Array;

  constructor(quota: Int32Array) {
    const start = new Int32Array(quota.length + 1);
    const worst = new Float64Array(quota.length);
    for (let row = 0; row < quota.length; row++) {
      start[row + 1] = start[row] + quota[row];
      worst[row] = quota[row] > 0 ? Infinity : -Infinity;
    }
    this.start = start;
    this.worst = worst;
    this.pairs = new Int32Array(start[quota.length]).fill(-1);
    this.keys = new Float64Array(start[quota.length]).fill(Infinity);
  }

  /** Takes a pair in place of the row's worst. */
  offer(row: int, pair: int, key: number): void {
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
export function fraction(seed: int): number {
  const mixed = imul(seed ^ (seed >>> 13), 0x2c1b3c6d);
  return ((imul(mixed ^ (mixed >>> 15), 0x297a2d39) >>> 2) as number) / 2 ** 31;
}
