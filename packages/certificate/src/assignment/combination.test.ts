import { expect, test } from "vitest";
import { Field } from "../field.ts";
import { Case } from "./case.ts";
import { Combination, SAFE, TOO_LARGE } from "./combination.ts";

/** More than two stretches. */
const COUNT = 9000;
const each = (Kind, value, length = COUNT) => Kind.from({ length }, (_, term) => value(term));

const row = each(Int32Array, (term) => term % 3);
const coefficient = each(Float64Array, (term) => (term % 11) - 5);
const BANDS = {
  counts: { firstRow: 1, size: COUNT, row },
  "counts that stop short": { firstRow: 1, size: 5000, row: row.subarray(0, 5000) },
  "one row": { firstRow: 2, size: COUNT, coefficient },
  "one row that stops short": { firstRow: 2, size: 5000, coefficient: coefficient.slice(0, 5000) },
  totals: { firstRow: 1, size: COUNT, row, coefficient },
  "some pairs": { firstRow: 1, size: 4000, row, pair: each(Int32Array, (term) => 2 * term, 4000) },
};

function sumOf(bands, rows, multipliers) {
  const bounds = Array(4).fill({ lower: 0n, upper: 0n, fixed: 0n });
  const step = new Field({ rows, multipliers }, "step");
  const sums = [];
  new Combination(step, 4)
    .sum(new Case(bounds, { count: COUNT, bands }), [0, 0, 0, 0])
    .eachStretch((stretch) => sums.push(...stretch));
  return sums;
}

test.each(Object.entries(BANDS))("%s add up term by term", (_, band) => {
  const byRow = [0, 7, -3, 0];
  const expected = Array(COUNT).fill(0);
  for (let term = 0; term < band.size; term++) {
    expected[band.pair?.[term] ?? term] +=
      2 * byRow[band.firstRow + (band.row?.[term] ?? 0)] * (band.coefficient?.[term] ?? 1);
  }
  expect(sumOf([band, band], [1, 2], [7, -3]).join()).toBe(expected.join());
});

test.each(Object.entries(BANDS))("%s are refused just where a sum could be inexact", (_, band) => {
  const most = Math.floor(SAFE / (band.coefficient ? 10 : 2));
  expect(() => sumOf([band, band], [2], [-most])).not.toThrow();
  expect(() => sumOf([band, band], [2], [-most - 1])).toThrow(TOO_LARGE);
});
