import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { describe, expect, test } from "vitest";
import { awkwardMatrix, exactDeterminant, kernels, residue } from "./algebra.fixture.ts";
import { characteristicPolynomial } from "./characteristic.ts";
import { PRIME } from "./field.ts";
import { strideFor } from "./kernel.ts";

describe.each(kernels)("on the $name kernel", ({ create }) => {
  function run(rows: number[][]) {
    const order = rows.length;
    const stride = strideFor(order + 1);
    const vectors = order * stride;
    const polynomials = vectors + (order + 1) * stride;
    const factors = polynomials + (order + 1) * stride;
    const kernel = create(factors + stride);
    kernel.cells.fill(0, 0, vectors);
    for (const [at, row] of rows.entries()) kernel.cells.set(row, at * stride);
    const layout = { order, stride, matrix: 0, vectors, polynomials, factors };
    return Array.from(complete(characteristicPolynomial(kernel, layout)), residue);
  }

  const square = (order: number, entry: (row: number, column: number) => number) =>
    Array.from({ length: order }, (_, row) =>
      Array.from({ length: order }, (_, column) => entry(row, column)),
    );

  test("its value at a point is det(xI - A)", () => {
    const random = seededRandom(1);
    const small = Array.from({ length: 200 }, () => 1 + random(9));
    for (const order of [...small, 15, 16, 17, 31, 32, 33, 35, 37, 41]) {
      const matrix = awkwardMatrix(order, random);
      const x = random(1e6);
      const shifted = square(
        order,
        (row, column) => (row === column ? x : 0) - matrix[row][column],
      );
      const value = run(matrix).reduceRight((sum, coefficient) => (sum * x + coefficient) % PRIME);
      expect(value).toBe(exactDeterminant(shifted));
    }
  });

  test("zero and nilpotent matrices give a power of x", () => {
    const monomial = [...Array(37).fill(0), 1];
    expect(run(square(37, () => 0))).toEqual(monomial);
    expect(run(square(37, (row, column) => +(column > row)))).toEqual(monomial);
    expect(run(square(37, (row, column) => +(column < row)))).toEqual(monomial);
  });

  test("three interleaved cycles of 23 give (x^23 - 1)^3", () => {
    const expected = Array(70).fill(0);
    for (const [at, coefficient] of [-1, 3, -3, 1].entries())
      expected[23 * at] = residue(coefficient);
    expect(run(square(69, (row, column) => +(column === (row + 15) % 69)))).toEqual(expected);
  });
});
