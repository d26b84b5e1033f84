import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { binsOf } from "./histogram.ts";

const shown = (...values) =>
  binsOf(Float64Array.from(values))
    .map(({ from, to, count }) => `${from}..${to}:${count}`)
    .join(" ");

it("shows the gaps between near values, but not those between a few far ones", () => {
  expect(shown(3, 1, 1)).toBe("1..1:2 2..2:0 3..3:1");
  expect(shown(-5, 1e15, 0, 0)).toBe("-5..-5:1 0..0:2 1000000000000000..1000000000000000:1");
});

it("counts every value in the one bar whose range holds it", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seededRandom(seed);
    const [width, scale] = [1 + random(3000), 10 ** random(12)];
    const values = Float64Array.from(
      { length: 1 + random(60) },
      () => (random(width) - 40) * scale,
    );
    const bins = binsOf(values);
    expect(bins.length, `seed ${seed}`).toBeLessThanOrEqual(11);
    expect(bins.map(({ from, to }) => values.filter((v) => v >= from && v <= to).length)).toEqual(
      bins.map(({ count }) => count),
    );
    expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
  }
});
