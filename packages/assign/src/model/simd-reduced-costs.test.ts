import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { densePairs, ONE_TO_ONE, problemOf } from "../problems.fixture.ts";
import { wholeModel } from "./model.ts";
import { plainReducedCosts } from "./reduced-costs.ts";
import { restrict } from "./restriction.ts";
import { simdReducedCosts } from "./simd-reduced-costs.ts";

it("agrees with the plain loops on every kind of band, across chunks", () => {
  const rules = [
    "total weight at most 9",
    "at most 5 where flag = 1",
    "each team: total weight at most 9 where cost < 90",
  ];
  const problem = problemOf(densePairs(95, 95, 1), [
    ...ONE_TO_ONE,
    ...rules,
    "minimize total cost",
  ]);
  const whole = { ...wholeModel(problem), cost: problem.goals[0].coefficient };
  const random = seededRandom(1);
  const some = Int32Array.from(whole.cost.keys()).filter(() => random(10) > 0);
  for (const model of [whole, restrict(whole, some), restrict(whole, some.subarray(0, 3))]) {
    const multipliers = model.lower.map(() => random(7) - 2);
    const [plain, simd] = [plainReducedCosts, simdReducedCosts].map((method) => {
      const reduced = new Float64Array(model.pairCount);
      return { negative: method(model, 3, multipliers, reduced).join(), reduced: reduced.join() };
    });
    expect(simd).toEqual(plain);
    if (model === whole) expect(plain.negative).not.toBe("");
  }
});
