import { describeGoal, firstRows, programOf } from "@exact-matching/core/internal/problem";
import { describe, expect, test } from "vitest";
import { verify } from "../verify.ts";
import { claimedBest, everyCase } from "./exhaustive.fixture.ts";
import { bound, changed, poolOf, problemOf, solved } from "./problems.fixture.ts";

const INF = Infinity;
const TWO = ["two", [[2, [1, 1, 1], 2]]];
const CHOICES = [
  [0, 1],
  [0, 2],
  [1, 2],
];

/** Two of three pairs. A goal is `[rule, coefficients]`, or `[rule, rows, kind]` for a wish. */
function choice(...goals) {
  const problem = problemOf(
    3,
    [TWO],
    goals.map(([rule, values, kind]) => [rule, kind ? [] : values]),
  );
  const wishOf = ([rule, rows, kind]) =>
    kind && { kind, over: problemOf(3, [[rule, rows]]).limits[0] };
  return {
    ...problem,
    goals: problem.goals.map((goal, at) => ({ ...goal, wish: wishOf(goals[at]) })),
  };
}

const free = (...rows) => rows.map((values) => [-INF, values, INF]);
const LARGEST = ["minimize largest", free([2, 3, -1]), "worst pair"];
const SMALLEST = ["maximize smallest", free([2, 3, 0], [0, 0, 4]), "worst group"];
const BALANCE = ["balance", free([1, 1, 0], [0, 0, 1]), "balance"];
const PREFER = ["prefer", [[7, [1, 2, 3], INF]], "prefer"];

describe("the best solutions are accepted, and no others", () => {
  test.each([
    [[LARGEST], [[0, 2]]],
    [[SMALLEST], [[1, 2]]],
    [[["maximize distinct", free([5, 6, 6]), "distinct"]], CHOICES.slice(0, 2)],
    [[["minimize distinct", free([5, 6, 6]), "distinct"]], [[1, 2]]],
    [[BALANCE], CHOICES.slice(1)],
    [[PREFER], [[1, 2]]],
    [[BALANCE, ["maximize total", [3, 2, 1]]], [[0, 2]]],
    [[["maximize total", [10, 0, 30]]], [[0, 2]]],
    [[BALANCE, ["minimize total", [10, 30, 0]]], [[0, 2]]],
    [[BALANCE, SMALLEST], [[1, 2]]],
    [[LARGEST, ["maximize total", [1, 5, 1]]], [[0, 2]]],
    [
      [
        ["minimize largest", free([2, 2, 2]), "worst pair"],
        ["minimize total", [3, 2, 1]],
      ],
      [[1, 2]],
    ],
  ])("for %j", (goals, best) => {
    const problem = choice(...goals);
    const verdicts = CHOICES.map((pairs) => verify(problem, claimedBest(problem, pairs)));
    expect(CHOICES.filter((_, at) => verdicts[at].accepted)).toEqual(best);
    for (const { reason } of verdicts.filter(({ accepted }) => !accepted))
      expect(reason).toMatch(/no contradiction/);
  });
});

test("a later bound is about the earlier goals' values, not about better ones", () => {
  const problem = choice(["minimize cost", [0, 0, 1]], ["maximize score", [1, 1, 0]]);
  const refutation = everyCase(problem, [
    [0, 1],
    [1, 1],
  ]);
  const result = solved(problem, "unknown", [0, 2], [null, [1, refutation]]);
  expect(verify(problem, result).accepted).toBe(true);
});

test.each([
  ["maximize score", [0, 1], 10],
  ["minimize cost", [0, 2], 40],
])("to %s, it is not enough that the next better value is out of reach", (rule, pairs, value) => {
  const problem = choice([rule, [10, 0, 30]]);
  const bothSides = [1, -1].map((multiplier) => [0, multiplier]);
  const result = solved(problem, "optimal", pairs, [[value, everyCase(problem, bothSides)]]);
  expect(verify(problem, result).reason).toMatch(/refutation.*no (bound|contradiction)/);
});

test("the row of a worst goal is empty, so it has no bound to cite", () => {
  const problem = choice(SMALLEST);
  const forged = changed(claimedBest(problem, [0, 2]), "certificate.goals.0.refutation", [
    { steps: [bound({ 3: 1 })] },
  ]);
  expect(verify(problem, forged).reason).toMatch(/row 3 .* no bound/);
});

describe("what a result says of groups", () => {
  const each = [
    [2, [1, 1, 0], 2],
    [0, [0, 0, 1], 1],
  ];
  const base = choice(SMALLEST, PREFER, ["prefer each", each, "prefer"]);
  const [sizes, means] = problemOf(3, [
    [
      "sizes",
      [
        [1, [0, 1, 1], 2],
        [1, [1, 0, 0], 1],
      ],
    ],
    [
      "means",
      [
        [2, [0, 2, 3], 4],
        [2, [2, 0, 0], 2],
      ],
    ],
  ]).limits;
  const problem = {
    ...base,
    limits: [...base.limits, { ...sizes, orNone: true }, { ...means, rule: 0, kind: "mean" }],
  };
  const goals = problem.goals.map((goal) => ({
    ...describeGoal(problem, goal, Int32Array.of(1, 2)),
    bound: null,
  }));
  const result = { ...solved(problem, "unknown", [1, 2], []), goals };

  test("is accepted as it is", () => {
    expect(verify(problem, result).accepted).toBe(true);
    expect(goals).toEqual([
      { goal: "maximize smallest", value: 3, bound: null, worst: ["g0"] },
      { goal: "prefer", value: 2, bound: null, missed: [{ value: 5, by: 2 }] },
      { goal: "prefer each", value: 1, bound: null, missed: [{ group: "g0", value: 1, by: 1 }] },
    ]);
  });

  test("leaves out those that are closed, and those that have no mean", () => {
    const [, sizes, means] = result.limits;
    expect(sizes).toMatchObject({ closed: ["g1"], least: 2, most: 2, atLower: 0, atUpper: 1 });
    expect(means).toMatchObject({ least: 2.5, most: 2.5, nearest: { group: "g0", value: 2.5 } });
    expect(means.closed).toBeUndefined();
  });

  test.each([
    ["goals.0.worst", ["g1"]],
    ["goals.0.worst", ["g0", "g1"]],
    ["goals.0.worst", undefined],
    ["goals.0.missed", []],
    ["goals.1.worst", []],
    ["goals.1.missed", []],
    ["goals.1.missed.0.group", "g0"],
    ["goals.1.missed.0.by", 1],
    ["goals.2.missed.0.group", "g1"],
    ["goals.2.missed.0.value", 2],
    ["limits.0.closed", []],
    ["limits.0.nearest.group", "g0"],
    ["limits.1.closed", []],
    ["limits.1.closed.0", "g0"],
  ])("is rejected with %s changed to %j", (path, value) => {
    const place = path.replace(/\.(\d)/g, "[$1]");
    expect(verify(problem, changed(result, path, value)).reason).toContain(place);
  });
});

describe("a tie", () => {
  const problem = choice(BALANCE, ["minimize total", [1, 1, 0]]);
  const tied = (subject, pairs, left) => {
    const { certificate, ...result } = claimedBest(subject, [0, 2]);
    const tie = { left, right: left.length > 0 ? ["b"] : [] };
    return { ...result, tie, certificate: { ...certificate, tie: pairs } };
  };

  test("is accepted with the pairs in which another solution differs", () => {
    expect(verify(problem, tied(problem, [0, 1], ["a0", "a1"])).established.at(-1)).toMatch(
      /^Another solution/,
    );
  });

  test.each([
    [[], [], /no other solution/],
    [[1, 1], ["a1"], /no other solution/],
    [[1, 2], ["a1", "a2"], /no other solution/],
    [[1], ["a1"], /breaks "two"/],
    [[0, 3], ["a0"], /from 0 to 2/],
    [[0, 1], ["a0"], /^tie.left/],
    [[0, 1], ["a0", "a2"], /^tie.left/],
    [undefined, ["a0", "a1"], /^certificate.tie/],
  ])("is rejected with the pairs %j and the names %j", (pairs, left, reason) => {
    expect(verify(problem, tied(problem, pairs, left)).reason).toMatch(reason);
  });

  test("needs every goal to be equal, and a solution", () => {
    const settled = choice(BALANCE, ["minimize total", [1, 2, 0]]);
    expect(verify(settled, tied(settled, [0, 1], ["a0", "a1"])).reason).toMatch(/no other/);
    const goals = problem.goals.map(({ rule }) => ({
      goal: problem.rules[rule],
      value: null,
      bound: null,
    }));
    const none = { status: "unknown", pairs: null, unmatched: null, limits: null, goals };
    expect(verify(problem, { ...tied(problem, [0, 1], ["a0", "a1"]), ...none }).reason).toMatch(
      /needs a solution/,
    );
  });
});

test("an odd set takes in no helper", () => {
  // A triangle holds one pair, and `none or` adds a helper.
  const triangle = poolOf([1, 1, 1], CHOICES, 0, ["maximize count", [1, 1, 1]]);
  const [either] = problemOf(3, [["either", [[1, [0, 0, 1], 1]]]]).limits;
  const problem = { ...triangle, limits: [...triangle.limits, { ...either, orNone: true }] };
  const oddSets = { limit: 0, order: [0, 1, 2], from: [0], to: [3], multipliers: [-1] };
  const goalRow = firstRows(programOf(problem, 1)).at(-1);
  const claim = (pairs) =>
    solved(problem, "optimal", pairs, [
      [pairs.length, [{ steps: [bound({ [goalRow]: 1 }, oddSets)] }]],
    ]);
  expect(verify(problem, claim([2])).accepted).toBe(true);
  expect(verify(problem, claim([])).reason).toMatch(/no contradiction/);
});
