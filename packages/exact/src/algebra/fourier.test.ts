import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { randomElement, residue } from "./algebra.fixture.ts";
import { PRIME, reduce } from "./field.ts";
import { interpolate, rootsOfUnity, transformLength } from "./fourier.ts";

test("the length is the least divisor of p - 1 that is large enough", () => {
  for (const count of [1, 2, 7, 11, 97, 1025, 16385, 100_001, 3_000_000]) {
    let divisor = count;
    while ((PRIME - 1) % divisor !== 0) divisor++;
    expect(transformLength(count)).toBe(divisor);
  }
  expect(transformLength(PRIME)).toBe(Infinity);
});

test.each([1, 2, 3, 5, 12, 25, 81, 360, 276_480])("interpolation at %i roots", (length) => {
  const random = seededRandom(length);
  const roots = rootsOfUnity(length);
  const values = new Float64Array(length);
  const expected = new Float64Array(length);
  for (let term = 0; term < 6; term++) {
    const [exponent, coefficient] = [random(length), randomElement(random)];
    expected[exponent] = reduce(expected[exponent] + coefficient * length);
    for (let point = 0; point < length; point++) {
      values[point] = reduce(values[point] + coefficient * roots[(exponent * point) % length]);
    }
  }
  const found = complete(interpolate(values, roots));
  expect(
    found.findIndex((value, at) => value !== expected[at] && residue(value - expected[at]) !== 0),
  ).toBe(-1);
});
