/** The values of `total`, as whole numbers of a unit that keeps every solution's sum exact. */
import { type Measure, problemLimits } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { isWhole, nearestUnits, toUnits } from "../decimal.ts";
import type { Scope } from "../scope.ts";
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
  { sheet, source }: Scope,
  fields: readonly Field[],
  pairs: Int32Array | undefined,
  { removed, mostPairs }: Summing,
  { reach, beside, apart }: Needs,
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
  const choose = (): Omit<Measure, "rule"> =>
    beside
      ? chooseUnit(
          Float64Array.from([...values, ...beside.numbers]),
          beside.times * mostTerms,
          false,
        )
      : chooseUnit(values, mostTerms, true);
  let unit = choose();
  let lost: Total["lost"];
  if (unit.rounded && values.some((value) => Math.abs(value) > largestAllowed)) {
    // A huge cost on a forbidden pair must not take the others' digits.
    lost = dropBeyond(values, largestAllowed, (term) =>
      pairs ? pairs[term % count] : term % count,
    );
    unit = choose();
  }
  const finest = finestFor(reach);
  if (unit.decimals > finest) unit = { decimals: finest, rounded: true };
  if (unit.decimals !== 0 || unit.rounded) {
    for (let term = 0; term < values.length; term++)
      values[term] = nearestUnits(values[term], unit.decimals);
  }
  if (!apart)
    for (let term = count; term < values.length; term++) values[term - count] += values[term];
  const ends = apart ? fields : fields.slice(0, 1);
  return {
    decimals: unit.decimals,
    rounded: unit.rounded || shortened,
    coefficients: ends.map((_, end) => values.subarray(end * count, (end + 1) * count)),
    lost,
  };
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
  mostTerms: number,
  isEachOnce: boolean,
): Omit<Measure, "rule"> {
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
    nearestUnits(largest, decimals) * mostTerms <= problemLimits.sum ||
    (isEachOnce && sumFits(values, decimals));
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
