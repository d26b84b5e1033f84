import { inUnits } from "@exact-matching/core/internal/problem";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateBest, solveProblemIlp } from "@exact-matching/oracle";
import { describe, expect, it } from "vitest";
import {
  densePairs,
  problemOf,
  range,
  valuesOf,
  verified,
  withoutHighs,
} from "../../problems.fixture.ts";

const noHighs = { loadHighs: withoutHighs };
const LEAST_COST = "minimize total cost";

const stepsOf = ({ certificate: { goals = [], infeasible = [] } }) =>
  [...infeasible, ...goals.flatMap(({ refutation }) => refutation)].flatMap(({ steps }) => steps);
const keepsRows = (result) => stepsOf(result).some(({ kept }) => kept?.length > 0);

const WEIGHTS = {
  "small whole numbers": (random) => 1 + random(9),
  "numbers of both signs": (random) => random(14) - 4,
  "a common unit": (random) => 1.25 * random(8),
  "decimals too fine for a table": (random) => 1 + random(9e8) / 1e8,
};

it.each(Object.keys(WEIGHTS))("agrees with enumeration on budgets of %s", async (kind) => {
  const kept = { optimal: 0, infeasible: 0 };
  for (const seed of range(kind.startsWith("decimals") ? 16 : 50)) {
    const random = seededRandom(seed);
    const pick = (...choices) => choices[random(choices.length)];
    const [agents, tasks] = pick([2, 8], [3, 6], [4, 5]);
    const scale = pick(1, 1, 1e-6, 1e11);
    const pairs = range(agents * tasks).map((at) => ({
      left: `t${at % tasks}`,
      right: `a${Math.floor(at / tasks)}`,
      cost: scale * (random(30) - 5) + random(2),
      hours: WEIGHTS[kind](random),
      flag: random(2),
    }));
    const share = Math.round(((2 + random(4)) * tasks) / agents);
    const problem = problemOf(pairs, [
      pick(
        "each left: exactly 1",
        "each left: exactly 1",
        "each left: at most 1",
        "each left: 1 to 2",
      ),
      `each right: total hours ${pick(`at most ${share}`, `at least ${share + 3}`, `${share} to ${share + 2}`)}${pick("", "", " where cost != 1")}`,
      ...pick(
        [],
        [],
        ["at most 2 where flag = 1"],
        ["each right: at most 3"],
        ["total hours at most 27"],
      ),
      ...pick([LEAST_COST], [LEAST_COST], ["maximize total hours", LEAST_COST], []),
    ]);
    const result = await verified(problem);
    const values = enumerateBest(problem)?.values.map((own, at) => inUnits(problem.goals[at], own));
    expect(result.pairs && valuesOf(result), `seed ${seed}`).toEqual(values ?? null);
    kept[result.status] += keepsRows(result);
  }
  expect(kept.optimal).toBeGreaterThan(1);
  expect(kept.infeasible).toBeGreaterThan(0);
});

describe("without HiGHS", () => {
  const pairs = densePairs(30, 5, 2);

  it.each([
    [["each left: exactly 1", "each right: total weight at most 70"]],
    [["each left: exactly 1", "each right: total weight 100 to 104"]],
    [["each left: at most 1", "each right: total weight at least 190"]],
    [["each left: exactly 2", "each right: total weight at most 190", "at most 22 where flag = 1"]],
  ])("it agrees with GLPK on %j", async (rules) => {
    const problem = problemOf(pairs, [...rules, LEAST_COST]);
    const result = await verified(problem, noHighs);
    expect(keepsRows(result)).toBe(true);
    expect(valuesOf(result)).toEqual((await solveProblemIlp(problem)).values);
  });

  it("shows that 13 items of over a third do not fit into 6 bins, whatever they cost", async () => {
    const items = densePairs(13, 6, 1).map((pair) => ({ ...pair, size: 34 + +pair.left.slice(1) }));
    const rules = ["each left: exactly 1", "each right: total size at most 100"];
    const result = await verified(problemOf(items, [...rules, LEAST_COST]), noHighs);
    expect(result).toMatchObject({ status: "infeasible", conflict: rules, minimal: true });
    expect(result.certificate.infeasible).toHaveLength(1);
  });

  it("claims only what it has whenever it is stopped, and says where the time went", async () => {
    const rules = ["each left: exactly 1", "each right: total weight 100 to 104", LEAST_COST];
    const problem = problemOf(pairs, rules);
    let parts = [];
    const onStatistics = (statistics) => ({ parts } = statistics);
    for (let steps = 1, status = "unknown"; status !== "optimal"; steps *= 2) {
      let left = steps;
      const signal = {
        get aborted() {
          return left-- < 1;
        },
      };
      ({ status } = await verified(problem, { signal, onStatistics }));
    }
    expect(parts.find(({ part }) => part === "budgets: tree").calls).toBeGreaterThan(1);
    expect(parts.reduce((sum, { solutions }) => sum + solutions, 0)).toBeGreaterThan(0);
    expect(parts.every(({ seconds }) => seconds > 0)).toBe(true);
  });
});
