/** The values of `total`, as whole numbers of a unit that keeps every solution's sum exact. */
import { type Measure, problemLimits } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { isWhole, nearestUnits } from "../decimal.ts";
import type { Scope } from "../scope.ts";
import type { Field } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";

export interface Total extends Omit<Measure, "rule"> {
  /** By term. */
  readonly coefficient: Float64Array;
}

export interface Summing {
  /** 1 for each pair that a `none` rule forbids. */
  readonly removed: Uint8Array;
  /** No solution has more. */
  readonly mostPairs: number;
  /** The totals over all pairs so far, which rules share. */
  readonly known: Map<Field, Total>;
}

/** For `pairs`, or for all. In a pool, a column of the names adds up both ends of a pair. */
export function totalOf(
  { sheet, source }: Scope,
  column: string,
  pairs: Int32Array | undefined,
  summing: Summing,
): Total {
  const fields = sheet.schema.resolve(column, source);
  if (fields.length === 1 && fields[0].twin) {
    const both = quote(`total ${fields[0].column.heading}`);
    source.fail(`a pool's pairs have no direction; ${both} adds up both ends`, column);
  }
  if (pairs) return measure({ sheet, source }, fields, pairs, summing);
  const total = summing.known.get(fields[0]) ?? measure({ sheet, source }, fields, pairs, summing);
  summing.known.set(fields[0], total);
  return total;
}

function measure(
  { sheet, source }: Scope,
  fields: readonly Field[],
  pairs: Int32Array | undefined,
  { removed, mostPairs }: Summing,
): Total {
  const count = pairs?.length ?? sheet.count;
  const values = new Float64Array(fields.length * count);
  let shortened = false;
  let largestAllowed = 0;
  for (const [end, field] of fields.entries()) {
    const cells = sheet.cells(field);
    const read = numberReader(sheet, cells);
    for (let term = 0; term < count; term++) {
      const pair = pairs ? pairs[term] : term;
      const slot = cells.slot(pair);
      const value = read(slot);
      if (Number.isFinite(value)) values[end * count + term] = value + 0;
      if (removed[pair]) continue;
      if (!Number.isFinite(value)) failOnCell(sheet, source, cells, slot);
      largestAllowed = Math.max(largestAllowed, Math.abs(value));
      if (cells.shortened.size > 0) shortened ||= cells.shortened.has(slot);
    }
  }

  const mostTerms = fields.length * (2 * mostPairs + 2);
  let unit = chooseUnit(values, mostTerms);
  if (unit.rounded && values.some((value) => Math.abs(value) > largestAllowed)) {
    // A huge cost on a forbidden pair must not take the others' digits.
    values.forEach((value, term) => {
      if (Math.abs(value) > largestAllowed) values[term] = 0;
    });
    unit = chooseUnit(values, mostTerms);
  }
  if (unit.decimals !== 0 || unit.rounded) {
    for (let term = 0; term < values.length; term++)
      values[term] = nearestUnits(values[term], unit.decimals);
  }
  for (let term = count; term < values.length; term++) values[term - count] += values[term];
  return {
    decimals: unit.decimals,
    rounded: unit.rounded || shortened,
    coefficient: values.subarray(0, count),
  };
}

/** The decimals as typed, or else the most at which `mostTerms` of the values add up within the limit. */
function chooseUnit(values: Float64Array, mostTerms: number): Omit<Measure, "rule"> {
  let largest = 0;
  let whole = true;
  for (let term = 0; term < values.length; term++) {
    largest = Math.max(largest, Math.abs(values[term]));
    whole &&= Number.isInteger(values[term]);
  }
  if (whole && largest * mostTerms <= problemLimits.sum) return { decimals: 0, rounded: false };

  // No unit finer than this holds even the largest value.
  const finest = Math.ceil(Math.log10(problemLimits.sum) - Math.log10(largest));
  const fits = (decimals: number): boolean =>
    nearestUnits(largest, decimals) * mostTerms <= problemLimits.sum || sumFits(values, decimals);
  let most = finest;
  while (!fits(most)) most--;
  let decimals = Math.min(0, most);
  for (let term = 0; term < values.length; term++) {
    for (; !isWhole(values[term], decimals); decimals++) {
      if (decimals === most) return { decimals, rounded: true };
    }
  }
  return { decimals, rounded: false };
}

function sumFits(values: Float64Array, decimals: number): boolean {
  let sum = 0;
  for (let term = 0; term < values.length && sum <= problemLimits.sum; term++) {
    sum += Math.abs(nearestUnits(values[term], decimals));
  }
  return sum <= problemLimits.sum;
}
