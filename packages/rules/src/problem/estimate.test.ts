import { complete } from "@exact-matching/core/internal/task";
import fc from "fast-check";
import { expect, test } from "vitest";
import { surelyBeyond } from "./estimate.ts";

const PAIRS = 1_000_000;

/** Met by the first `size` pairs. */
const condition = (size, ends = 1) => ({ check: { holds: (pair) => pair < size }, ends });

test("what just fits is never taken for too much", () => {
  const size = fc.oneof(fc.nat(PAIRS), fc.nat(20));
  const rules = fc.array(fc.tuple(size, fc.constantFrom(1, 2)), { minLength: 1, size: "large" });
  fc.assert(
    fc.property(rules, (all) => {
      const terms = all.reduce((sum, [size, ends]) => sum + size * ends, 0);
      const conditions = all.map(([size, ends]) => condition(size, ends));
      expect(complete(surelyBeyond(terms, conditions, PAIRS))).toBeUndefined();
    }),
    { seed: 1, numRuns: 20 },
  );
});

test.each([
  [440, PAIRS, 1],
  [440, PAIRS / 2, 2],
  [10_000, 48_000, 1],
])("%i conditions that %i pairs meet, at %i ends, are seen to be too many", (rules, size, ends) => {
  const estimate = complete(
    surelyBeyond(400_000_000, Array(rules).fill(condition(size, ends)), PAIRS),
  );
  expect(estimate / (rules * size * ends)).toBeCloseTo(1, 1);
});
