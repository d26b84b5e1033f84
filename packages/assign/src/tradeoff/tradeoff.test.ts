import { holdGoal } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { densePairs, problemOf, valuesOf, verified } from "../problems.fixture.ts";
import { tradeoff } from "./tradeoff.ts";

const pairs = densePairs(7, 8, 1);

/** By dynamic programming over the sets of right names that the first left names have taken. */
function front(second) {
  const best = (points) => {
    const sorted = points.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
    let least = Infinity;
    return sorted.filter(([, value]) => {
      const isBetter = value < least;
      least = Math.min(least, value);
      return isBetter;
    });
  };
  let fronts = new Map([[0, [[0, 0]]]]);
  for (let left = 0; left < 7; left++) {
    const next = new Map();
    for (const [taken, points] of fronts) {
      for (const [right, pair] of pairs.slice(8 * left, 8 * left + 8).entries()) {
        if (taken & (1 << right)) continue;
        const moved = points.map(([cost, other]) => [cost + pair.cost, other + second(pair)]);
        next.set(taken | (1 << right), best([...(next.get(taken | (1 << right)) ?? []), ...moved]));
      }
    }
    fronts = next;
  }
  return best([...fronts.values()].flat());
}

it.each([
  ["minimize total weight", ({ weight }) => weight, 1],
  ["maximize total weight", ({ weight }) => -weight, -1],
  ["minimize count where flag = 1", ({ flag }) => flag, 1],
])(
  "lists the whole front of cost against %s, and assign returns each point under its rule",
  async (goal, second, sign) => {
    const rules = ["minimize total cost", goal];
    const { complete, points } = await tradeoff(problemOf(pairs, rules), { holdGoal });
    expect(complete).toBe(true);
    expect(points.map(({ values }) => values)).toEqual(
      front(second).map(([cost, other]) => [cost, sign * other]),
    );
    for (const { values, rule } of points) {
      expect(valuesOf(await verified(problemOf(pairs, [...rules, rule])))).toEqual([7, ...values]);
    }
  },
);

it("keeps the true points that it has when it is stopped", async () => {
  const problem = problemOf(pairs, ["minimize total cost", "minimize total weight"]);
  let left = 30;
  const part = await tradeoff(problem, {
    signal: {
      get aborted() {
        return left-- < 1;
      },
    },
  });
  expect(part).toMatchObject({ complete: false, stopped: "aborted" });
  expect(part.points.length).toBeGreaterThan(0);
  expect((await tradeoff(problem)).points).toEqual(expect.arrayContaining(part.points));
});

it("has no points where there is no solution, and needs two goals", async () => {
  const rules = ["each right: exactly 1", "minimize total cost"];
  expect(await tradeoff(problemOf(pairs, [...rules, "minimize total weight"]))).toMatchObject({
    complete: true,
    points: [],
  });
  await expect(tradeoff(problemOf(pairs, rules))).rejects.toThrow("exactly two goals, not 1");
});
