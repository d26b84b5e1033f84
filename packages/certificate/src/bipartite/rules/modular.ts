/**
 * Determinants and polynomials modulo a prime. It is below 2^26, so a product plus a residue stays
 * below 2^53 and doubles hold every value exactly. Polynomials list the constant term first.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { pace } from "../../pace.ts";

export const PRIME = 67_108_859;

export type Matrix = Float64Array[];

export function reduce(value: number): number {
  return value - Math.floor(value / PRIME) * PRIME;
}

/** Independent residues from the platform's generator, each value equally likely. */
export function randomResidues(count: number): Float64Array {
  const residues = new Float64Array(count);
  const words = new Uint32Array(Math.min(count, 2 ** 14));
  for (let filled = 0; filled < count; ) {
    for (const word of crypto.getRandomValues(words)) {
      if (word >>> 6 < PRIME && filled < count) residues[filled++] = word >>> 6;
    }
  }
  return residues;
}

export function zeroMatrix(rows: number, columns: number): Matrix {
  return Array.from({ length: rows }, () => new Float64Array(columns));
}

export function power(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square = reduce(square * square)) {
    if (rest & 1) result = reduce(result * square);
  }
  return result;
}

/** Makes the leading square of `rows` upper triangular, and returns the square's determinant. */
export function* eliminate(rows: Matrix): Task<number> {
  const isDue = pace();
  let determinant = 1;
  for (let column = 0; column < rows.length; column++) {
    const found = pivotRow(rows, column, column);
    if (found < 0) return 0;
    const pivot = rows[found];
    [rows[found], rows[column]] = [rows[column], pivot];
    determinant = reduce((found === column ? 1 : -1) * determinant * pivot[column]);
    const scale = inverse(pivot[column]);
    for (let row = column + 1; row < rows.length; row++) {
      if (rows[row][column] === 0) continue;
      addMultiple(rows[row], reduce(-scale * rows[row][column]), pivot, column);
    }
    if (isDue(rows.length * pivot.length)) yield;
  }
  return determinant;
}

/** The polynomial that takes `values[t]` at t = 0, 1, …, by Newton's forward differences. */
export function* interpolate(values: Float64Array): Task<Float64Array> {
  const isDue = pace();
  const differences = values.slice();
  for (let order = 1; order < values.length; order++) {
    const scale = inverse(order);
    for (let at = values.length - 1; at >= order; at--) {
      differences[at] = reduce((differences[at] - differences[at - 1]) * scale);
    }
    if (isDue(values.length)) yield;
  }
  return yield* expand(differences, (index) => index);
}

/**
 * A non-zero multiple of det(A + (t - 1) R) for the rows of [A | R], or nothing if A is singular.
 * With N = A⁻¹R that is det(I + sN) at s = t - 1: a characteristic polynomial, read backwards.
 */
export function* pencilDeterminant(rows: Matrix): Task<Float64Array> {
  const isDue = pace();
  const order = rows.length;
  if ((yield* eliminate(rows)) === 0) return new Float64Array(0);
  const solved = rows.map((row) => row.subarray(order));
  for (let row = order - 1; row >= 0; row--) {
    for (let later = row + 1; later < order; later++) {
      addMultiple(solved[row], reduce(-rows[row][later]), solved[later], 0);
    }
    const scale = inverse(rows[row][row]);
    solved[row].set(solved[row].map((entry) => reduce(entry * scale)));
    if (isDue(order * order)) yield;
  }
  yield* toHessenberg(solved);
  return yield* expand(yield* hessenbergDeterminant(solved), () => 1);
}

/** Clears everything below the subdiagonal by similarity transformations. */
function* toHessenberg(rows: Matrix): Task<void> {
  const isDue = pace();
  const order = rows.length;
  const factors = new Float64Array(order);
  for (let next = 1; next < order - 1; next++) {
    const column = next - 1;
    const found = pivotRow(rows, column, next);
    if (found < 0) continue;
    [rows[found], rows[next]] = [rows[next], rows[found]];
    for (const row of rows) [row[found], row[next]] = [row[next], row[found]];
    const scale = inverse(rows[next][column]);
    for (let row = next + 1; row < order; row++) {
      factors[row] = reduce(scale * rows[row][column]);
      addMultiple(rows[row], reduce(-factors[row]), rows[next], column);
    }
    for (const row of rows) row[next] = reduce(row[next] + dot(factors, row, next + 1));
    if (isDue(order * order)) yield;
  }
}

/** det(I + sH) for a Hessenberg matrix H, expanding each leading minor along its last column. */
function* hessenbergDeterminant(rows: Matrix): Task<Float64Array> {
  const isDue = pace();
  const minors = [Float64Array.of(1)];
  for (let last = 0; last < rows.length; last++) {
    const minor = new Float64Array(last + 2);
    minor.set(minors[last]);
    for (let row = last, product = 1; row >= 0 && product !== 0; row--) {
      addMultiple(
        minor.subarray(last - row + 1),
        reduce(product * rows[row][last]),
        minors[row],
        0,
      );
      if (row > 0) product = reduce(-product * rows[row][row - 1]);
    }
    minors.push(minor);
    if (isDue(last * last)) yield;
  }
  return minors[rows.length];
}

/** Multiplies out c₀ + (t - node(0)) (c₁ + (t - node(1)) (c₂ + …)), in place. */
function* expand(terms: Float64Array, node: (index: number) => number): Task<Float64Array> {
  const isDue = pace();
  for (let index = terms.length - 2; index >= 0; index--) {
    const shift = node(index);
    for (let at = index; at < terms.length - 1; at++) {
      terms[at] = reduce(terms[at] - shift * terms[at + 1]);
    }
    if (isDue(terms.length)) yield;
  }
  return terms;
}

function pivotRow(rows: Matrix, column: number, from: number): number {
  for (let row = from; row < rows.length; row++) if (rows[row][column] !== 0) return row;
  return -1;
}

function addMultiple(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  from: number,
): void {
  if (factor === 0) return;
  for (let at = from; at < source.length; at++)
    target[at] = reduce(target[at] + factor * source[at]);
}

function dot(one: Float64Array, other: Float64Array, from: number): number {
  let sum = 0;
  for (let at = from; at < one.length; at++) sum += reduce(one[at] * other[at]);
  return sum;
}

/** By Euclid's algorithm. */
function inverse(value: number): number {
  let [a, b, x, y] = [PRIME, value, 0, 1];
  while (b > 0) {
    const quotient = Math.floor(a / b);
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return reduce(x);
}
