import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { wholeModel } from "../model/model.ts";
import { problemOf, range } from "../problems.fixture.ts";
import { cutFrom } from "./cut.ts";
import { knapsackRecipes } from "./knapsack.ts";

it("cuts off the greedy filling of a budget, and no whole one", () => {
  const random = seededRandom(1);
  let found = 0;
  for (let trial = 0; trial < 100; trial++) {
    const weights = range(7).map(() => 5 + random(20));
    const limit = 25 + random(20);
    const pairs = weights.map((weight, at) => ({ left: `a${at}`, right: `b${at}`, weight }));
    const model = wholeModel(problemOf(pairs, [`total weight at most ${limit}`]));
    let room = limit;
    const use = Float64Array.from(weights, (weight) => {
      const taken = Math.min(weight, room);
      room -= taken;
      return taken / weight;
    });
    for (const recipe of knapsackRecipes(model, use)) {
      found++;
      const { pair, coefficient, lower, depth } = cutFrom(model, recipe, use);
      expect(depth).toBeGreaterThan(0);
      const fitting = range(2 ** 7).filter(
        (set) => weights.reduce((sum, weight, at) => sum + weight * ((set >> at) & 1), 0) <= limit,
      );
      const cutValue = (set) =>
        coefficient.reduce((sum, own, term) => sum + own * ((set >> pair[term]) & 1), 0);
      expect(Math.min(...fitting.map(cutValue))).toBeGreaterThanOrEqual(lower);
    }
  }
  expect(found).toBeGreaterThan(70);
});
