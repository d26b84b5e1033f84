/** core's portable/primitives.ts in AssemblyScript, with SIMD. That file is the specification. */

export type int = i32;

export function lesser(one: int, other: int): int {
  return min(one, other);
}

export function greater(one: int, other: int): int {
  return max(one, other);
}

export function imul(one: int, other: int): int {
  return one * other;
}

export function clz32(value: int): int {
  return clz(value);
}

export function scaled(values: Float64Array, factor: f64): Float64Array {
  const result = new Float64Array(values.length);
  const from = values.dataStart;
  const to = result.dataStart;
  const bytes = usize(values.byteLength);
  const factors = f64x2.splat(factor);
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16) v128.store(to + at, f64x2.mul(factors, v128.load(from + at)));
  if (at < bytes) store<f64>(to + at, factor * load<f64>(from + at));
  return result;
}

export function largestMagnitude(values: Float64Array): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let at = 0;
  for (const start = values.dataStart, count = values.length; at + 4 <= count; at += 4) {
    low = f64x2.pmax(low, f64x2.abs(v128.load(start + 8 * at)));
    high = f64x2.pmax(high, f64x2.abs(v128.load(start + 8 * at, 16)));
  }
  const both = f64x2.pmax(low, high);
  let largest = max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
  for (; at < values.length; at++) largest = max(largest, abs(values[at]));
  return largest;
}

export function nextBelow(values: Float64Array, from: int, ceiling: f64): int {
  const ceilings = f64x2.splat(ceiling);
  const count = values.length;
  let at = from;
  for (const start = values.dataStart; at + 4 <= count; at += 4) {
    const low = f64x2.lt(v128.load(start + 8 * at), ceilings);
    const high = f64x2.lt(v128.load(start + 8 * at, 16), ceilings);
    if (v128.any_true(v128.or(low, high))) break;
  }
  while (at < count && !(values[at] < ceiling)) at++;
  return at;
}
