import { inUnits } from "@exact-matching/core/internal/problem";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateBest } from "@exact-matching/oracle";
import { expect, it } from "vitest";
import { problemOf, range, valuesOf, verified } from "./problems.fixture.ts";

const NUMBERS = {
  "decimals of 17 digits": (unit) => unit(),
  "long decimals of both signs": (unit) => 40 * unit() - 10,
  "whole numbers of 14 digits": (unit) => Math.round(2e13 * unit() - 5e12),
  "vast and tiny numbers together": (unit) => 10 ** Math.floor(24 * unit() - 9) * unit(),
};

it.each(Object.keys(NUMBERS))("solves and proves problems with %s", async (kind) => {
  for (const seed of range(25)) {
    const random = seededRandom(seed);
    const number = () =>
      NUMBERS[kind](() => (random(2 ** 26) + random(2 ** 26) / 2 ** 26) / 2 ** 26);
    const size = 2 + random(3);
    const pairs = range(size * size).map((at) => ({
      left: `a${at % size}`,
      right: `b${Math.floor(at / size)}`,
      c: random(60),
      v: number(),
      w: number(),
    }));
    const sum = () => range(1 + random(size)).reduce((total) => total + number(), 0);
    const [low, high] = [sum(), sum()].sort((one, other) => one - other);
    const pick = (...rules) => rules[random(rules.length)];
    const problem = problemOf(pairs, [
      pick(
        `total w at most ${high}`,
        `total w ${low} to ${high}`,
        `each left: total w at most ${high}`,
        `each right: total w at least ${low}`,
      ),
      pick(`total c at most ${random(40 * size)}`, `total c at least ${random(40 * size)}`),
      pick("maximize total c", "minimize total v", "maximize total w"),
    ]);
    const result = await verified(problem);
    const best = enumerateBest(problem);
    const values = best?.values.map((value, at) => inUnits(problem.goals[at], value));
    expect(result.pairs && valuesOf(result), `seed ${seed}`).toEqual(values ?? null);
  }
});
