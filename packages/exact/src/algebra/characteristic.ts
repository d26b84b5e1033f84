/**
 * The characteristic polynomial of a dense matrix A, by Hessenberg's process, with n^3 products.
 * Step j multiplies vector j by A and clears the first j + 1 entries with the vectors so far, which
 * leaves vector j + 1. Each vector is the first one times a polynomial in A, and the same steps on
 * those polynomials end in the characteristic one. Every long loop is a row times a matrix, so its
 * reductions can be delayed.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { reciprocal, reduce } from "./field.ts";
import { type Kernel, padded, scale } from "./kernel.ts";

/** Vectors that are added in one product. Their own triangle is solved outside the kernel. */
const GROUP = 16;

/** Where the work is done. The stride exceeds the order, and the matrix is padded with zeros. */
export interface Layout {
  readonly order: number;
  readonly stride: number;
  /** `order` rows, which are overwritten. */
  readonly matrix: number;
  /** `order + 1` free rows each. */
  readonly vectors: number;
  readonly polynomials: number;
  /** One free row. */
  readonly factors: number;
}

/** The coefficients of det(xI - A), lowest first. */
export function* characteristicPolynomial(kernel: Kernel, layout: Layout): Task<Float64Array> {
  const { cells } = kernel;
  const { order, stride, vectors, polynomials } = layout;
  cells.fill(0, vectors, vectors + stride).fill(0, polynomials, polynomials + stride);
  cells[vectors] = 1;
  cells[polynomials] = 1;
  for (let count = 1, first = 0; count <= order; count++) {
    nextVector(kernel, layout, count);
    nextPolynomial(kernel, layout, first, count);
    if (!normalise(cells, layout, count)) {
      // The vectors span an invariant subspace. Go on in the quotient: the polynomials multiply.
      cells[vectors + count * stride + count] = 1;
      first = count;
    }
    yield;
  }
  const last = polynomials + order * stride;
  scale(cells, last, order + 1, reciprocal(cells[last + order]));
  return cells.slice(last, last + order + 1);
}

/** Vector j is 0 before entry j and 1 there. The multiples that were added are left in `factors`. */
function nextVector(kernel: Kernel, layout: Layout, count: number): void {
  const { cells } = kernel;
  const { order, stride, matrix, vectors, factors } = layout;
  const next = vectors + count * stride;
  const width = padded(order);
  const last = count - 1;
  cells.fill(0, next, next + stride);
  const entries = vectors + last * stride + last;
  kernel.addProduct(next, entries, matrix + last * stride, 1, order - last, width, stride);

  for (let from = 0; from < count; from += GROUP) {
    const to = Math.min(from + GROUP, count);
    for (let column = from; column < to; column++) {
      let entry = cells[next + column];
      for (let row = from; row < column; row++) {
        entry += cells[factors + row] * cells[vectors + row * stride + column];
      }
      cells[factors + column] = reduce(-entry);
    }
    const corner = vectors + from * stride + from;
    kernel.addProduct(next + from, factors + from, corner, 1, to - from, width - from, stride);
  }
}

/** x times the last polynomial, plus the same multiples of those from `first` on. */
function nextPolynomial(kernel: Kernel, layout: Layout, first: number, count: number): void {
  const { stride, polynomials, factors } = layout;
  const next = polynomials + count * stride;
  kernel.cells.fill(0, next, next + stride);
  kernel.cells.copyWithin(next + 1, next - stride, next - stride + count);
  for (let from = first; from < count; from += 2 * GROUP) {
    const to = Math.min(from + 2 * GROUP, count);
    const source = polynomials + from * stride;
    kernel.addProduct(next, factors + from, source, 1, to - from, padded(to), stride);
  }
}

/** Gives the new vector its leading 1, unless it is zero. */
function normalise(cells: Float64Array, layout: Layout, count: number): boolean {
  const { order, stride, matrix, vectors, polynomials } = layout;
  const next = vectors + count * stride;
  let pivot = count;
  while (pivot < order && cells[next + pivot] === 0) pivot++;
  if (pivot === order) return false;
  if (pivot > count) {
    // Two coordinates change places, which is a similarity.
    swap(cells, vectors + count, vectors + pivot, count + 1, stride);
    swap(cells, matrix + count, matrix + pivot, order, stride);
    swap(cells, matrix + count * stride, matrix + pivot * stride, order, 1);
  }
  const factor = reciprocal(cells[next + count]);
  scale(cells, next + count, order - count, factor);
  scale(cells, polynomials + count * stride, count + 1, factor);
  return true;
}

function swap(cells: Float64Array, one: number, two: number, length: number, step: number): void {
  for (let at = 0; at < length * step; at += step) {
    const kept = cells[one + at];
    cells[one + at] = cells[two + at];
    cells[two + at] = kept;
  }
}
