import { approximate } from "@exact-matching/approx";
import { ArgumentError } from "@exact-matching/core";
import { covers } from "@exact-matching/core/internal/question";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateCounts } from "@exact-matching/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  derangements,
  graphOf,
  matchableGraphs,
  rigid,
  scrambled,
  smallGraphs,
  subdivided,
} from "../../matching/src/graphs.fixture.ts";
import { expectVerified, rulesOf } from "./results.fixture.ts";
import { solve, solveWith } from "./solve.ts";
import { ALL_TACTICS } from "./tree/tree.ts";

/** Checks every k against enumeration, and returns the rules that the certificates used. */
async function checkEveryLimit(tactics, graph, cover) {
  const truth = enumerateCounts(graph, { cover });
  const rules = [];
  for (let k = 0; k <= (truth.at(-1) ?? 0) + 1; k++) {
    const below = truth.findLast((count) => count <= k) ?? null;
    const above = truth.find((count) => count > k) ?? null;
    for (const exact of [false, true]) {
      const result = expectVerified(graph, await solveWith(tactics, graph, k, { cover, exact }));
      const feasible = exact ? below === k : below !== null;
      expect([result.status, result.red]).toEqual(
        feasible ? ["optimal", below] : ["infeasible", null],
      );
      if (!feasible && truth.length > 0) expect(result.nearest).toEqual({ below, above });
      expect("errorBound" in result).toBe(rulesOf(result).includes("algebraic"));
      rules.push(...rulesOf(result));
    }
  }
  return rules;
}

describe.each([
  [
    "every means",
    ALL_TACTICS,
    ["at-least", "at-most", "congruence", "blocks", "fold", "window", "cases"],
  ],
  ["the algebraic path alone", { ...ALL_TACTICS, combinatorial: false }, ["algebraic"]],
])("with %s", (_, tactics, expectedRules) => {
  test.each(covers)("it agrees with enumeration for every k under %s", async (cover) => {
    const property = fc.asyncProperty(smallGraphs(6, 18), async (graph) => {
      await checkEveryLimit(tactics, graph, cover);
    });
    await fc.assert(property, { seed: 1, numRuns: 120 });
  });

  test("it agrees with enumeration where the counts have gaps", async () => {
    const used = new Set();
    const property = fc.asyncProperty(matchableGraphs(7, 22, 6), fc.nat(), async (graph, seed) => {
      for (const rule of await checkEveryLimit(tactics, scrambled(graph, seed), "perfect"))
        used.add(rule);
    });
    await fc.assert(property, { seed: 2, numRuns: 25 });
    for (const rule of await checkEveryLimit(tactics, rigid(9, 25), "perfect")) used.add(rule);
    expect([...used]).toEqual(expect.arrayContaining(expectedRules));
  });
});

/** Five edges at each left vertex, red between odd and even vertices, and then the given links. */
function evenCounts(size, links = []) {
  const random = seededRandom(size);
  const own = Array.from({ length: 5 * size }, (_, at) => [
    at % size,
    at < size ? at : random(size),
  ]);
  return subdivided(size, [
    ...own.map(([left, right]) => [left, right, 0, (left + right) % 2]),
    ...links,
  ]);
}

test("an impossible count is explained, with its neighbours", async () => {
  const graph = evenCounts(60);
  expect(expectVerified(graph, await solve(graph, 31, { exact: true })).explanation).toBe(
    "Every perfect matching has an even number of red edges. The nearest possible counts are 30 and 32.",
  );
});

test("one long detour is decided by cases, at a size that no determinant could take", async () => {
  const graph = evenCounts(6000, [[0, 0, 2000, 1]]);
  const gap = expectVerified(graph, await solve(graph, 1501));
  expect(gap).toMatchObject({ status: "optimal", red: 1500 });
  expect(expectVerified(graph, await solve(graph, 3501))).toMatchObject({
    status: "optimal",
    red: 3501,
  });
});

test("a block that is too large ends with what is known, and says why", async () => {
  const graph = evenCounts(6000, [[0, 0, 2000, 1]]);
  const result = await solveWith({ ...ALL_TACTICS, combinatorial: false }, graph, 1501, {});
  expect(expectVerified(graph, result)).toMatchObject({
    status: "approximate",
    stopped: "too-large",
  });
  expect(result.explanation).toContain("too large for the algebraic step");
});

test("a run that gives up does as well as the approximation, and keeps its guarantee", async () => {
  const links = [0, 1, 2].flatMap((left) =>
    [0, 1, 2].map((right) =>
      left === right ? [left, right, 0, 0] : [left, right, 9 + left * right, 1],
    ),
  );
  const guarantees = new Set();
  for (const graph of [subdivided(3, links), evenCounts(40, [[0, 0, 20, 1]])]) {
    for (let k = 0; k < 40; k++) {
      const result = await solveWith({ combinatorial: false, bits: 0 }, graph, k, {});
      if (expectVerified(graph, result).stopped === undefined) continue;
      expect(result.status).not.toBe("unknown");
      expect(result.red).toBeGreaterThanOrEqual((await approximate(graph, result.upperBound)).red);
      guarantees.add(result.guarantee);
    }
  }
  expect([...guarantees]).toEqual(expect.arrayContaining(["bound", "theorem-1"]));
});

test.each(covers)(
  "a run that is stopped at any point under %s returns a result that verifies",
  async (cover) => {
    const detour = evenCounts(40, [[0, 0, 20, 1]]);
    const statuses = new Set();
    for (const [graph, k, exact] of [
      [detour, 15, false],
      [detour, 15, true],
      [detour, 0, true],
      // The congruence rules k out before any matching within it is known.
      [scrambled(evenCounts(40), 1), 1, true],
      [derangements(4), 1, false],
      // The bound needs a proof while the blocks are still being opened.
      [derangements(4, 1), 3, false],
    ]) {
      for (let allowed = 0, stopped = true; stopped; allowed++) {
        let checks = 0;
        const signal = {
          get aborted() {
            return checks++ > allowed;
          },
        };
        const result = expectVerified(graph, await solve(graph, k, { signal, cover, exact }));
        if (["approximate", "unknown"].includes(result.status))
          expect(result.stopped).toBe("aborted");
        statuses.add(result.status);
        stopped = checks > allowed + 1;
      }
    }
    expect([...statuses].sort()).toEqual(["approximate", "infeasible", "optimal", "unknown"]);
    expect(await solve(detour, 15, { timeLimit: 0 })).toMatchObject({
      status: "unknown",
      stopped: "time-limit",
    });
  },
);

test("the seed alone decides which matching is found", async () => {
  const graph = evenCounts(200);
  const [first, again, other] = await Promise.all(
    [7, 7, 8].map((seed) => solve(graph, 130, { seed })),
  );
  expect(again).toEqual(first);
  expect(other.matching).not.toEqual(first.matching);
});

test.each([
  ["an empty graph", graphOf(0, 0, []), 3, 0],
  ["a side with no vertex", graphOf(0, 4, []), 0, 0],
  ["a limit far above the maximum", graphOf(1, 1, [[0, 0, 1]]), Number.MAX_SAFE_INTEGER, 1],
  [
    "a path 100,000 vertices deep",
    scrambled(subdivided(1, [[0, 0, 50_000, 1]]), 1),
    60_000,
    50_001,
  ],
  [
    "a cycle as long",
    scrambled(
      subdivided(1, [
        [0, 0, 0, 0],
        [0, 0, 50_000, 1],
      ]),
      1,
    ),
    50_000,
    0,
  ],
])("%s", async (_, graph, k, red) => {
  expect(expectVerified(graph, await solve(graph, k))).toMatchObject({ status: "optimal", red });
});

test.each([
  [-1, {}, "k must be a whole number, 0 or more, not -1"],
  [1.5, {}, "k must be a whole number, 0 or more, not 1.5"],
  [1, { signal: 5 }, "signal must be an AbortSignal, not 5"],
  [1, { onProgress: 5 }, "onProgress must be a function, not 5"],
  [1, { seed: "7" }, 'seed must be a whole number, 0 or more, not "7"'],
  [1, { cover: "all" }, 'cover must be one of smaller-side, perfect, maximum, not "all"'],
  [1, { timeLimit: Number.NaN }, "timeLimit must be a number of seconds, 0 or more, not NaN"],
])("k = %s with %j is refused", async (k, options, message) => {
  await expect(solve(graphOf(0, 0, []), k, options)).rejects.toThrow(
    new ArgumentError(`solve: ${message}`),
  );
});
