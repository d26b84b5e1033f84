import { describe, expect, test } from "vitest";
import { verify } from "../verify.ts";
import { bound, changed, infeasible, poolOf, problemOf, solved } from "./problems.fixture.ts";

const INF = Infinity;
const proof = (...steps) => [{ steps: steps.map((terms) => bound(terms)) }];

describe("a solution", () => {
  // One of four pairs. The first two tie in cost, and the second scores more.
  const problem = problemOf(
    4,
    [["one", [[1, [1, 1, 1, 1], 1]]]],
    [
      ["minimize cost", [10, 10, 11, 20]],
      ["maximize score", [1, 2, 9, 9]],
    ],
  );
  const first = [10, proof({ 0: 10, 1: -1 })];
  const second = [2, proof({ 0: 10, 1: -1 }, { 0: -2, 2: 1 })];
  const optimal = solved(problem, "optimal", [1], [first, second]);

  test("is accepted, with what was shown", () => {
    expect(verify(problem, optimal).established).toEqual([
      "Every limit holds for the 1 pair listed.",
      '"minimize cost": the value is 10, and no solution has less than 10.',
      '"maximize score": the value is 2, and no solution with the earlier goals\' values has more than 2.',
    ]);
  });

  test.each([
    ["version", 1, /^version/],
    ["status", "good", /^status/],
    ["pool", true, /^pool/],
    ["rules.0", "two", /^rules\[0\]/],
    ["rules.3", "more", /^rules: must have length 3/],
    ["empty", 0, /^empty/],
    ["rounded", [{ rule: "minimize total cost", unit: 1 }], /^rounded/],
    ["goals.2", {}, /^goals: must have length 2/],
    ["goals.0.goal", "maximize cost", /^goals\[0\].goal/],
    ["goals.0.value", 9, /^goals\[0\].value/],
    ["goals.0.bound", 11, /^goals\[0\].bound/],
    ["goals.1.bound", null, /^goals\[1\].bound/],
    ["pairs", null, /^pairs/],
    ["pairs", [], /breaks "one", with 0/],
    ["pairs.1", { left: "a0", right: "b" }, /breaks "one", with 2/],
    ["pairs.1", { left: "a1", right: "b" }, /repeats a pair/],
    ["pairs.0.left", "a", /no such pair/],
    ["pairs.0.right", "a", /no such pair/],
    ["pairs.0", { left: "a0", right: "b", alternative: 1 }, /no such pair/],
    ["unmatched.left.0", "a1", /^unmatched.left\[0\]/],
    ["limits.0.nearest.value", 0, /^limits\[0\].nearest.value/],
    ["certificate.goals.1.refutation", proof({ 0: -2, 2: 1 }), /reaches no contradiction/],
  ])("is rejected with %s changed to %j", (path, value, reason) => {
    expect(verify(problem, changed(optimal, path, value)).reason).toMatch(reason);
  });

  test("that is one unit from the best has no proof", () => {
    const reason = (pairs, proofs) =>
      verify(problem, solved(problem, "optimal", pairs, proofs)).reason;
    expect(reason([2], [[11, first[1]], second])).toMatch(
      /goals\[0\].refutation.*no contradiction/,
    );
    expect(reason([0], [first, [1, second[1]]])).toMatch(/goals\[1\].refutation.*no contradiction/);
    expect(reason([0], [first, second])).toMatch(/more than 0 per cent/);
  });

  test("is approximate only within its gap", () => {
    const near = solved(problem, "approximate", [2], [first, [9, proof({ 0: -9, 2: 1 })]]);
    const reason = (gap) => verify(problem, { ...near, gap }).reason;
    expect(reason(9.1)).toBeUndefined();
    expect(reason(9)).toMatch(/more than 9 per cent/);
    for (const gap of [undefined, -1, "10", INF]) expect(reason(gap)).toMatch(/^gap/);
  });

  test("of a stopped run is checked as far as it goes", () => {
    const stopped = solved(problem, "unknown", [3], [first, null]);
    expect(verify(problem, stopped).established).toHaveLength(3);
    expect(verify(problem, changed(stopped, "pairs", [])).accepted).toBe(false);
    expect(verify(problem, changed(stopped, "goals.1.bound", 9)).accepted).toBe(false);

    const none = { ...infeasible(problem, undefined, {}, stopped.certificate), status: "unknown" };
    expect(verify(problem, changed(none, "goals.0.bound", 10)).established).toEqual([
      '"minimize cost": no solution has less than 10.',
    ]);
    expect(verify(problem, changed(none, "goals.1.bound", 2)).reason).toMatch(/earlier goals/);
    expect(verify(problem, changed(none, "goals.0.value", 10)).reason).toMatch(/value/);
    expect(verify(problem, changed(none, "limits", [])).reason).toMatch(/^limits/);
  });

  test("with rounded values says so", () => {
    const goals = [{ ...problem.goals[0], rounded: true }, problem.goals[1]];
    const rounded = { ...problem, goals };
    expect(verify(rounded, optimal).reason).toMatch(/^rounded/);
    expect(
      verify(rounded, solved(rounded, "optimal", [1], [first, second])).established.at(-1),
    ).toMatch(/rounded to 1/);
  });

  test("names a pool's pairs either way round, and alternatives by number", () => {
    const pool = poolOf(
      [1, 1, 1],
      [
        [0, 1],
        [0, 1],
        [1, 2],
      ],
      0,
      ["minimize cost", [1, 2, 3]],
    );
    const result = solved(pool, "unknown", [1], [null]);
    expect(
      verify(pool, changed(result, "pairs.0", { left: "n1", right: "n0", alternative: 1 }))
        .accepted,
    ).toBe(true);
    expect(verify(pool, changed(result, "pairs.0.alternative", 0)).reason).toMatch(/value/);
    expect(verify(pool, changed(result, "pairs.0.alternative", 2)).reason).toMatch(/no such pair/);
    expect(verify(pool, changed(result, "pairs.1", { left: "n1", right: "n2" })).reason).toMatch(
      /for "n1", with 2/,
    );
  });

  test("may list its pairs in any order, but none twice", () => {
    const some = problemOf(3, [
      ["first", [[0, [1, 0, 0], 0]]],
      ["any", [[0, [1, 1, 1], 3]]],
    ]);
    const named = (...pairs) => pairs.map((pair) => ({ left: `a${pair}`, right: "b" }));
    const result = solved(some, "optimal", [1, 2], []);
    expect(verify(some, { ...result, pairs: named(2, 1) }).accepted).toBe(true);
    expect(verify(some, { ...result, pairs: named(2, 0) }).reason).toMatch(/breaks "first"/);
    expect(verify(some, { ...result, pairs: named(2, 1, 2) }).reason).toMatch(/repeats/);
  });

  test("whose sum is not exact is rejected", () => {
    const large = Array(5).fill(2 ** 51);
    const wide = problemOf(5, [["sum", [[0, large, INF]]]]);
    expect(verify(wide, solved(wide, "optimal", [0, 1, 2, 3, 4], [])).reason).toMatch(/breaks/);
  });
});

describe("a conflict", () => {
  const problem = problemOf(4, [
    [
      "needs",
      [
        [1, [1, 0, 0, 0], 1],
        [1, [0, 1, 0, 0], 1],
        [1, [0, 0, 1, 1], 1],
      ],
    ],
    ["budget", [[-INF, [3, 3, 0, 0], 3]]],
    ["other", [[0, [0, 0, 0, 1], 0]]],
  ]);
  const result = infeasible(
    problem,
    proof({ 0: 3, 1: 3, 3: -1 }),
    {
      conflict: ["needs", "budget"],
      minimal: true,
      culprits: [{ rule: "needs", side: "lower", groups: ["g0", "g1"], total: 2 }],
      repairs: [
        { rule: "budget", side: "upper", by: 3, atMost: 6 },
        { rule: "needs", side: "lower", by: 1, atLeast: 0 },
      ],
    },
    {
      spared: [[], [0, 1, 3]],
      repairs: [
        { by: 3, pairs: [0, 1, 2], refutation: proof({ 0: 3, 1: 3, 3: -1 }) },
        { by: 1, pairs: [] },
      ],
    },
  );

  test("is accepted with all that it says, or with less", () => {
    expect(verify(problem, result).established).toHaveLength(4);
    const bare = infeasible(problem, result.certificate.infeasible, { minimal: false });
    expect(verify(problem, bare).established).toEqual(["No choice of pairs keeps all the rules."]);
  });

  test.each([
    ["pairs", [], /^pairs/],
    ["conflict", ["needs"], /no bound/],
    ["conflict.2", "unheard of", /^conflict\[2\]/],
    ["conflict.2", "other", /spared\[1\]: breaks "other"/],
    ["minimal", 1, /^minimal/],
    ["certificate.spared.0", [0, 1], /breaks "budget"/],
    ["certificate.spared.1", [0, 1], /breaks "needs" for "g2"/],
    ["certificate.spared.1", [0, 1, 4], /from 0 to 3/],
    ["culprits.0", { rule: "needs", side: "lower", groups: ["g0"], total: 1 }, /no bound/],
    ["culprits.0.side", "upper", /no bound/],
    ["culprits.0.total", 3, /total/],
    ["culprits.0.groups.2", "nobody", /groups/],
    ["culprits.0.rule", "other", /rule/],
    ["repairs.0.by", 2, /by/],
    ["repairs.0.atMost", 5, /atMost/],
    ["repairs.0.atLeast", 0, /atLeast/],
    ["repairs.0.rule", "other", /rule/],
    ["certificate.repairs.0.pairs", [0, 2], /breaks "needs"/],
    ["certificate.repairs.0.refutation", undefined, /refutation/],
  ])("is rejected with %s changed to %j", (path, value, reason) => {
    expect(verify(problem, changed(result, path, value)).reason).toMatch(reason);
  });

  test.each([
    [2, /breaks "budget"/],
    [4, /no contradiction/],
  ])("is not repaired by %i", (by, reason) => {
    const claim = changed(result, "repairs.0", {
      rule: "budget",
      side: "upper",
      by,
      atMost: 3 + by,
    });
    expect(verify(problem, changed(claim, "certificate.repairs.0.by", by)).reason).toMatch(reason);
  });

  test("may be one row whose bounds cross", () => {
    const row = (lower) =>
      problemOf(1, [
        [
          "half",
          [
            [0, [1], 1],
            [lower, [1], 0],
          ],
        ],
      ]);
    expect(verify(row(1), infeasible(row(1), [{ steps: [] }])).accepted).toBe(true);
    expect(verify(row(0), infeasible(row(0), [{ steps: [] }])).accepted).toBe(false);
  });
});

test.each([
  ["leftNames", ["b", "a"], /ascending/],
  ["left", Int32Array.of(1, 0), /out of order/],
  ["left", [0, 1], /Int32Arrays/],
  ["pool", true, /one list/],
  ["assumed", [7], /assumed/],
  ["limits", [{}], /limit 0/],
  [
    "goals",
    [
      {
        rule: 0,
        decimals: 0,
        rounded: false,
        maximize: true,
        coefficient: Float64Array.of(0.5, 1),
      },
    ],
    /goal 0/,
  ],
])("a problem with %s = %j is the caller's mistake", (key, value, reason) => {
  const problem = { ...problemOf(2, [["one", [[1, [1, 1], 1]]]]), [key]: value };
  expect(() => verify(problem, {})).toThrow(reason);
});
