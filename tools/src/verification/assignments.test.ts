import { optimize } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import {
  describeProblem,
  describeSelection,
  goalValue,
  inUnits,
  loosened,
  withOnly,
} from "@exact-matching/core/internal/problem";
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { enumerateBest, enumerateSolutions } from "@exact-matching/oracle";
import { beforeAll, expect, it } from "vitest";
import { buildDraft, smallProblem } from "../generators/problems.ts";

const solved = [];
const hasSolution = (problem) => !enumerateSolutions(problem).next().done;

beforeAll(async () => {
  for (let seed = 0; seed < 200; seed++) {
    const draft = smallProblem({ seed });
    const { problem } = buildDraft(draft);
    solved.push({ draft, problem, result: JSON.parse(JSON.stringify(await optimize(problem))) });
  }
});

it("the proofs reach every kind of step, and hold for the rows in another order", () => {
  const random = seededRandom(1);
  const seen = new Set();
  for (const { draft, result } of solved) {
    const tables = draft.tables.map((table) => shuffle([...table], random));
    const { problem } = buildDraft({ ...draft, tables, pairs: shuffle([...draft.pairs], random) });
    expect(verify(problem, result)).toMatchObject({ accepted: true });
    const { infeasible = [], goals = [] } = result.certificate;
    for (const { steps, branch } of [
      ...infeasible,
      ...goals.flatMap(({ refutation }) => refutation),
    ]) {
      if (branch) seen.add("pair" in branch ? "branch on a pair" : "branch on a row");
      for (const { rule, oddSets } of steps) seen.add(oddSets ? "odd sets" : rule);
    }
  }
  expect([...seen].sort()).toEqual([
    "bound",
    "branch on a pair",
    "branch on a row",
    "cut",
    "odd sets",
  ]);
});

/** The result with other pairs, called optimal, and everything but the refutations brought into line. */
function passedOff(problem, result, selection) {
  const values = problem.goals.map((goal) => goalValue(goal, selection));
  const goals = problem.goals.map((goal, at) => {
    const value = inUnits(goal, values[at]);
    return { goal: problem.rules[goal.rule], value, bound: value };
  });
  const proofs = result.certificate.goals.map((proof, at) => ({ ...proof, bound: values[at] }));
  return {
    ...result,
    ...describeProblem(problem),
    ...describeSelection(problem, selection),
    goals,
    tie: undefined,
    certificate: { goals: proofs },
  };
}

it("no worse solution is accepted as optimal", () => {
  let tried = 0;
  for (const { problem, result } of solved.filter(({ result }) => result.pairs)) {
    const best = String(enumerateBest(problem).values);
    let left = 10;
    for (const { selection, values } of enumerateSolutions(problem)) {
      if (left-- === 0) break;
      expect(verify(problem, passedOff(problem, result, selection)).accepted).toBe(
        String(values) === best,
      );
      tried += +(String(values) !== best);
    }
  }
  expect(tried).toBeGreaterThan(200);
});

it("no result is accepted against a changed table that makes it false", () => {
  const random = seededRandom(2);
  const falsified = { optimal: 0, infeasible: 0 };
  for (const { draft, problem: before, result } of solved) {
    const { selection } =
      [...enumerateSolutions(before)].find(
        ({ selection }) =>
          JSON.stringify(describeSelection(before, selection).pairs) ===
          JSON.stringify(result.pairs),
      ) ?? {};
    for (let change = 0; change < 3; change++) {
      const pairs = draft.pairs.map((pair) =>
        random(3)
          ? pair
          : {
              ...pair,
              cost: pair.cost + random(7) - 3,
              weight: pair.weight + random(7) - 3,
              flag: random(2),
            },
      );
      const { problem } = buildDraft({ ...draft, pairs });
      const best = enumerateBest(problem);
      const claim =
        selection && problem.pairCount === before.pairCount
          ? passedOff(problem, result, selection)
          : result;
      const isTrue = claim.pairs
        ? best && String(best.values) === String(claim.certificate.goals.map(({ bound }) => bound))
        : !best;
      if (isTrue) continue;
      falsified[result.status]++;
      expect(verify(problem, claim).accepted).toBe(false);
      expect(verify(problem, result).accepted).toBe(false);
    }
  }
  expect(falsified.optimal).toBeGreaterThan(50);
  expect(falsified.infeasible).toBeGreaterThan(5);
});

it("each conflict is infeasible and minimal, and each limit's repair is the nearest there is", () => {
  let repaired = 0;
  for (const { problem: whole, result } of solved.filter(({ result }) => !result.pairs)) {
    const { conflict, minimal, repairs, certificate } = result;
    const problem = withOnly(whole, conflict);
    expect([minimal, hasSolution(problem)]).toEqual([true, false]);
    for (const rule of conflict) {
      expect(
        hasSolution(
          withOnly(
            problem,
            conflict.filter((other) => other !== rule),
          ),
        ),
      ).toBe(true);
      expect(repairs.map((repair) => repair.rule)).toContain(rule);
    }
    for (const [at, repair] of repairs.entries()) {
      const { by } = certificate.repairs[at];
      expect([by - 1, by].map((amount) => hasSolution(loosened(problem, repair, amount)))).toEqual([
        false,
        true,
      ]);
      repaired += +(by > 1);
    }
  }
  expect(repaired).toBeGreaterThan(10);
});
