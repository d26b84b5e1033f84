import { solveProblemIlp } from "@exact-matching/oracle";
import { expect, it } from "vitest";
import { densePairs, problemOf, verified, withoutHighs } from "../problems.fixture.ts";

const pairs = densePairs(40, 12, 3);
const LIMITS = ["each left: exactly 1", "each right: at most 6", "each team: at most 10"];

it.each([
  [["balance count per right"]],
  [["balance count per team", "balance count per right"]],
  [["prefer each right: 4 to 5"]],
  [["prefer each right: at least 2 where flag = 1"]],
  [["maximize smallest count per right"]],
  [["minimize count where flag = 1", "minimize largest count per team"]],
  [["maximize distinct right where flag = 1"]],
])("%j leaves a flow a flow, with the integer program's values", async (wishes) => {
  const problem = problemOf(pairs, [...LIMITS, ...wishes, "minimize total cost"]);
  const { certificate } = await verified(problem, { loadHighs: withoutHighs });
  expect(certificate.goals.map(({ bound }) => bound)).toEqual(
    (await solveProblemIlp(problem)).values,
  );
  for (const { refutation } of certificate.goals) expect(refutation).toHaveLength(1);
});

it("finds the least largest cost by flows alone", async () => {
  const problem = problemOf(pairs, [...LIMITS, "minimize largest cost"]);
  const [{ value }] = (await verified(problem, { loadHighs: withoutHighs })).goals;
  const under = (most) =>
    solveProblemIlp(problemOf(pairs, [...LIMITS, `none where cost > ${most}`]));
  expect([(await under(value)).status, (await under(value - 1)).status]).toEqual([
    "optimal",
    "infeasible",
  ]);
});

it.each([
  [["each right: none or 4 to 5"]],
  [["minimize distinct right"]],
  [["maximize smallest total weight per team where flag = 1 and weight > 40"]],
  [["each team: mean weight at least 27"]],
])("%j needs a search, and has the integer program's values", async (wishes) => {
  const problem = problemOf(densePairs(18, 8, 5), [...LIMITS, ...wishes, "minimize total cost"]);
  const { certificate } = await verified(problem);
  expect(certificate.goals.map(({ bound }) => bound)).toEqual(
    (await solveProblemIlp(problem)).values,
  );
});

it("proves the worst-served group by its own best pairs, and finds a solution by exchanges", async () => {
  const rules = [
    "each left: exactly 3",
    "each right: exactly 3",
    "maximize smallest total cost per left",
  ];
  const wide = densePairs(30, 30, 1, 1000).map((pair) => ({
    ...pair,
    cost: pair.left === "a7" ? pair.cost * 0.8 : pair.cost,
  }));
  const best = wide
    .filter(({ left }) => left === "a7")
    .map(({ cost }) => cost)
    .sort((a, b) => b - a);
  const { goals, certificate } = await verified(problemOf(wide, rules), {
    loadHighs: withoutHighs,
  });
  expect(goals[0].value).toBeCloseTo(best[0] + best[1] + best[2]);
  expect(certificate.goals[0].refutation).toHaveLength(1);
});

it("takes a copy of a problem with wishes, unless a wish is not of its kind", async () => {
  const wishes = ["minimize largest cost", "balance count per right", "prefer each right: 4 to 5"];
  const problem = structuredClone(problemOf(pairs, [...LIMITS, ...wishes]));
  expect((await verified(problem)).status).toBe("optimal");
  problem.goals[1].wish.kind = "worst pair";
  await expect(verified(problem)).rejects.toThrow(/goal 1 must have/);
});
