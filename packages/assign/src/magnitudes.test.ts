import { inUnits } from "@exact-matching/core/internal/problem";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateBest, solveProblemIlp } from "@exact-matching/oracle";
import { expect, it } from "vitest";
import {
  densePairs,
  ONE_TO_ONE,
  problemOf,
  range,
  valuesOf,
  verified,
  withoutHighs,
} from "./problems.fixture.ts";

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

/** Every pair, with a cost and a weight of 16 digits. */
function longPairs(size, seed) {
  const random = seededRandom(seed);
  const long = () => (random(2 ** 26) + random(2 ** 26) / 2 ** 26) / 2 ** 26;
  return densePairs(size, size, seed).map((pair) => ({ ...pair, c: long(), w: long() }));
}

const nodesOf = ({ certificate }) => certificate.goals[0].refutation.length;

it.each(["cost", "c"])("prices a budget of long decimals under the goal %s", async (column) => {
  const problem = problemOf(longPairs(30, 1), [
    ...ONE_TO_ONE,
    "total w at most 6",
    `minimize total ${column}`,
  ]);
  const result = await verified(problem, { loadHighs: withoutHighs });
  const { values } = await solveProblemIlp(problem);
  expect(valuesOf(result)[0]).toBeCloseTo(inUnits(problem.goals[0], values[0]), 6);
  expect(nodesOf(result)).toBeLessThan(300);
});

it("turns down the best pairs when they pass a budget in its last digit", async () => {
  const pairs = longPairs(12, 2).map((pair) => ({ ...pair, w: Math.round(1e13 * pair.w) }));
  const solve = (most) =>
    verified(problemOf(pairs, [...ONE_TO_ONE, `total w at most ${most}`, "minimize total c"]));
  const best = await solve(3e13);
  const { most } = best.limits[2];
  expect(valuesOf(await solve(most))).toEqual(valuesOf(best));
  expect(valuesOf(await solve(most - 1))[0]).toBeGreaterThan(valuesOf(best)[0]);
});

it("enumerates a tiny problem whose sum must fall into a narrow range", async () => {
  const seen = new Set();
  for (const seed of range(8)) {
    const window = `total w 2.3 to ${seed % 2 ? 2.4 : 2.304}`;
    const goal = seed % 4 < 2 ? "minimize total cost" : "maximize total cost";
    const problem = problemOf(longPairs(5, seed), [...ONE_TO_ONE, window, goal]);
    const parts = [];
    const result = await verified(problem, { onStatistics: (all) => parts.push(...all.parts) });
    expect(result.pairs && valuesOf(result)).toEqual(enumerateBest(problem)?.values ?? null);
    if (parts.some(({ part }) => part === "enumeration")) seen.add(result.status);
  }
  expect([...seen].sort()).toEqual(["infeasible", "optimal"]);
});
