import { verify } from "@exact-matching/certificate";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateBest } from "@exact-matching/oracle";
import { expect, test } from "vitest";
import { optimize } from "./optimize.ts";
import { poolProblem, randomPool } from "./pools.fixture.ts";

const withoutHighs = { loadHighs: () => Promise.reject(new Error("not needed")) };

/** Solves, checks the certificate, and adds the nodes and steps of its refutations. */
async function proved(problem, options) {
  const result = await optimize(problem, options);
  expect(verify(problem, JSON.parse(JSON.stringify(result)))).toMatchObject({ accepted: true });
  const { infeasible, goals = [] } = result.certificate;
  const nodes = infeasible ?? goals.flatMap((goal) => goal.refutation);
  const steps = nodes.flatMap((node) => node.steps);
  return { ...result, nodes, steps, cuts: steps.filter(({ rule }) => rule === "cut") };
}

/** Everyone can be paired with everyone, at their distance in the plane. */
function completeRows(count, seed) {
  const random = seededRandom(seed);
  const points = Array.from({ length: count }, () => [random(1000), random(1000)]);
  return points.flatMap(([x, y], one) =>
    points.slice(0, one).map((point, other) => ({
      left: `p${one}`,
      right: `p${other}`,
      cost: Math.round(Math.hypot(x - point[0], y - point[1])),
      mixed: (one + other) % 2,
      met: +(random(4) === 0),
    })),
  );
}

test("small pools of every kind agree with enumeration", async () => {
  const seen = { infeasible: 0, oddSets: 0, cuts: 0, branches: 0 };
  for (let seed = 0; seed < 130; seed++) {
    const problem = randomPool(seed, 8, 3);
    const { status, certificate, nodes, steps, cuts } = await proved(problem);
    const best = enumerateBest(problem);
    expect([seed, status, certificate.goals?.map(({ bound }) => bound)]).toEqual([
      seed,
      best ? "optimal" : "infeasible",
      best?.values,
    ]);
    seen.infeasible += +!best;
    seen.oddSets += +steps.some(({ oddSets }) => oddSets);
    seen.cuts += +(cuts.length > 0);
    seen.branches += +(nodes.length > problem.goals.length);
  }
  for (const times of Object.values(seen)) expect(times).toBeGreaterThan(2);
});

test("a pool that is priced is proved by one bound with nested odd sets", async () => {
  const problem = poolProblem(completeRows(120, 1), [
    "each name: exactly 1",
    "minimize total cost",
  ]);
  const { status, steps } = await proved(problem, withoutHighs);
  expect([status, steps.length]).toEqual(["optimal", 1]);
  const { from, to } = steps[0].oddSets;
  expect(from.some((first, set) => first < to[set - 1])).toBe(true);
});

test("an odd pool keeps its most pairs and a quota without a linear program", async () => {
  const problem = poolProblem(completeRows(61, 2), [
    "at least 14 where met = 1",
    "minimize total cost",
  ]);
  const { status, pairs, unmatched } = await proved(problem, withoutHighs);
  expect([status, pairs.length, unmatched.left.length]).toEqual(["optimal", 30, 1]);
});

test("Tutte's obstacle refutes a pool that halves of pairs would satisfy", async () => {
  const rows = ["a", "b", "c"].flatMap((knot) =>
    [0, 1, 2].flatMap((at) => [
      { left: knot + at, right: knot + ((at + 1) % 3) },
      { left: knot + at, right: "hub" },
    ]),
  );
  const { status, steps } = await proved(poolProblem(rows, ["each name: exactly 1"]));
  expect([status, steps.length, steps[0].oddSets.from.length]).toEqual(["infeasible", 1, 3]);
});

test("an odd number of ends is refuted by one cut", async () => {
  const problem = poolProblem(completeRows(31, 3), ["each name: exactly 3", "minimize total cost"]);
  const { status, nodes } = await proved(problem);
  expect([status, nodes.length]).toEqual(["infeasible", 1]);
});

test.each([1, 2, 3])(
  "parity refutes an odd quota between even groups, with %i each",
  async (partners) => {
    const rules = [
      `each name: exactly ${partners}`,
      "exactly 7 where mixed = 1",
      "minimize total cost",
    ];
    const { status, nodes } = await proved(poolProblem(completeRows(40, 4), rules));
    expect(status).toBe("infeasible");
    expect(nodes.length).toBeLessThanOrEqual(3);
  },
);

test("in an odd pool, a quota's parity decides which group leaves someone out", async () => {
  const rows = completeRows(61, 5);
  for (const quota of [4, 5]) {
    const problem = poolProblem(rows, [`exactly ${quota} where mixed = 1`, "minimize total cost"]);
    const { status, unmatched, nodes } = await proved(problem);
    expect([status, unmatched.left[0].slice(1) % 2]).toEqual(["optimal", quota % 2]);
    expect(nodes.length).toBeLessThan(40);
  }
});

test("two quotas on one partner each need no odd set as a cut", async () => {
  const quotas = ["at most 6 where mixed = 1", "at least 22 where met = 1"];
  const problem = poolProblem(completeRows(80, 6), [
    "each name: exactly 1",
    ...quotas,
    "minimize total cost",
  ]);
  const { status, limits, steps, cuts } = await proved(problem);
  expect([status, limits[1].most, limits[2].least, cuts.length]).toEqual(["optimal", 6, 22, 0]);
  expect(steps.some(({ oddSets }) => oddSets)).toBe(true);
});

test("two quotas that fail only together are refuted by their multipliers", async () => {
  const rows = completeRows(40, 7).map((row) => ({ ...row, met: row.met & row.mixed }));
  const quotas = ["at most 6 where mixed = 1", "at least 8 where met = 1"];
  const { status, nodes } = await proved(
    poolProblem(rows, ["each name: exactly 1", ...quotas, "minimize total cost"]),
  );
  expect([status, nodes.length]).toEqual(["infeasible", 1]);
});

test("several partners each are settled by cuts, with little branching", async () => {
  for (const partners of [2, 3]) {
    const rules = [`each name: exactly ${partners}`, "minimize total cost"];
    const { status, nodes, cuts } = await proved(poolProblem(completeRows(90, 8), rules));
    expect(status).toBe("optimal");
    expect(cuts.length).toBeGreaterThan(0);
    expect(nodes.length).toBeLessThan(10);
  }
});

test.each([
  ["each name: at most 2", "maximize total cost"],
  ["each name: 1 to 3", "minimize total cost"],
  ["each name: at most 2", "at most 150 where met = 1", "minimize total cost"],
])(
  "a large pool with several partners starts from a flow and a matching: %s, %s",
  async (...rules) => {
    const random = seededRandom(rules.length);
    const rows = Array.from({ length: 2400 }, (_, at) => ({
      left: `p${at % 600}`,
      right: `p${(at + 1 + random(599)) % 600}`,
      cost: random(1000),
      met: +(random(3) === 0),
    }));
    const parts = [];
    const onStatistics = (statistics) => parts.push(...statistics.parts);
    const { status } = await proved(poolProblem(rows, rules), { onStatistics });
    expect(status).toBe("optimal");
    expect(parts.map(({ part }) => part)).toContain("several partners");
  },
);
