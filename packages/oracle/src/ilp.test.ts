import {
  ArgumentError,
  graphFromEdges,
  matchedEdges,
  matchingFromEdges,
  redCount,
} from "@exact-matching/core";
import { covers } from "@exact-matching/core/internal/question";
import fc from "fast-check";
import { expect, test } from "vitest";
import { enumerateCounts, enumerateMatchings } from "./enumeration.ts";
import { solveIlp } from "./ilp.ts";
import { board, graphOf, smallGraphs } from "./small-graphs.fixture.ts";

test("agrees with enumeration for every k and cover", { timeout: 60_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(smallGraphs(5, 16), fc.constantFrom(...covers), async (graph, cover) => {
      const counts = enumerateCounts(graph, { cover });
      const allowed = [...enumerateMatchings(graph, { cover })].map(String);
      for (let k = 0; k <= 6; k++) {
        for (const exact of [false, true]) {
          const best = counts.findLast((count) => (exact ? count === k : count <= k));
          const result = await solveIlp(graph, k, { cover, exact });
          expect(result.status).toBe(best === undefined ? "infeasible" : "optimal");
          if (best === undefined) continue;
          expect([result.red, redCount(graph, result.matching)]).toEqual([best, best]);
          expect(allowed).toContain(String(result.matching));
        }
      }
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("proves a gap that the linear relaxation cannot see", async () => {
  expect(await solveIlp(board(4), 5)).toMatchObject({ status: "optimal", red: 4 });
  expect(await solveIlp(board(4), 5, { exact: true })).toEqual({ status: "infeasible" });
});

test("a search that is cut short claims nothing", { timeout: 60_000 }, async () => {
  // Branch and bound needs far more than minutes to learn that this board has no odd count.
  const graph = board(12);
  expect(await solveIlp(graph, 37, { timeLimit: 0 })).toEqual({ status: "unknown" });
  expect(await solveIlp(graph, 37, { timeLimit: 0.2, exact: true })).toEqual({ status: "unknown" });
  const { status, matching, red } = await solveIlp(graph, 37, { timeLimit: 0.5 });
  expect(status).toBe("unknown");
  if (matching) {
    expect(matchedEdges(matchingFromEdges(graph, matching))).toHaveLength(72);
    expect(red).toBeLessThan(37);
  }
});

test.each([Infinity, 2 ** 32 / 1000, 1e12])("a limit of %d s is no limit", async (timeLimit) => {
  expect(await solveIlp(board(4), 5, { timeLimit })).toMatchObject({ status: "optimal", red: 4 });
});

test("a huge k is answered by the most red edges", async () => {
  const k = Number.MAX_SAFE_INTEGER;
  expect(await solveIlp(board(4), k)).toMatchObject({ status: "optimal", red: 8 });
  expect(await solveIlp(board(4), k, { exact: true })).toEqual({ status: "infeasible" });
});

test("graphs without edges", async () => {
  const empty = { status: "optimal", red: 0 };
  expect(await solveIlp(graphOf(0, 0, []), 3)).toMatchObject(empty);
  expect(await solveIlp(graphOf(2, 2, []), 0, { cover: "maximum" })).toMatchObject(empty);
  expect(await solveIlp(graphOf(0, 0, []), 3, { exact: true })).toEqual({ status: "infeasible" });
  expect(await solveIlp(graphOf(2, 2, []), 0)).toEqual({ status: "infeasible" });
});

test("users' names never reach GLPK", async () => {
  const graph = graphFromEdges([{ left: "a".repeat(300), right: "\0 + x", color: "red" }]);
  expect(await solveIlp(graph, 1)).toMatchObject({ status: "optimal", red: 1 });
});

test.each([-1, 1.5, Number.NaN])("k = %d is refused", async (k) => {
  await expect(solveIlp(board(2), k)).rejects.toThrow(ArgumentError);
});
