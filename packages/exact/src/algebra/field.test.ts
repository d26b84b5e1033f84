import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { randomElement, residue } from "./algebra.fixture.ts";
import { DELAY, GENERATOR, LARGEST, PRIME, power, reciprocal, reduce } from "./field.ts";

test("the generator has order p - 1, so the modulus is prime (Lucas)", () => {
  expect(PRIME - 1).toBe(2 ** 14 * 3 ** 4 * 5 ** 2);
  for (const factor of [2, 3, 5]) expect(power(GENERATOR, (PRIME - 1) / factor)).not.toBe(1);
  expect(power(GENERATOR, PRIME - 1)).toBe(1);
});

test("the longest delayed sum is within the range of reduce", () => {
  const largest = BigInt(LARGEST);
  expect(largest + BigInt(DELAY) * largest ** 2n).toBeLessThan(2n ** 53n - BigInt(PRIME));
});

test("reduce is exact where the quotient is large and nearly half-way", () => {
  const top = Math.floor(2 ** 53 / PRIME) - 2;
  for (let quotient = top - 100; quotient <= top; quotient++) {
    for (const rest of [0, 1, (PRIME - 1) / 2, (PRIME + 1) / 2, PRIME - 1]) {
      for (const value of [quotient * PRIME + rest, -quotient * PRIME - rest]) {
        expect(residue(reduce(value))).toBe(residue(value));
        expect(Math.abs(reduce(value))).toBeLessThanOrEqual(LARGEST);
      }
    }
  }
});

test("reciprocal inverts elements of either sign", () => {
  const random = seededRandom(1);
  const drawn = Array.from({ length: 500 }, () => randomElement(random));
  for (const element of [1, -1, 2, LARGEST, -LARGEST, ...drawn]) {
    expect(residue(element * reciprocal(element))).toBe(1);
    expect(Math.abs(reciprocal(element))).toBeLessThanOrEqual(LARGEST);
  }
});
