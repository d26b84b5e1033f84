import {
  describeRepair,
  isEvidence,
  loosened,
  programOf,
  withOnly,
  withOnlyCulprits,
} from "@exact-matching/core/internal/problem";
import { describe, expect, test } from "vitest";
import { verify } from "../verify.ts";
import { everyCase } from "./exhaustive.fixture.ts";
import { infeasible, problemOf } from "./problems.fixture.ts";

const INF = Infinity;
const FAR = 2 ** 51 + 1;

/** A limit is `[rule, rows, more]`, where `more` has its other fields. */
function ruled(pairCount, ...limits) {
  const problem = problemOf(pairCount, limits);
  return { ...problem, limits: problem.limits.map((own, at) => ({ ...own, ...limits[at][2] })) };
}

/** The verdict on a conflict with the best refutations that it can have. A repair is `[rule, side, by, pairs]`. */
function judge(whole, conflict, { culprits = [], spared, repair, ...fields } = {}) {
  const problem = withOnly(whole, conflict);
  const refutation = everyCase(programOf(withOnlyCulprits(problem, culprits)));
  const evidence = { spared };
  if (repair) {
    const [rule, side, by, pairs] = repair;
    const nearly = programOf(loosened(problem, { rule, side }, by - 1));
    fields.repairs = [describeRepair(problem, { rule, side }, by)];
    evidence.repairs = [{ by, pairs, refutation: everyCase(nearly) }];
  }
  const claims = { conflict, culprits, minimal: !!spared, ...fields };
  const { reason, established } = verify(whole, infeasible(whole, refutation, claims, evidence));
  return reason ?? `Accepted. ${established.join(" ")}`;
}

describe("a conflict with a bridge", () => {
  const problem = ruled(
    3,
    ["open", [[3, [1, 1, 1], 3]], { orNone: true }],
    ["some", [[1, [1, 1, 1], INF]]],
    ["room", [[-INF, [1, 1, 1], 1]]],
  );
  const all = problem.rules;

  test("needs the rule from which the bridge knew a capacity", () => {
    expect(judge(problem, all, { spared: [[0], [], [0, 1, 2]] })).toMatch(/^Accepted/);
    expect(judge(problem, ["open", "some"])).toMatch(/no contradiction/);
    expect(judge(problem, all, { spared: [[0], [], [0, 1]] })).toMatch(/breaks "open"/);
  });

  test.each([
    ["room", "upper", 2, [0, 1, 2], /^Accepted.*kind does.$/],
    ["room", "upper", 3, [0, 1, 2], /no contradiction/],
    ["room", "lower", 2, [0, 1, 2], /breaks "room"/],
    ["open", "both", 2, [0], /^Accepted/],
    ["open", "upper", 2, [0], /breaks "open"/],
    ["open", "lower", 1, [0], /breaks "open"/],
    ["some", "lower", 2, [], /no contradiction/],
  ])("is repaired, or not, by moving %s on the %s side by %i", (rule, side, by, pairs, verdict) => {
    expect(judge(problem, all, { repair: [rule, side, by, pairs] })).toMatch(verdict);
  });

  test("does not claim that a mean needs a whole unit", () => {
    const halves = ruled(
      2,
      ["both", [[2, [1, 1], 2]]],
      ["mean", [[5, [4, 5], INF]], { kind: "mean" }],
    );
    expect(judge(halves, halves.rules, { repair: ["mean", "lower", 1, [0, 1]] })).toMatch(
      /^Accepted.*only moves by whole units/,
    );
  });
});

test("a rule that is stated twice is dropped and moved as one", () => {
  const twice = ["two", [[2, [1, 1], INF]]];
  const problem = ruled(2, twice, twice, ["one", [[-INF, [1, 1], 1]]]);
  const claims = { spared: [[], [0, 1]], repair: ["two", "lower", 1, [0]] };
  expect(judge(problem, ["two", "one"], claims)).toMatch(/^Accepted/);
  expect(judge(problem, ["two", "two", "one"], { spared: [[], [], [0]] })).toMatch(/breaks "two"/);
});

describe("a rule that forbids pairs whose values are not known", () => {
  // The second pair's value was lost. The third is forbidden too, but its value is known.
  const bans = [
    [-INF, [0, 1, 0], 0],
    [-INF, [0, 0, 1], 0],
  ];
  const withLost = (couldHelp, least = 5) =>
    ruled(
      3,
      ["ban", bans],
      [
        "total",
        [[least, [2, 0, 3], INF]],
        { lost: { pairs: Int32Array.of(1), rules: [0], couldHelp } },
      ],
      ["never", [[2, [1, 0, 0], INF]]],
    );
  const both = ["ban", "total"];

  test("must be in the conflict if they could have helped it", () => {
    expect(judge(withLost(true, 6), ["total"])).toMatch(/leaves out "ban"/);
    expect(judge(withLost(true, 6), both)).toMatch(/^Accepted/);
    expect(judge(withLost(false, 6), ["total"])).toMatch(/^Accepted/);
    expect(judge(withLost(true), ["never"])).toMatch(/^Accepted/);
  });

  test("or if it kept them from being made", () => {
    const pruned = { ...withLost(false), pruned: [0] };
    expect(judge(pruned, ["never"])).toMatch(/leaves out "ban"/);
    expect(judge(pruned, ["ban", "never"])).toMatch(/^Accepted/);
  });

  test("cannot be narrowed", () => {
    const culprits = [{ rule: "ban", side: "upper", groups: ["g1"], total: 0 }];
    expect(judge(withLost(false), both, { culprits })).toMatch(/^Accepted/);
    expect(judge(withLost(true), both, { culprits })).toMatch(/narrows/);
  });

  test("is moved by one at most", () => {
    expect(judge(withLost(true), both, { repair: ["ban", "upper", 1, [0, 2]] })).toMatch(/^Acc/);
    expect(judge(withLost(true), both, { repair: ["ban", "upper", 2, [0, 2]] })).toMatch(/large/);
    expect(judge(withLost(true), both, { repair: ["total", "lower", 3, [0]] })).toMatch(/^Acc/);
  });

  test("is not shown to be needed by such a pair", () => {
    expect(judge(withLost(false), both, { spared: [[0, 2], []] })).toMatch(/^Accepted/);
    expect(judge(withLost(false), both, { spared: [[0, 1, 2], []] })).toMatch(/too large/);
    const spared = [[1], []];
    const wanted = ruled(3, ["ban", bans], ["want", [[1, [0, 1, 0], INF]]]);
    const limits = [...wanted.limits, { ...withLost(false).limits[1], rule: 2 }];
    const beside = { ...wanted, rules: [...wanted.rules, "total"], limits };
    expect(judge(beside, wanted.rules, { spared })).toMatch(/^Accepted/);
  });
});

describe("numbers beyond those that a solution can reach", () => {
  const large = [2 ** 51, 2 ** 51];
  const ONE = ["one", [[-INF, [1, 1], 1]]];
  const TWO = ["two", [[2, [1, 1], INF]]];

  test.each([
    ["lower", [FAR, large, INF]],
    ["upper", [-INF, large.map((value) => -value), -FAR]],
  ])("make no evidence and no repair of a clamped %s bound", (side, row) => {
    const problem = ruled(2, ONE, ["far", [row, [0, [0, 0], 0]], { clamped: true }]);
    const verdict = (claims) => judge(problem, problem.rules, claims);
    expect(verdict()).toMatch(/^Accepted/);
    expect(verdict({ spared: [[0, 1], []] })).toMatch(/too large to be added/);
    for (const moved of [side, "both"])
      expect(verdict({ repair: ["far", moved, 1, [0]] })).toMatch(/too large to be known/);
    const other = side === "lower" ? "upper" : "lower";
    expect(verdict({ repair: ["far", other, 1, [0]] })).toMatch(/breaks "far"/);
    const culprits = [{ rule: "far", side, groups: ["g0"], total: side === "lower" ? FAR : -FAR }];
    expect(verdict({ culprits })).toMatch(/total/);
  });

  test("nor of one that was clamped to none, unless its rule is left out", () => {
    const problem = ruled(2, ONE, TWO, ["far", [[-INF, large, INF]], { clamped: true }]);
    const repair = ["one", "upper", 1, [0, 1]];
    expect(judge(problem, problem.rules, { repair })).toMatch(/too large to be added/);
    expect(judge(problem, ["one", "two"], { repair })).toMatch(/^Accepted/);
    expect(isEvidence(problem, Int32Array.of(0))).toBe(true);
  });

  test("matter only in the rules of the conflict", () => {
    const [ones, pairs] = [[1, 1, 1, 1], Int32Array.of(0, 1, 2, 3)];
    const problem = ruled(
      4,
      ["one", [[-INF, ones, 1]]],
      ["all", [[4, ones, INF]]],
      ["total", [[0, [...large, ...large], INF]]],
    );
    expect(judge(problem, ["one", "all"], { spared: [[...pairs], []] })).toMatch(/^Accepted/);
    expect(isEvidence(withOnly(problem, ["total"]), pairs)).toBe(false);
    expect(isEvidence(withOnly(problem, ["total"]), pairs.slice(1))).toBe(true);
  });
});

describe("the rounding of a conflict's rules", () => {
  const rounded = { rounded: true, decimals: -1 };
  const problem = ruled(1, ["far", [[3, [2], INF]], rounded], ["other", [[0, [2], 2]], rounded]);
  const [own, other] = problem.rules.map((rule) => ({ rule, unit: 10 }));

  test.each([
    [[own, other], /^Accepted.*"far" with its values rounded to 10.$/],
    [[own], /^Accepted/],
    [[{ ...other, unit: 100 }, own], /^Accepted/],
    [undefined, /^rounded/],
    [[other], /^rounded/],
    [[own, own], /^rounded/],
    [[{ ...own, unit: 1 }], /^rounded\[0\].unit/],
  ])("must be stated, in %j", (claims, verdict) => {
    expect(judge(problem, ["far"], { rounded: claims })).toMatch(verdict);
  });

  test("is that of all rules where none is named", () => {
    const result = infeasible(problem, everyCase(problem));
    expect(verify(problem, result).accepted).toBe(true);
    expect(verify(problem, { ...result, rounded: [own] }).reason).toMatch(/^rounded/);
  });
});
