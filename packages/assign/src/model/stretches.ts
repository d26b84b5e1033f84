/**
 * A large model passes through WebAssembly in stretches that stay in the cache. Copying these costs
 * much less than a JavaScript loop over them, and less than the memory for a whole copy.
 */
import type { Band } from "./bands.portable.ts";
import { firstAtLeast } from "./positions.portable.ts";
import type { Stretch } from "./reduced-costs.portable.ts";

const PAIRS = 16_384;

/** At least one. If something as long as `rowCount` goes with each, they are no shorter than that. */
export function stretchesOf(
  cost: Float64Array,
  bands: readonly Band[],
  rowCount: number = 0,
): Stretch[] {
  const size = Math.max(PAIRS, 4 * rowCount);
  if (cost.length <= size) return [{ first: 0, cost, bands }];
  return Array.from({ length: Math.ceil(cost.length / size) }, (_, at) => ({
    first: at * size,
    cost: cost.subarray(at * size, (at + 1) * size),
    bands: bands.map((band) => partOf(band, at * size, (at + 1) * size)),
  }));
}

/** The same for a band alone, without its pairs. */
export function partsOf(whole: Band): Band[] {
  const band = { ...whole, pair: undefined };
  return Array.from({ length: Math.ceil(band.row.length / (4 * PAIRS)) }, (_, at) =>
    partOf(band, 4 * PAIRS * at, 4 * PAIRS * (at + 1)),
  );
}

function partOf({ firstRow, pair, row, coefficient }: Band, first: number, end: number): Band {
  const from = pair ? firstAtLeast(pair, 0, first) : first;
  const to = pair ? firstAtLeast(pair, from, end) : end;
  return {
    firstRow,
    pair: pair?.subarray(from, to),
    row: row.subarray(from, to),
    coefficient: coefficient?.subarray(from, to),
  };
}

/** Arrays of one kind, one after the other. There is at least one. */
export function joined<List extends Int32Array | Float64Array>(lists: readonly List[]): List {
  if (lists.length === 1) return lists[0];
  const Kind = lists[0].constructor as new (length: number) => List;
  const all = new Kind(lists.reduce((size, list) => size + list.length, 0));
  let size = 0;
  for (const list of lists) {
    all.set(list, size);
    size += list.length;
  }
  return all;
}
