/** A model's terms by pair and by row, for the small models that relaxations work on. */
import { loops } from "../loops.ts";
import type { Band } from "./bands.portable.ts";
import type { Lines } from "./matrix.portable.ts";
import { type Model, pricedLimits, sizeOf } from "./model.ts";

/** Each pair's rows. */
export const pairLines: (model: Model) => Lines = remembered("pairLines");
/** Each row's pairs, in ascending order. */
export const rowLines: (model: Model) => Lines = remembered("rowLines");

/** Models that differ only in their bounds or costs share their bands, and so their lines. */
function remembered(kind: "pairLines" | "rowLines"): (model: Model) => Lines {
  const built: WeakMap<readonly Band[], Lines> = new WeakMap();
  return (model) => {
    const { bands, pairCount, rows } = model;
    const lines = built.get(bands) ?? loops.on(sizeOf(model))[kind](bands, pairCount, rows.length);
    built.set(bands, lines);
    return lines;
  };
}

/** The value of each row, given each pair's use. */
export function rowSums(model: Model, use: Float64Array): Float64Array {
  return loops.on(sizeOf(model)).rowSums(model.bands, model.rows.length, use);
}

export function brokenRows(model: Model, use: Float64Array): Int32Array {
  return loops.on(sizeOf(model)).brokenRows(model.bands, model.lower, model.upper, use, 0);
}

/** The rows that a relaxation has to keep, and that these uses break by more than `tolerance`. */
export function missedRows(model: Model, use: Float64Array, tolerance: number = 0): Int32Array {
  const { lower, upper } = pricedLimits(model);
  return loops.on(sizeOf(model)).brokenRows(model.bands, lower, upper, use, tolerance);
}

/** One row's coefficient for each pair. */
export function denseRow(model: Model, row: number): Float64Array {
  return loops.on(sizeOf(model)).denseRow(model.bands, model.pairCount, row);
}
