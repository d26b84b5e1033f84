/** A proof that would pass the checker's limits is never written. Here the limits are made small. */
import { assignmentProofLimits } from "@exact-matching/core/internal/problem";
import { afterEach, describe, expect, it } from "vitest";
import { densePairs, ONE_TO_ONE, problemOf, verified } from "./problems.fixture.ts";
import { tradeoff } from "./tradeoff/tradeoff.ts";

const LIMITS = { ...assignmentProofLimits };
const lower = (limits) => Object.assign(assignmentProofLimits, LIMITS, limits);
afterEach(() => void lower({}));

const QUOTA = [...ONE_TO_ONE, "total weight exactly 211"];
const BY_DAY = densePairs(9, 9, 1).map((pair) => ({ ...pair, day: pair.weight % 9 }));
const BUDGETS = ["each left: exactly 1", "each right: total weight at most 45"];

describe.each([
  ["a flow and one more row", problemOf(densePairs(12, 12, 1), [...QUOTA, "minimize total cost"])],
  [
    "linear programs",
    problemOf(BY_DAY, [...ONE_TO_ONE, "each day: exactly 1", "minimize total cost"]),
  ],
  ["budgets", problemOf(densePairs(30, 6, 1), [...BUDGETS, "minimize total cost"])],
])("a search on %s", (_, problem) => {
  // The checker has the same limits, so `verified` also shows that what is written keeps them.
  it.each(["nodes", "numbers"])(
    "stops where its proof has too many %s, and claims no more than it has shown",
    async (limit) => {
      const [{ value: optimum }] = (await verified(problem)).goals;
      const statuses = new Set();
      for (let most = 1; !statuses.has("optimal"); most *= 4) {
        lower({ [limit]: most });
        const { status, stopped, goals } = await verified(problem);
        statuses.add(stopped ?? status);
        expect(goals[0].bound ?? -Infinity).toBeLessThanOrEqual(optimum);
        expect(goals[0].value ?? Infinity).toBeGreaterThanOrEqual(optimum);
      }
      expect([...statuses]).toEqual(["too-large", "optimal"]);
    },
  );
});

it("a trade-off that stops for that reason is incomplete, and its points are right", async () => {
  const rules = [...ONE_TO_ONE, "minimize total cost", "minimize total weight"];
  const problem = problemOf(densePairs(12, 12, 1), rules);
  const { points } = await tradeoff(problem);
  lower({ nodes: 2 });
  const part = await tradeoff(problem);
  expect(part).toMatchObject({ complete: false, stopped: "too-large" });
  expect(points).toEqual(expect.arrayContaining(part.points));
});
