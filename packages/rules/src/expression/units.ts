/**
 * Exact decimal arithmetic on whole numbers of a unit 10^-scale. They are doubles while those are
 * exact, which is nearly always, and `bigint` beyond. NaN is no value, and spreads.
 */
import { isWhole, POWERS, split } from "../decimal.ts";

export type Units = number | bigint;

/** What `/`, `sqrt` and the distances are rounded to. */
export const PLACES = 6;

const SAFE = Number.MAX_SAFE_INTEGER;

/** The fewest decimal places that hold all the finite ones among `values`. */
export function scaleOf(values: Float64Array): number {
  let scale = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isFinite(value) && !isWhole(value, scale)) scale = -split(String(value)).exponent;
  }
  return scale;
}

/** A finite double that has at most `scale` places. */
export function unitsOf(value: number, scale: number): Units {
  const scaled = value * POWERS[scale];
  return Math.abs(scaled) < 2 ** 50 ? Math.round(scaled) : unitsOfText(String(value), scale);
}

export function unitsOfText(plain: string, scale: number): Units {
  const { digits, exponent } = split(plain);
  return narrowed(digits * 10n ** BigInt(exponent + scale));
}

export function powerOfTen(exponent: number): Units {
  return narrowed(10n ** BigInt(exponent));
}

/** The nearest double. */
export function toDouble(units: Units, scale: number): number {
  // Both are exact, so the quotient is rounded once.
  if (typeof units === "number" && scale < POWERS.length) return units / POWERS[scale] + 0;
  return Number(`${units}e-${scale}`) + 0;
}

export function isMissing(units: Units): boolean {
  return typeof units === "number" && Number.isNaN(units);
}

export function add(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (!(Math.abs(sum) > SAFE)) return sum;
  }
  return isMissing(a) || isMissing(b) ? Number.NaN : narrowed(BigInt(a) + BigInt(b));
}

export function multiply(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (!(Math.abs(product) > SAFE)) return product;
  }
  return isMissing(a) || isMissing(b) ? Number.NaN : narrowed(BigInt(a) * BigInt(b));
}

/** The nearest whole number, with a half away from zero. `b` is not 0. */
export function divide(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number") {
    const rest = a % b;
    return (a - rest) / b + (2 * Math.abs(rest) >= Math.abs(b) ? Math.sign(a * b) : 0);
  }
  if (isMissing(a) || isMissing(b)) return Number.NaN;
  const [top, bottom] = [a, b].map((units) => BigInt(units < 0 ? -units : units));
  const size = (2n * top + bottom) / (2n * bottom);
  return narrowed(a < 0 === b < 0 ? size : -size);
}

/** The square root of what is not negative, in units of `PLACES`, with a half upwards. */
export function root(units: Units, scale: number): Units {
  if (isMissing(units)) return units;
  const estimate = Math.sqrt(toDouble(units, scale)) * POWERS[PLACES];
  if (isSettled(estimate, estimate * 2 ** -50)) return Math.round(estimate);
  // round(sqrt(v)) = floor((floor(sqrt(4v)) + 1) / 2)
  const fourfold = (4n * BigInt(units) * 10n ** BigInt(2 * PLACES)) / 10n ** BigInt(scale);
  return narrowed((wholeRoot(fourfold) + 1n) / 2n);
}

/** Whether all that is within `error` of `estimate` rounds as it does. */
export function isSettled(estimate: number, error: number): boolean {
  return Math.abs(estimate - Math.round(estimate)) < 0.5 - error;
}

/** Newton's method, from above. */
function wholeRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let guess = 1n << BigInt(2 * square.toString(16).length);
  for (;;) {
    const next = (guess + square / guess) >> 1n;
    if (next >= guess) return guess;
    guess = next;
  }
}

const [LEAST, MOST] = [-BigInt(SAFE), BigInt(SAFE)];

/** So each whole number has one form, and `===` compares them. */
function narrowed(units: bigint): Units {
  return LEAST <= units && units <= MOST ? Number(units) : units;
}
