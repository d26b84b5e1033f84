/** core's portable/primitives.ts in AssemblyScript, with SIMD. That file is the specification. */
// Only the checked build keeps an `assert`.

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
  assert(from >= 0);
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

export function bestOfTwo(
  cells: Float64Array,
  to: int,
  stay: int,
  move: int,
  count: int,
  gain: f64,
): void {
  assert(holds(cells, to, count) && holds(cells, stay, count) && holds(cells, move, count));
  assert(abs(to - stay) >= count && abs(to - move) >= count);
  const gains = f64x2.splat(gain);
  let target = cells.dataStart + 8 * to;
  let stayed = cells.dataStart + 8 * stay;
  let moved = cells.dataStart + 8 * move;
  let left = count;
  for (; left >= 4; left -= 4, target += 32, stayed += 32, moved += 32) {
    v128.store(target, f64x2.pmax(v128.load(stayed), f64x2.add(v128.load(moved), gains)));
    v128.store(
      target,
      f64x2.pmax(v128.load(stayed, 16), f64x2.add(v128.load(moved, 16), gains)),
      16,
    );
  }
  for (; left > 0; left--, target += 8, stayed += 8, moved += 8) {
    const best = f64x2.pmax(v128.load64_zero(stayed), f64x2.add(v128.load64_zero(moved), gains));
    v128.store64_lane(target, best, 0);
  }
}

export function largestSum(cells: Float64Array, one: int, other: int, count: int): f64 {
  assert(holds(cells, one, count) && holds(cells, other, count));
  let low = f64x2.splat(-Infinity);
  let high = low;
  let first = cells.dataStart + 8 * one;
  let second = cells.dataStart + 8 * other;
  let left = count;
  for (; left >= 4; left -= 4, first += 32, second += 32) {
    low = f64x2.pmax(low, f64x2.add(v128.load(first), v128.load(second)));
    high = f64x2.pmax(high, f64x2.add(v128.load(first, 16), v128.load(second, 16)));
  }
  for (; left > 0; left--, first += 8, second += 8)
    low = f64x2.pmax(low, f64x2.add(v128.load64_splat(first), v128.load64_splat(second)));
  const both = f64x2.pmax(low, high);
  return max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
}

function holds(cells: Float64Array, from: int, count: int): bool {
  return count <= 0 || (from >= 0 && count <= cells.length - from);
}
