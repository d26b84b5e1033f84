import { optimize } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import { assign, tradeoff } from "@exact-matching/engine";
import { solveProblemIlp, writeLp } from "@exact-matching/oracle";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import loadHighs from "highs";
import { describe, expect, it } from "vitest";
import { compare, fixed, Meaning, mixture, NUMBERS, selectionsOf } from "./wishes.fixture.ts";

const seeds = (count) => Array.from({ length: count }, (_, seed) => 1 + seed);

async function solved(mixed, options) {
  const { pool, rows, rules } = mixed;
  const { problem } = buildProblem(tableFromObjects(rows), rules, { pool });
  const result = JSON.parse(JSON.stringify(await optimize(problem, options)));
  const about = JSON.stringify({ rules, rows });
  expect(verify(problem, result), about).toMatchObject({ accepted: true });
  return { problem, result, about };
}

/** The rules' meanings, and every solution with its values, best first. */
function enumerate({ rows, limits, goals }, { rounded = [] } = {}) {
  const meaningOf = (rule) =>
    new Meaning(rule, rows, rounded.find((own) => own.rule === rule.text)?.unit);
  const [hard, soft] = [limits.map(meaningOf), goals.map(meaningOf)];
  const selections = selectionsOf(rows);
  const solutions = selections
    .filter((selection) => hard.every((limit) => limit.holds(selection)))
    .map((selection) => ({ selection, values: soft.map((goal) => goal.value(selection)) }))
    .sort((one, other) => compare(goals, one.values, other.values));
  return { hard, selections, solutions };
}

function expectTrueConflict(
  { conflict, minimal, repairs, rounded = [] },
  { hard, selections },
  about,
) {
  const canHold = (rules, moved) =>
    selections.some((selection) =>
      hard.every((limit) => {
        const shift = moved?.rule === limit.rule.text ? moved.shift : [];
        return !rules.includes(limit.rule.text) || limit.holds(selection, ...shift);
      }),
    );
  expect(canHold(conflict), about).toBe(false);
  for (const spared of minimal ? conflict : []) {
    expect(canHold(conflict.filter((rule) => rule !== spared)), `${spared} in ${about}`).toBe(true);
  }
  for (const { rule, side, by } of repairs) {
    const moved = (step) => ({
      rule,
      shift: [side === "upper" ? 0n : step, side === "lower" ? 0n : step],
    });
    // Bounds are rounded inwards to the rule's unit, so the true change may be less by up to one unit.
    const unit = fixed(rounded.find((own) => own.rule === rule)?.unit ?? 1);
    expect(
      canHold(conflict, moved(fixed(by) + (rounded.length > 0 ? unit : 0n))),
      `${rule} in ${about}`,
    ).toBe(true);
    if (fixed(by) > unit)
      expect(canHold(conflict, moved(fixed(by) - 2n * unit)), `${rule} in ${about}`).toBe(false);
  }
}

async function expectAgreement(mixed) {
  const { result, about } = await solved(mixed);
  const truth = enumerate(mixed, result);
  const [best, second] = truth.solutions;
  expect(result.status, about).toBe(best ? "optimal" : "infeasible");
  if (best)
    expect(
      result.goals.map(({ value }) => fixed(value)),
      about,
    ).toEqual(best.values);
  else expectTrueConflict(result, truth, about);
  const isTied = !!second && compare(mixed.goals, best.values, second.values) === 0;
  if (!isTied) expect(result.tie, about).toBeUndefined();
  return { result, isTied };
}

describe.each([
  ["on two sides", false],
  ["in a pool", true],
])("mixtures of all rules %s", (_, pool) => {
  it("have the values, the ties and the conflicts of enumeration", async () => {
    const seen = { optimal: 0, infeasible: 0, minimal: 0, tied: 0, said: 0 };
    for (const seed of seeds(200)) {
      const { result, isTied } = await expectAgreement(mixture(seed, { pool }));
      seen.tied += +isTied;
      seen.said += +!!result.tie;
      seen[result.status]++;
      seen.minimal += +!!result.minimal;
    }
    expect(seen.optimal).toBeGreaterThan(80);
    expect(seen.infeasible).toBeGreaterThan(20);
    expect(seen.said).toBeGreaterThan(0.95 * seen.tied);
    expect(seen.minimal).toBe(seen.infeasible);
  });

  it("say nothing false with long decimals, vast values and limits out of reach", async () => {
    for (const seed of seeds(150)) {
      await expectAgreement(mixture(seed, { pool, numbers: NUMBERS.strained, onlySums: true }));
    }
  });

  it("are rejected with a worse solution in place of the best", async () => {
    let tried = 0;
    for (const seed of seeds(80)) {
      const mixed = mixture(seed, { pool });
      const { problem, result, about } = await solved(mixed);
      const { solutions } = enumerate(mixed);
      const worse = solutions.find(
        ({ values }) => compare(mixed.goals, solutions[0].values, values) < 0,
      );
      if (!worse) continue;
      // Forcing that solution gives its true description, and its own proof that it is the best of its kind.
      const pins = mixed.rows.map(
        (row) =>
          `${worse.selection.has(row) ? "all" : "none"} where left = ${row.left} and right = ${row.right}`,
      );
      const { result: pinned } = await solved({ ...mixed, rules: [...mixed.rules, ...pins] });
      const description = {
        pairs: pinned.pairs,
        unmatched: pinned.unmatched,
        limits: pinned.limits.slice(0, -pins.length),
        goals: pinned.goals,
      };
      const goals = pinned.certificate.goals.map(({ bound }, at) => ({
        ...result.certificate.goals[at],
        bound,
      }));
      const forged = { ...result, ...description, tie: undefined, certificate: { goals } };
      expect(verify(problem, forged), about).toMatchObject({
        accepted: false,
        reason: expect.stringContaining("refutation"),
      });
      tried++;
    }
    expect(tried).toBeGreaterThan(25);
  });

  it("verify where there are too many pairs to enumerate", async () => {
    for (const seed of seeds(25)) {
      const { result, about } = await solved(mixture(seed, { pool, scale: 2 }));
      expect(["optimal", "infeasible"], about).toContain(result.status);
    }
  });

  it("stay within a gap, and verify", async () => {
    for (const seed of seeds(60)) {
      const mixed = mixture(seed, { pool });
      const { result, about } = await solved(mixed, { gap: 60 });
      expect(["optimal", "approximate", "infeasible"], about).toContain(result.status);
    }
  });

  it("have the same values in the integer program", async () => {
    for (const seed of seeds(60)) {
      const { problem, result, about } = await solved(mixture(seed, { pool }));
      const { status, values } = await solveProblemIlp(problem);
      expect(status, about).toBe(result.status);
      expect(values, about).toEqual(result.certificate.goals?.map(({ bound }) => bound) ?? null);
    }
  });

  it("have the same value when HiGHS reads the last goal from an LP file", async () => {
    const highs = await loadHighs();
    for (const seed of seeds(60)) {
      const { problem, result, about } = await solved(mixture(seed, { pool }));
      const values = result.goals.map(({ value }) => value);
      const held = result.pairs ? values.slice(0, -1) : [];
      const { Status, ObjectiveValue } = highs.solve([...writeLp(problem, { held })].join(""), {
        output_flag: false,
      });
      expect(Status.toLowerCase(), about).toBe(result.status);
      if (result.pairs) expect(ObjectiveValue, about).toBeCloseTo(values.at(-1), 4);
    }
  });

  it("trade two goals as enumeration does, and a point's rule leads to it", async () => {
    for (const seed of seeds(60)) {
      const whole = mixture(seed, { pool });
      if (whole.goals.length < 2) continue;
      const goals = whole.goals.slice(0, 2);
      const rules = [...whole.limits, ...goals].map(({ text }) => text);
      const front = [];
      for (const { values } of enumerate({ ...whole, goals }).solutions) {
        if (front.length === 0 || compare([goals[1]], [values[1]], [front.at(-1)[1]]) < 0)
          front.push(values);
      }
      const { points } = await tradeoff(whole.rows, rules, { pool });
      expect(
        points.map(({ values }) => values.map(fixed)),
        JSON.stringify(rules),
      ).toEqual(front);
      for (const { rule, values } of points.filter((point) => point.rule)) {
        const again = await assign(whole.rows, [...rules, rule], { pool });
        expect(
          again.goals.map(({ value }) => value),
          JSON.stringify([...rules, rule]),
        ).toEqual(values);
      }
    }
  });
});
