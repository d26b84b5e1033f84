import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import {
  eliminate,
  interpolate,
  PRIME,
  pencilDeterminant,
  power,
  randomResidues,
} from "./modular.ts";

const residue = (value) => ((value % PRIME) + PRIME) % PRIME;
const rowsOf = (matrix) => matrix.map((row) => Float64Array.from(row, residue));
const valueAt = (terms, t) => terms.reduceRight((sum, term) => (sum * t + term) % PRIME, 0);

/** By Laplace's expansion, in integers. */
function determinant([first, ...rest]) {
  if (!first) return 1;
  const minor = (column) => determinant(rest.map((row) => row.toSpliced(column, 1)));
  return first.reduce((sum, entry, at) => sum + (entry && (-1) ** at * entry * minor(at)), 0);
}

/** Half of the entries are 0, so that pivots are often missing. */
function sparse(order, random) {
  const row = () => Array.from({ length: order }, () => random(2) * (1 + random(5)));
  return Array.from({ length: order }, row);
}

test("power", () => {
  expect([power(0, 0), power(3, 5), power(2, 26), power(7, PRIME - 1)]).toEqual([1, 243, 5, 1]);
});

test("eliminate gives the determinant, with its sign", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 40; round++) {
    const matrix = sparse(1 + (round % 5), random);
    expect(complete(eliminate(rowsOf(matrix)))).toBe(residue(determinant(matrix)));
  }
});

test("interpolate gives back the polynomial", () => {
  const terms = [5, 0, PRIME - 1, 12_345_678, 0, 9];
  const values = Float64Array.from(terms, (_, t) => valueAt(terms, t));
  expect([...complete(interpolate(values))]).toEqual(terms);
});

test("pencilDeterminant is det(A + (t - 1) R) / det(A), or nothing if A is singular", () => {
  const random = seededRandom(2);
  for (let round = 0; round < 40; round++) {
    const order = 1 + (round % 5);
    const [a, r] = [sparse(order, random), sparse(order, random)];
    const terms = complete(pencilDeterminant(rowsOf(a.map((row, at) => [...row, ...r[at]]))));
    const scale = residue(determinant(a));
    expect(terms).toHaveLength(scale === 0 ? 0 : order + 1);
    for (const t of terms.keys()) {
      const pencil = a.map((row, i) => row.map((entry, j) => entry + (t - 1) * r[i][j]));
      expect((valueAt(terms, t) * scale) % PRIME).toBe(residue(determinant(pencil)));
    }
  }
});

test("random residues are fresh, and use every bit", () => {
  const residues = [...randomResidues(300), ...randomResidues(300)];
  expect(new Set(residues).size).toBeGreaterThan(590);
  expect(residues.reduce((bits, each) => bits | each)).toBe(2 ** 26 - 1);
  expect(randomResidues(2 ** 14 + 3).slice(-3)).not.toEqual(new Float64Array(3));
});

test("a random word beyond the prime is drawn again, so that no residue is likelier", () => {
  crypto.getRandomValues = (words) => Object.assign(words, [PRIME << 6, 7 << 6]);
  try {
    expect([...randomResidues(2)]).toEqual([7, 7]);
  } finally {
    delete crypto.getRandomValues;
  }
});
