/**
 * Inverts a dense matrix in place by exchange steps (Gauss and Jordan), with n^3 products. Read the
 * matrix as equations y = Ax: a step solves one row for a variable x and substitutes it in the
 * others. Steps are taken a panel at a time, so that nearly all the work is in matrix products.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { DELAY, reciprocal, reduce } from "./field.ts";
import { type Kernel, padded, scale, strideFor } from "./kernel.ts";

/** Rows that are solved together: as many as one delayed reduction allows. */
const PANEL = DELAY;

/** Rows that take a panel's substitution together. */
const BAND = 128;

export interface Inversion {
  readonly determinant: number;
  /** The inverse's entry at (`pivot[i]`, `j`) is now in the matrix at (`i`, `pivot[j]`). */
  readonly pivot: Int32Array;
}

/** The cells that `invert` uses: the matrix, from cell 0, and then the factors of one band. */
export function inversionCells(order: number): number {
  return order * strideFor(order) + Math.min(order, BAND) * Math.min(order, PANEL);
}

/** Gives nothing if the matrix is singular. */
export function* invert(kernel: Kernel, order: number): Task<Inversion | undefined> {
  const { cells } = kernel;
  const stride = strideFor(order);
  const factors = order * stride;
  const pivot = new Int32Array(order);
  const free = Array.from(pivot.keys());
  let determinant = 1;

  function solve(row: number): boolean {
    const start = row * stride;
    const rank = free.findIndex((column) => cells[start + column] !== 0);
    if (rank < 0) return false;
    [pivot[row]] = free.splice(rank, 1);
    const entry = cells[start + pivot[row]];
    determinant = reduce(determinant * (rank % 2 === 0 ? entry : -entry));
    cells[start + pivot[row]] = -1;
    scale(cells, start, order, -reciprocal(entry));
    return true;
  }

  /** Substitutes `depth` solved rows, from `solved` on, in the rows from `from` up to `to`. */
  function substitute(solved: number, depth: number, from: number, to: number): void {
    for (let row = from, at = factors; row < to; row++) {
      for (let term = solved; term < solved + depth; term++) {
        cells[at++] = cells[row * stride + pivot[term]];
        cells[row * stride + pivot[term]] = 0;
      }
    }
    const rows = to - from;
    kernel.addProduct(from * stride, factors, solved * stride, rows, depth, padded(order), stride);
  }

  /** Solves each half and substitutes it in the other. */
  function solvePanel(from: number, to: number): boolean {
    if (to - from === 1) return solve(from);
    const middle = (from + to) >> 1;
    if (!solvePanel(from, middle)) return false;
    substitute(from, middle - from, middle, to);
    if (!solvePanel(middle, to)) return false;
    substitute(middle, to - middle, from, middle);
    return true;
  }

  for (let from = 0; from < order; from += PANEL) {
    const to = Math.min(from + PANEL, order);
    if (!solvePanel(from, to)) return undefined;
    for (let band = 0; band < order; ) {
      const end = Math.min(band + BAND, band < from ? from : order);
      if (band === from) band = to;
      else {
        substitute(from, to - from, band, end);
        band = end;
        yield;
      }
    }
  }
  return { determinant, pivot };
}

/** Zeroes the matrix. On a large one the first touch of its pages takes a while. */
export function* clearMatrix({ cells }: Kernel, order: number): Task<void> {
  const stride = strideFor(order);
  for (let band = 0; band < order; band += BAND) {
    cells.fill(0, band * stride, Math.min(band + BAND, order) * stride);
    yield;
  }
}
