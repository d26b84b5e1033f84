/** Decimals, exactly. A double stands for the shortest decimal that gives it. */

/** A number as programs write it. */
export const PLAIN_NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The number `digits * 10^exponent`, where the digits do not end in 0. */
export function split(plain: string): { digits: bigint; exponent: number } {
  const [mantissa, power = "0"] = plain.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === "0") end--;
  if (!/\d/.test(all.slice(0, end))) return { digits: 0n, exponent: 0 };
  const exponent = Number(power) - fraction.length + all.length - end;
  return { digits: BigInt(all.slice(0, end)), exponent };
}

/** Whether `Number(plain)` stands for the very number that was typed. */
export function fitsDouble(plain: string): boolean {
  if (plain.length <= 15 && !/e/i.test(plain)) return true;
  const value = Number(plain);
  if (!Number.isFinite(value)) return false;
  const [typed, kept] = [split(plain), split(String(value))];
  return typed.digits === kept.digits && typed.exponent === kept.exponent;
}

/** "nearest" takes a half away from zero. */
export type Direction = "down" | "up" | "nearest";

/** `plain * 10^decimals`, rounded to a whole number. Exact wherever that is below 2^53. */
export function toUnits(plain: string, decimals: number, direction: Direction): number {
  const { digits, exponent } = split(plain);
  const shift = exponent + decimals;
  if (shift >= 0) return Number(`${digits}e${Math.min(shift, 400)}`);
  const unit = 10n ** BigInt(Math.min(-shift, plain.length + 1));
  const [whole, rest] = [digits / unit, digits % unit];
  const up = direction === "nearest" ? 2n * rest >= unit : direction === "up" && rest > 0n;
  const down = direction === "nearest" ? -2n * rest >= unit : direction === "down" && rest < 0n;
  return Number(whole) + Number(up) - Number(down);
}

/** The powers of ten that are doubles. */
export const POWERS: readonly number[] = Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);

/** The whole number nearest to `value * 10^decimals`. */
export function nearestUnits(value: number, decimals: number): number {
  if (Math.abs(decimals) < POWERS.length) {
    const scaled = decimals < 0 ? value / POWERS[-decimals] : value * POWERS[decimals];
    const whole = Math.round(scaled);
    // Two roundings separate `scaled` from the truth, which matters only next to a half.
    if (0.5 - Math.abs(scaled - whole) > Math.abs(scaled) * 2 ** -51) return whole + 0;
  }
  return toUnits(String(value), decimals, "nearest");
}

/** Whether `value` is a whole number of the unit 10^-decimals. */
export function isWhole(value: number, decimals: number): boolean {
  if (decimals >= 0 && decimals < POWERS.length) {
    const scaled = value * POWERS[decimals];
    if (Math.abs(scaled) < 2 ** 50) return Math.round(scaled) / POWERS[decimals] === value;
  }
  return value === 0 || split(String(value)).exponent + decimals >= 0;
}
