/** The values of `total`, as whole numbers of a unit that keeps every solution's sum exact. */
import { type Measure, problemLimits } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { isWhole, nearestUnits, toUnits } from "../decimal.ts";
import type { Scope } from "../scope.ts";
import type { Cells } from "../table/cells.ts";
import { type Field, isName } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";

export interface Total extends Omit<Measure, "rule"> {
  /** By term: one list, or one for each end of a pool's pair. */
  readonly coefficients: readonly Float64Array[];
  /** The forbidden pairs whose values were set to 0, and whether any of these was below or above it. */
  readonly lost?: { readonly pairs: Int32Array; readonly below: boolean; readonly above: boolean };
}

export interface Summing {
  /** 1 for each pair that a `none` rule forbids. */
  readonly removed: Uint8Array;
  /** No solution has more. */
  readonly mostPairs: number;
  /** The totals over all pairs so far, which rules share. */
  readonly known: Map<Field, Total>;
}

/** What a rule asks of the unit, besides that its sums are exact. */
export interface Needs {
  /** A bound that the unit should leave room for, so that a conflict can say how far off it is. */
  readonly reach?: number;
  /** Numbers that the rule takes from the values, and so many times as many of all as a sum has. */
  readonly beside?: { readonly numbers: readonly number[]; readonly times: number };
  /** Whether a pool's two ends keep their own values. Otherwise these are added up. */
  readonly apart?: boolean;
}

/** For `pairs`, or for all. */
export function totalOf(
  scope: Scope,
  column: string,
  pairs: Int32Array | undefined,
  summing: Summing,
  needs: Needs = {},
): Total {
  const fields = bothEnds(scope, column, "total");
  if (pairs || needs.beside || needs.apart) return measure(scope, fields, pairs, summing, needs);
  const total = summing.known.get(fields[0]) ?? measure(scope, fields, pairs, summing, {});
  summing.known.set(fields[0], total);
  return total.decimals <= finestFor(needs.reach)
    ? total
    : measure(scope, fields, pairs, summing, needs);
}

/** The one field of a column, or in a pool the same one at both ends. */
export function bothEnds(
  { sheet, source }: Scope,
  column: string,
  measure: string,
): readonly Field[] {
  const fields = sheet.schema.resolve(column, source);
  if (fields.length === 1 && fields[0].twin) {
    const both = quote(`${measure} ${isName(fields[0]) ? "name" : fields[0].column.heading}`);
    source.fail(
      `a pool's pairs have no direction; ${both} ${measure === "total" ? "adds up" : "takes"} both ends`,
      column,
    );
  }
  return fields;
}

function measure(
  scope: Scope,
  fields: readonly Field[],
  pairs: Int32Array | undefined,
  { removed, mostPairs }: Summing,
  { reach, beside, apart }: Needs,
): Total {
  const count = pairs?.length ?? scope.sheet.count;
  const values = new Float64Array(fields.length * count);
  const part = (end: number): Float64Array => values.subarray(end * count, (end + 1) * count);
  const seen: Seen = { largest: 0, largestAllowed: 0, places: 0, shortened: false };
  for (const [end, field] of fields.entries())
    readInto(part(end), seen, scope, scope.sheet.cells(field), pairs, removed);
  const { largestAllowed, shortened } = seen;

  const mostTerms = fields.length * (2 * mostPairs + 2);
  function choose(largest: number): Omit<Measure, "rule"> {
    if (!beside) return chooseUnit(values, { largest, places: seen.places }, mostTerms, true);
    const all = new Float64Array(values.length + beside.numbers.length);
    all.set(values);
    all.set(beside.numbers, values.length);
    const range = { largest: Math.max(largest, largestOf(beside.numbers)), places: Infinity };
    return chooseUnit(all, range, beside.times * mostTerms, false);
  }
  let unit = choose(seen.largest);
  let lost: Total["lost"];
  if (unit.rounded && seen.largest > largestAllowed) {
    // A huge cost on a forbidden pair must not take the others' digits.
    lost = dropBeyond(values, largestAllowed, (term) =>
      pairs ? pairs[term % count] : term % count,
    );
    unit = choose(largestAllowed);
  }
  const finest = finestFor(reach);
  if (unit.decimals > finest) unit = { decimals: finest, rounded: true };
  if (unit.decimals !== 0 || unit.rounded) scale(values, unit.decimals);
  if (!apart)
    for (let term = count; term < values.length; term++) values[term - count] += values[term];
  const ends = apart ? fields : fields.slice(0, 1);
  return {
    decimals: unit.decimals,
    rounded: unit.rounded || shortened,
    coefficients: ends.map((_, end) => part(end)),
    lost,
  };
}

/** What is known of some values: their largest magnitude, and that none has more decimal places. */
interface Extent {
  largest: number;
  places: number;
}

interface Seen extends Extent {
  /** Among the pairs that are not removed, as is `shortened`. */
  largestAllowed: number;
  shortened: boolean;
}

// Each long loop has a function to itself: V8 gives up on one whose later loops have not yet run.
function readInto(
  values: Float64Array,
  seen: Seen,
  { sheet, source }: Scope,
  cells: Cells,
  pairs: Int32Array | undefined,
  removed: Uint8Array,
): void {
  const read = numberReader(sheet, cells);
  const { codes, numbers, shortened } = cells;
  const mayBeShortened = shortened.size > 0;
  seen.places = sheet.empty === undefined ? Math.max(seen.places, cells.places) : Infinity;
  for (let term = 0; term < values.length; term++) {
    const pair = pairs ? pairs[term] : term;
    const slot = codes ? codes[pair] : pair;
    const value = Number.isNaN(numbers[slot]) ? read(slot) : numbers[slot];
    if (!Number.isFinite(value)) {
      if (removed[pair]) continue;
      failOnCell(sheet, source, cells, slot);
    }
    values[term] = value + 0;
    const size = Math.abs(value);
    if (size > seen.largest) seen.largest = size;
    if (size > seen.largestAllowed && !removed[pair]) seen.largestAllowed = size;
    if (mayBeShortened && !removed[pair]) seen.shortened ||= shortened.has(slot);
  }
}

function scale(values: Float64Array, decimals: number): void {
  for (let term = 0; term < values.length; term++)
    values[term] = nearestUnits(values[term], decimals);
}

function largestOf(numbers: readonly number[]): number {
  return numbers.reduce((largest, number) => Math.max(largest, Math.abs(number)), 0);
}

function areIntegers(values: Float64Array): boolean {
  for (let term = 0; term < values.length; term++)
    if (!Number.isInteger(values[term])) return false;
  return true;
}

function dropBeyond(
  values: Float64Array,
  largest: number,
  pairOf: (term: number) => number,
): Total["lost"] {
  const pairs = new Set<number>();
  let [below, above] = [false, false];
  values.forEach((value, term) => {
    if (Math.abs(value) <= largest) return;
    pairs.add(pairOf(term));
    [below, above, values[term]] = [below || value < 0, above || value > 0, 0];
  });
  return { pairs: Int32Array.from(pairs).sort(), below, above };
}

/** The most decimals that leave room for a bound. One that not even whole numbers reach gets no room. */
function finestFor(reach: number = 0): number {
  if (reach === 0 || reach > problemLimits.sum) return Infinity;
  let decimals = Math.ceil(Math.log10(problemLimits.sum) - Math.log10(reach));
  while (toUnits(String(reach), decimals, "up") > problemLimits.sum) decimals--;
  return decimals;
}

/** The decimals as typed, or else the most at which `mostTerms` of the values add up within the limit. */
function chooseUnit(
  values: Float64Array,
  { largest, places }: Extent,
  mostTerms: number,
  isEachOnce: boolean,
): Omit<Measure, "rule"> {
  if (largest * mostTerms <= problemLimits.sum && areIntegers(values))
    return { decimals: 0, rounded: false };

  // No unit finer than this holds even the largest value.
  const finest = Math.ceil(Math.log10(problemLimits.sum) - Math.log10(largest));
  const fits = (decimals: number): boolean =>
    nearestUnits(largest, decimals) * mostTerms <= problemLimits.sum ||
    (isEachOnce && sumFits(values, decimals));
  let most = finest;
  while (!fits(most)) most--;
  let decimals = Math.min(0, most);
  for (let term = 0; term < values.length && decimals < places; term++) {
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
