import { solveProblemIlp } from "@exact-matching/oracle";
import { describe, expect, it, vi } from "vitest";
import { openingModel, withCost } from "./goals/goal-models.ts";
import { ProofWriter } from "./model/proof-writer.ts";
import { optimize } from "./optimize.ts";
import {
  densePairs,
  ONE_TO_ONE,
  parityPairs,
  problemOf,
  range,
  THREE_WAYS,
  valuesOf,
  verified,
  withoutHighs,
} from "./problems.fixture.ts";
import { isWorthPricing } from "./relaxation/pricing/core.ts";

const LEAST_COST = "minimize total cost";
const noHighs = { loadHighs: withoutHighs };

async function expectOptimum(problem, options) {
  const result = await verified(problem, options);
  expect(result.status).toBe("optimal");
  expect(valuesOf(result)).toEqual((await solveProblemIlp(problem)).values);
  return result;
}

describe("with enough pairs to need pricing, it agrees with GLPK", () => {
  const pairs = densePairs(35, 80, 1);
  function pricedProblem(rules) {
    const problem = problemOf(pairs, rules);
    const model = withCost(openingModel(problem, new ProofWriter()), problem.goals[0]);
    expect(isWorthPricing(model, false)).toBe(true);
    return problem;
  }

  it.each([
    ["nothing stated but the goal", [LEAST_COST]],
    [
      "loads and a senior for each",
      [
        "each left: exactly 3",
        "each left: at least 1 where role = senior",
        "each right: 1 to 2",
        LEAST_COST,
      ],
    ],
    [
      "teams",
      [
        "each left: exactly 1",
        "each team: 5 to 7",
        "none where cost < 2",
        "all where left = a1 and right = b1",
        LEAST_COST,
      ],
    ],
    [
      "three goals",
      ["each team: at most 5", "minimize count where cost > 1", "maximize total weight"],
    ],
  ])("on a flow, with one node for each goal and no HiGHS: %s", async (_, rules) => {
    const { certificate } = await expectOptimum(pricedProblem(rules), noHighs);
    expect(certificate.goals.map(({ refutation }) => refutation.length)).toEqual(
      certificate.goals.map(() => 1),
    );
  });

  it.each([
    ["exactly 4 where flag = 1"],
    ["at least 27 where flag = 1"],
    ["total weight at most 200"],
    ["total weight 1201 to 1203"],
  ])("with one crossing row, and no HiGHS: %s", (rule) =>
    expectOptimum(pricedProblem(["each left: exactly 1", rule, LEAST_COST]), noHighs),
  );

  it.each([
    [["at most 5 where flag = 1", "total weight at most 300"]],
    [["each team: total weight at most 60", "each left: at most 1"]],
  ])("with several: %j", (rules) =>
    expectOptimum(pricedProblem(["each left: exactly 1", ...rules, LEAST_COST])),
  );
});

it("cuts budgets that overlap, with complements", async () => {
  const rules = [
    "each left: exactly 3",
    ...range(8).map((at) => `total weight at most ${330 - 25 * at} where cost >= ${3 * at}`),
    "each right: 0 to 3",
    LEAST_COST,
  ];
  const { certificate } = await expectOptimum(problemOf(densePairs(6, 12, 7), rules));
  const steps = certificate.goals[0].refutation.flatMap((node) => node.steps);
  expect(steps.some(({ complemented }) => complemented?.length > 0)).toBe(true);
});

it("meets a quota among costs that all tie", async () => {
  const problem = problemOf(densePairs(80, 80, 2, 1), ["exactly 17 where flag = 1", LEAST_COST]);
  expect(valuesOf(await verified(problem, noHighs))).toEqual([80, 0]);
});

describe("a count that is always even", () => {
  const pairs = parityPairs(120, 3);
  const solve = (...rules) => verified(problemOf(pairs, [...rules, LEAST_COST]), noHighs);

  it("makes an odd quota the even one below it", async () => {
    const [odd, even] = await Promise.all(
      [41, 40].map((k) => solve(...ONE_TO_ONE, `at most ${k} where flag = 1`)),
    );
    expect(valuesOf(odd)).toEqual(valuesOf(even));
  });

  it("cannot be odd, and its neighbours are the repairs", async () => {
    const { status, repairs } = await solve(...ONE_TO_ONE, "exactly 41 where flag = 1");
    expect(status).toBe("infeasible");
    expect(repairs.slice(0, 2)).toMatchObject([{ atLeast: 40 }, { atMost: 42 }]);
  });

  it("can be odd with one pair fewer", async () => {
    expect(valuesOf(await solve("exactly 41 where flag = 1"))[0]).toBe(119);
  });
});

it("follows a chain whose distances pass 2^30", async () => {
  const pairs = range(2000).flatMap((at) => [
    { left: `a${at}`, right: `b${at}`, cost: 999_999 },
    ...(at > 0 ? [{ left: `a${at}`, right: `b${at - 1}`, cost: 1 }] : []),
  ]);
  const result = await verified(problemOf(pairs, [...ONE_TO_ONE, LEAST_COST]), noHighs);
  expect(valuesOf(result)).toEqual([2000 * 999_999]);
});

describe("on a problem that needs a search", () => {
  const rules = [...ONE_TO_ONE, "total weight 299 to 301", LEAST_COST];
  const pairs = densePairs(25, 25, 4, 1000);
  const problem = problemOf(pairs, rules);

  it("gives the same result again, and for the rows in another order", async () => {
    const result = await verified(problem);
    expect(result.certificate.goals[0].refutation.length).toBeGreaterThan(1);
    expect(await optimize(problemOf(pairs.toReversed(), rules))).toEqual(result);
  });

  it("stops within a gap, and proves it", async () => {
    const { status, gap, goals } = await verified(problem, { gap: 20 });
    const [best] = valuesOf(await optimize(problem));
    expect([status, gap]).toEqual(["approximate", 20]);
    expect(goals[0].bound).toBeLessThanOrEqual(best);
    expect(goals[0].value).toBeGreaterThanOrEqual(best);
  });

  it("claims only what it has, whenever it is stopped", async () => {
    const problem = problemOf(pairs, [...ONE_TO_ONE, "total weight at most 301", LEAST_COST]);
    const seen = new Set();
    for (let steps = 0; !seen.has("optimal"); steps += 1 + (steps >> 3)) {
      let left = steps;
      const signal = {
        get aborted() {
          return left-- < 1;
        },
      };
      const { status, stopped, pairs, goals } = await verified(problem, { signal });
      if (status === "unknown") expect(stopped).toBe("aborted");
      seen.add(
        status === "unknown" ? `pairs ${pairs !== null}, bound ${goals[0].bound !== null}` : status,
      );
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(["pairs false, bound false", "pairs true, bound true"]),
    );
    expect(await verified(problem, { timeLimit: 0 })).toMatchObject({
      status: "unknown",
      stopped: "time-limit",
    });
  });

  it("reports its gap while it works", async () => {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => 100 * now++);
    const seen = [];
    await optimize(problem, { onProgress: (progress) => seen.push(progress) });
    clock.mockRestore();
    const { goal, value, bound, gap } = seen.find((progress) => progress.gap > 0);
    expect(goal).toBe(LEAST_COST);
    expect(gap).toBeCloseTo((100 * (value - bound)) / value);
  });
});

it("settles a few quotas at once without HiGHS", async () => {
  const quotas = [
    "at most 4 where flag = 1",
    "at least 12 where weight < 10",
    "at most 2 where weight > 40",
  ];
  const problem = problemOf(densePairs(20, 20, 2), [...ONE_TO_ONE, ...quotas, LEAST_COST]);
  const result = await verified(problem, { loadHighs: withoutHighs });
  expect(valuesOf(result)).toEqual((await solveProblemIlp(problem)).values);
});

it("says in one line that HiGHS could not be loaded", async () => {
  const problem = problemOf(densePairs(24, 8, 3), THREE_WAYS);
  await expect(
    optimize(problem, { loadHighs: () => Promise.reject(new Error("gone")) }),
  ).rejects.toThrow(/could not be loaded: gone$/);
});

it("says that HiGHS ran out of memory, and loads it anew for the next problem", async () => {
  const problem = problemOf(densePairs(24, 8, 3), THREE_WAYS);
  const createModel = () => {
    throw new WebAssembly.RuntimeError("Aborted(). Build with -sASSERTIONS for more info.");
  };
  const loadHighs = vi.fn(async () => ({ createModel }));
  for (const _ of range(2))
    await expect(optimize(problem, { loadHighs })).rejects.toMatchObject({
      name: "LimitError",
      message: expect.stringContaining("memory of HiGHS"),
    });
  expect(loadHighs).toHaveBeenCalledTimes(2);
});

it.each([[{ gap: -1 }], [{ gap: "1" }], [{ loadHighs: 1 }], [{ timeLimit: -1 }]])(
  "refuses the options %j",
  async (options) => {
    await expect(optimize(problemOf(densePairs(1, 1, 1), []), options)).rejects.toThrow(
      /^optimize: /,
    );
  },
);
