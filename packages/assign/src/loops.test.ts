import { seededRandom } from "@exact-matching/core/internal/task";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import { afterEach, expect, it, vi } from "vitest";
import { loops } from "./loops.ts";
import { optimize } from "./optimize.ts";
import {
  densePairs,
  ONE_TO_ONE,
  parityPairs,
  problemOf,
  range,
  THREE_WAYS,
  verified,
} from "./problems.fixture.ts";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const LEAST_COST = "minimize total cost";
const pool = densePairs(50, 50, 4)
  .map((pair) => ({ ...pair, right: pair.right.replace("b", "a") }))
  .filter(({ left, right }) => left < right);

const NEEDS_HIGHS = problemOf(densePairs(24, 8, 3), THREE_WAYS);
const PROBLEMS = [
  problemOf(densePairs(150, 150, 1), [...ONE_TO_ONE, "exactly 20 where flag = 1", LEAST_COST]),
  problemOf(densePairs(30, 30, 2), [...ONE_TO_ONE, "total weight at most 300", LEAST_COST]),
  NEEDS_HIGHS,
  ...["at most 45", "at least 95"].map((amount) =>
    problemOf(densePairs(24, 8, 3), [
      "each left: exactly 1",
      `each right: total weight ${amount}`,
      LEAST_COST,
    ]),
  ),
  problemOf(parityPairs(100, 1), [...ONE_TO_ONE, "at most 31 where flag = 1", LEAST_COST]),
  problemOf(parityPairs(40, 2), [...ONE_TO_ONE, "exactly 15 where flag = 1"]),
  buildProblem(
    tableFromObjects(pool),
    ["each name: exactly 1", "at most 4 where flag = 1", LEAST_COST],
    {
      pool: true,
    },
  ).problem,
];

it("gives the same results, proofs included, as WebAssembly and as JavaScript", async () => {
  const compiled = [];
  for (const problem of PROBLEMS) compiled.push(await verified(problem));
  expect(loops.on(0)).not.toBe(loops.plain);
  vi.spyOn(loops, "on").mockReturnValue(loops.plain);
  vi.spyOn(loops, "borrow").mockReturnValue(undefined);
  for (const [at, problem] of PROBLEMS.entries())
    expect(await optimize(problem)).toEqual(compiled[at]);
});

it("gives the same results when solves take turns", async () => {
  const alone = [];
  for (const problem of PROBLEMS) alone.push(await optimize(problem));
  // With this clock, every step of a solve lets the others go on.
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => 100 * now++);
  expect(await Promise.all(PROBLEMS.map((problem) => optimize(problem)))).toEqual(alone);
});

it.each([
  ["there is no WebAssembly", undefined],
  ["its memory cannot grow", 2],
])("gives the same results where %s", async (_, pages) => {
  const expected = [];
  for (const problem of PROBLEMS) expected.push(await optimize(problem));
  const { Memory, Module, Instance, RuntimeError } = WebAssembly;
  class Small extends Memory {
    constructor() {
      super({ initial: pages, maximum: pages });
    }
  }
  vi.stubGlobal("WebAssembly", pages && { Memory: Small, Module, Instance, RuntimeError });
  vi.resetModules();
  const fresh = await import("./optimize.ts");
  for (const [at, problem] of PROBLEMS.entries()) {
    if (problem !== NEEDS_HIGHS) expect(await fresh.optimize(problem)).toEqual(expected[at]);
  }
});

it("finds the largest magnitude wherever it stands", () => {
  const random = seededRandom(1);
  for (const size of range(12)) {
    for (const place of range(size)) {
      const values = Float64Array.from(range(size), (at) => (at === place ? -9 : random(8)));
      expect(loops.on(size).largestMagnitude(values)).toBe(9);
    }
  }
});

it("solves a problem too large to be copied whole, with forbidden pairs and a quota", async () => {
  const rules = ["each left: exactly 1", "each right: at most 1", "none where weight = 7"];
  const pairs = densePairs(250, 450, 5, 1000);
  const quota = ["at most 60 where flag = 1", "at least 100 where role = senior", LEAST_COST];
  expect((await verified(problemOf(pairs, [...rules, ...quota]))).status).toBe("optimal");
});
