import fc from "fast-check";
import { expect, test } from "vitest";
import { fitsDouble, isWhole, nearestUnits, toUnits } from "./decimal.ts";

test("rounding agrees with whole-number arithmetic", () => {
  const digits = fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(1n - 10n ** 15n, 10n ** 15n - 1n));
  fc.assert(
    fc.property(
      digits,
      fc.integer({ min: -30, max: 30 }),
      fc.integer({ min: 0, max: 4 }),
      (whole, decimals, extra) => {
        const text = `${whole}e${-decimals - extra}`;
        const unit = 10n ** BigInt(extra);
        const floor = (value, by) => Number((value - (((value % by) + by) % by)) / by);
        const size = whole < 0n ? -whole : whole;
        expect(toUnits(text, decimals, "down")).toBe(floor(whole, unit));
        expect(toUnits(text, decimals, "up")).toBe(floor(whole + unit - 1n, unit));
        expect(nearestUnits(Number(text), decimals)).toBe(
          Math.sign(Number(whole)) * floor(2n * size + unit, 2n * unit) + 0,
        );
        expect(isWhole(Number(text), decimals)).toBe(whole % unit === 0n);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test("halves and extreme exponents", () => {
  expect([nearestUnits(1.005, 2), nearestUnits(-2.5, 0), nearestUnits(5e-324, 324)]).toEqual([
    101, -3, 5,
  ]);
  expect([toUnits("1e-999999999", 0, "up"), toUnits("1e999999999", 0, "up")]).toEqual([
    1,
    Infinity,
  ]);
});

test("a double holds some numbers as typed, and not others", () => {
  expect(["0.10", "-0", "2.000000000000000000e+00", "1e300"].every(fitsDouble)).toBe(true);
  expect(["9007199254740993", "0.10000000000000000001", "1e999", "1e-999"].some(fitsDouble)).toBe(
    false,
  );
});
