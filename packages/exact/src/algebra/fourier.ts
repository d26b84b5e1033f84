/** Interpolation at roots of unity, by a mixed-radix Fourier transform in Stockham's order. */
import type { Task } from "@exact-matching/core/internal/task";
import { GENERATOR, PRIME, power, reduce } from "./field.ts";

const RADICES = [2, 3, 5];

/** Cells that are transformed between two yields. */
const BATCH = 1 << 18;

/** The least order of a root of unity that is `count` or more, or Infinity. */
export function transformLength(count: number): number {
  let best = Infinity;
  for (let fives = 1; (PRIME - 1) % fives === 0; fives *= 5) {
    for (let odd = fives; (PRIME - 1) % odd === 0; odd *= 3) {
      let length = odd;
      while (length < count) length *= 2;
      if ((PRIME - 1) % length === 0) best = Math.min(best, length);
    }
  }
  return best;
}

/** The powers of a root of unity whose order is `length`. */
export function rootsOfUnity(length: number): Float64Array {
  const root = power(GENERATOR, (PRIME - 1) / length);
  const roots = new Float64Array(length);
  roots[0] = 1;
  for (let at = 1; at < length; at++) roots[at] = reduce(roots[at - 1] * root);
  return roots;
}

/**
 * From a polynomial's values at the roots to its coefficients times their number. Exponents count
 * modulo that number. The values are overwritten.
 */
export function* interpolate(values: Float64Array, roots: Float64Array): Task<Float64Array> {
  let source = values;
  let target: Float64Array = new Float64Array(values.length);
  let classes = values.length;
  for (const radix of RADICES) {
    while (classes % radix === 0) {
      classes /= radix;
      for (let from = 0; from < values.length; from += BATCH) {
        merge(target, source, roots, radix, classes, from);
        yield;
      }
      [source, target] = [target, source];
    }
  }
  return source;
}

/**
 * One batch of a pass. Afterwards cell `f · classes + c` holds frequency f of the values whose
 * index is c modulo `classes`; each such class is the union of `radix` classes of the pass before.
 */
function merge(
  target: Float64Array,
  source: Float64Array,
  roots: Float64Array,
  radix: number,
  classes: number,
  from: number,
): void {
  const { length } = roots;
  for (let cell = from, to = Math.min(from + BATCH, length); cell < to; cell++) {
    const member = cell % classes;
    const turn = cell - member;
    const first = ((turn * radix) % length) + member;
    let sum = source[first];
    for (let part = 1, angle = 0; part < radix; part++) {
      angle += angle < turn ? length - turn : -turn;
      sum += roots[angle] * source[first + part * classes];
    }
    target[cell] = reduce(sum);
  }
}
