/**
 * The determinant as one characteristic polynomial, in cubic time (after Sato and Yamaguchi,
 * arXiv:2508.04081). Heavy arcs become paths, which leaves a pencil B + tR. With A = B + R,
 *
 *     det(B + tR) = det(A) · det(I - (1 - t) R A^-1).
 *
 * Only the rows in which R has an entry count in the last determinant.
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { Network } from "@exact-matching/matching/internal/network";
import { characteristicPolynomial, type Layout } from "./characteristic.ts";
import { reduce } from "./field.ts";
import { clearMatrix, inversionCells, invert } from "./inversion.ts";
import { type Kernel, padded, strideFor } from "./kernel.ts";
import { MAX_ORDER, type Pattern, type Route } from "./route.ts";

/** Entries that are placed between two yields. */
const BATCH = 2048;

/** The arcs of one row share a path. `row` and `column` are the arcs' two ends, either way round. */
interface Expansion {
  readonly row: Int32Array;
  readonly column: Int32Array;
  /** The greatest weight in each row. */
  readonly degree: Int32Array;
  /** The number of rows in the pencil, and in R. */
  readonly order: number;
  readonly active: number;
}

/** The order of the pencil that a network expands to. */
export function expandedOrder(network: Network): number {
  return smallerExpansion(network).order;
}

/** Gives nothing if the pencil is too large. */
export function pencilRoute(pattern: Pattern): Route | undefined {
  const expansion = smallerExpansion(pattern.network);
  const { order, active, row } = expansion;
  if (order > MAX_ORDER) return undefined;
  const stride = strideFor(active + 1);
  // The inverse is no longer needed when the vectors take its place.
  const matrix = Math.max(inversionCells(order), (active + 1) * stride);
  const polynomials = matrix + active * stride;
  const factors = polynomials + (active + 1) * stride;
  const layout = { order: active, stride, matrix, vectors: 0, polynomials, factors };
  const cubic = 0.13 * order ** 3 + 0.22 * active ** 3;
  return {
    cost: cubic + 20 * order ** 2 + (0.2 * order + 20) * row.length + 500 * order,
    cellCount: factors + strideFor(order + 1),
    *determinant(kernel: Kernel, values: Float64Array): Task<Float64Array | undefined> {
      const pencil = new Pencil(pattern.network.weight, expansion, values);
      yield* pencil.writeSum(kernel);
      const inversion = yield* invert(kernel, order);
      if (!inversion) return undefined;
      yield* pencil.writeQuotient(kernel, inversion.pivot, layout);
      const coefficients = unshift(yield* characteristicPolynomial(kernel, layout));
      return coefficients.subarray(pattern.lowest, pattern.lowest + pattern.span + 1);
    },
  };
}

function smallerExpansion({ leftCount, tail, head, weight }: Network): Expansion {
  function expand(row: Int32Array, column: Int32Array): Expansion {
    const degree = new Int32Array(leftCount);
    for (let arc = 0; arc < row.length; arc++) {
      degree[row[arc]] = Math.max(degree[row[arc]], weight[arc]);
    }
    let order = 0;
    let active = 0;
    for (let vertex = 0; vertex < leftCount; vertex++) {
      order += Math.max(degree[vertex], 1);
      active += degree[vertex];
    }
    return { row, column, degree, order, active };
  }
  const byLeft = expand(tail, head);
  const byRight = expand(head, tail);
  return byLeft.order + byLeft.active <= byRight.order + byRight.active ? byLeft : byRight;
}

/**
 * A vertex of degree d has d consecutive rows, each but the last with -t in the column of the next,
 * and that one with 1 on the diagonal. An arc of weight w puts `value · t` in the w-th of them.
 * The vertices of degree 0 come last, so R's rows are the first `active` ones.
 */
class Pencil {
  private readonly weight: Int32Array;
  private readonly expansion: Expansion;
  private readonly values: Float64Array;
  /** Each vertex's first row. The partner with the same number takes that column. */
  private readonly first: Int32Array;

  constructor(weight: Int32Array, expansion: Expansion, values: Float64Array) {
    this.weight = weight;
    this.expansion = expansion;
    this.values = values;
    let rows = 0;
    let idle = expansion.active;
    this.first = expansion.degree.map((degree) => {
      rows += degree;
      return degree > 0 ? rows - degree : idle++;
    });
  }

  /** Writes A = B + R where `invert` expects it. */
  *writeSum(kernel: Kernel): Task<void> {
    const { cells } = kernel;
    const stride = strideFor(this.expansion.order);
    yield* clearMatrix(kernel, this.expansion.order);
    yield* this.eachEntry((row, column, value) => {
      cells[row * stride + column] = reduce(cells[row * stride + column] + value);
    });
  }

  /** Writes the active rows and columns of R A^-1 as the layout's matrix. */
  *writeQuotient(kernel: Kernel, pivot: Int32Array, layout: Layout): Task<void> {
    const { cells } = kernel;
    const { order, active } = this.expansion;
    const { matrix, stride, factors } = layout;
    const inverseStride = strideFor(order);
    const inverseRow = new Int32Array(order);
    for (let row = 0; row < order; row++) {
      const start = row * inverseStride;
      inverseRow[pivot[row]] = start;
      for (let at = 0; at < active; at++) cells[factors + at] = cells[start + pivot[at]];
      cells.copyWithin(start, factors, factors + active);
      cells.fill(0, start + active, start + padded(active));
      if (row < active) cells.fill(0, matrix + row * stride, matrix + (row + 1) * stride);
      if (row % 128 === 127) yield;
    }
    yield* this.eachEntry((row, column, value, inR) => {
      if (!inR) return;
      cells[factors] = value;
      kernel.addProduct(
        matrix + row * stride,
        factors,
        inverseRow[column],
        1,
        1,
        padded(active),
        0,
      );
    });
  }

  private *eachEntry(
    visit: (row: number, column: number, value: number, inR: boolean) => void,
  ): Task<void> {
    const { weight, values, first } = this;
    const { row, column, degree } = this.expansion;
    for (let vertex = 0; vertex < first.length; vertex++) {
      for (let link = first[vertex] + 1; link < first[vertex] + degree[vertex]; link++) {
        visit(link - 1, link, -1, true);
        visit(link, link, 1, false);
      }
    }
    for (let arc = 0; arc < row.length; arc++) {
      const depth = Math.max(weight[arc] - 1, 0);
      visit(first[row[arc]] + depth, first[column[arc]], values[arc], weight[arc] > 0);
      if (arc % BATCH === BATCH - 1) yield;
    }
  }
}

/** From det(xI - C) to det(I - (1 - t) C), by Horner's rule in 1 - t. */
function unshift(characteristic: Float64Array): Float64Array {
  const result = new Float64Array(characteristic.length);
  for (let degree = 0; degree < result.length; degree++) {
    for (let at = degree; at > 0; at--) result[at] = reduce(result[at] - result[at - 1]);
    result[0] = reduce(result[0] + characteristic[degree]);
  }
  return result;
}
