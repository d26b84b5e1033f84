/** The three steps of a refutation. Each keeps every solution of the case that it works on. */
import type { Field } from "../field.ts";
import { type Case, UNUSED, USED } from "./case.ts";
import { type Combination, type Inequality, SAFE } from "./combination.ts";

/**
 * The sum is largest with the pairs of positive coefficient used and no others. Each departure
 * from that, and each row's distance from the bound that was taken, must be paid from the slack.
 */
export function bound(known: Case, combination: Combination, sum: Inequality): void {
  let slack = -sum.bound;
  sum.eachStretch((coefficient) => {
    for (let at = 0; at < coefficient.length; at++) {
      if (coefficient[at] > 0) slack += BigInt(coefficient[at]);
    }
  });
  spend(known, combination, slack, sum.eachStretch);
}

/** A variable's stake is what the sum loses if it is unused or, negated, if it is used. */
export function spend(
  known: Case,
  { rows, multipliers }: Combination,
  slack: bigint,
  eachStretch: Inequality["eachStretch"],
): void {
  if (slack < 0n) {
    known.refuted = true;
    return;
  }
  for (const [at, row] of rows.entries()) {
    const { lower, upper } = known.rows[row];
    const distance = slack / BigInt(multipliers[at]);
    if (multipliers[at] > 0) known.atMost(row, (lower as bigint) + distance);
    else known.atLeast(row, (upper as bigint) + distance);
  }
  // A slack too large for a double still rounds to more than any finite stake.
  const affordable = Number(slack);
  const fates = new Uint8Array(known.open.count);
  eachStretch((stake, first) => {
    for (let at = 0; at < stake.length; at++) {
      if (stake[at] > affordable) fates[first + at] = USED;
      else if (-stake[at] > affordable) fates[first + at] = UNUSED;
    }
  });
  known.fix(fates);
}

/** Uses are whole and not negative, so the inequality survives being divided and rounded up. */
export function cut(known: Case, step: Field, sum: Inequality): void {
  const divisor = BigInt(step.get("divisor").integer(1));
  const complemented = new Set(step.get("complemented").integers(undefined, 0, SAFE));
  const roundUp = (value: bigint): bigint => value / divisor + (value % divisor > 0n ? 1n : 0n);
  const { count, numbers, bands } = known.open;
  const [pairs, coefficients]: number[][] = [[], []];
  let [rest, returned] = [sum.bound, 0n];
  sum.eachStretch((coefficient, first) => {
    for (let at = 0; at < coefficient.length; at++) {
      if (!coefficient[at]) continue;
      const [pair, value] = [first + at, BigInt(coefficient[at])];
      const isComplemented = complemented.has(numbers ? numbers[pair] : pair);
      const rounded = isComplemented ? -roundUp(-value) : roundUp(value);
      if (isComplemented) [rest, returned] = [rest - value, returned + rounded];
      if (rounded === 0n) continue;
      pairs.push(pair);
      coefficients.push(Number(rounded));
    }
  });
  const band = {
    firstRow: known.rows.length,
    pair: Int32Array.from(pairs),
    size: pairs.length,
    coefficient: Float64Array.from(coefficients),
  };
  known.rows.push({ lower: roundUp(rest) + returned, fixed: 0n });
  known.open = { count, numbers, bands: [...bands, band] };
}

/** Assumes the case that a branch states or, if it does not hold, the opposite. */
export function assume(known: Case, branch: Field, holds: boolean): void {
  if (branch.get("row").present) {
    const row = branch.get("row").integer(0, known.rows.length - 1);
    const isBelow = branch.get("atMost").present;
    const value = BigInt(branch.get(isBelow ? "atMost" : "atLeast").integer(-SAFE));
    if (isBelow === holds) known.atMost(row, holds ? value : value - 1n);
    else known.atLeast(row, holds ? value : value + 1n);
    return;
  }
  const pair = branch.get("pair").integer(0, known.used.length - 1);
  const isUsed = branch.get("used").oneOf([true, false]) === holds;
  const position = known.open.numbers?.indexOf(pair) ?? pair;
  if (position < 0) {
    if (known.used[pair] !== +isUsed) known.refuted = true;
    return;
  }
  const fates = new Uint8Array(known.open.count);
  fates[position] = isUsed ? USED : UNUSED;
  known.fix(fates);
}
