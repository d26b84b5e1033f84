import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { describe, expect, test } from "vitest";
import {
  awkwardMatrix,
  exactDeterminant,
  kernels,
  randomElement,
  residue,
} from "./algebra.fixture.ts";
import { PRIME } from "./field.ts";
import { clearMatrix, inversionCells, invert } from "./inversion.ts";
import { strideFor } from "./kernel.ts";

describe.each(kernels)("on the $name kernel", ({ create }) => {
  function run(matrix: number[][]) {
    const stride = strideFor(matrix.length);
    const kernel = create(inversionCells(matrix.length));
    complete(clearMatrix(kernel, matrix.length));
    for (const [at, row] of matrix.entries()) kernel.cells.set(row, at * stride);
    const inversion = complete(invert(kernel, matrix.length));
    if (!inversion) return undefined;
    const inverse: number[][] = [];
    for (const [row, pivot] of inversion.pivot.entries()) {
      inverse[pivot] = Array.from(inversion.pivot, (column) => kernel.cells[row * stride + column]);
    }
    return { determinant: residue(inversion.determinant), inverse };
  }

  const times = (matrix: number[][], vector: number[]) =>
    matrix.map((row) => row.reduce((sum, entry, at) => (sum + entry * vector[at]) % PRIME, 0));

  test("the determinant is exact, and singular matrices are told", () => {
    const random = seededRandom(1);
    let singular = 0;
    for (let trial = 0; trial < 300; trial++) {
      const matrix = awkwardMatrix(1 + random(trial % 20 === 0 ? 40 : 9), random);
      const expected = exactDeterminant(matrix);
      expect(run(matrix)?.determinant).toBe(expected || undefined);
      if (expected === 0) singular++;
    }
    expect(singular).toBeGreaterThan(50);
    expect(singular).toBeLessThan(250);
  });

  test.each([1, 2, 5, 31, 32, 33, 65, 129, 165])(
    "the inverse of order %i undoes the matrix",
    (order) => {
      const random = seededRandom(order);
      for (let inverted = 0; inverted < 3; ) {
        const matrix = awkwardMatrix(order, random);
        const inverse = run(matrix)?.inverse;
        if (!inverse) continue;
        inverted++;
        const vector = matrix.map(() => randomElement(random));
        expect(times(inverse, times(matrix, vector)).map(residue)).toEqual(vector.map(residue));
      }
    },
  );

  test("a dependence that shows only in the last panel is found", () => {
    const random = seededRandom(2);
    const matrix = Array.from({ length: 70 }, () => Array.from({ length: 70 }, () => random(1e6)));
    matrix[69] = matrix[0].map((entry, at) => entry - 3 * matrix[40][at]);
    expect(run(matrix)).toBeUndefined();
  });
});
