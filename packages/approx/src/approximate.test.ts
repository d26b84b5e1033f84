import {
  graphFromEdges,
  matchedEdges,
  matchingFromEdges,
  namedPairs,
  redCount,
  type TraceStep,
} from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { fewestRed, mostRed } from "@exact-matching/matching";
import { enumerateCounts } from "@exact-matching/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { algorithm1 } from "./algorithm1.ts";
import { approximate } from "./approximate.ts";
import {
  expectVerified,
  type Link,
  limitsFor,
  questions,
  rigidGraphs,
  rings,
  stretch,
} from "./graphs.fixture.ts";

/** A blue perfect matching and three more edges a vertex, coloured by a coin. */
function sparse(size: number, seed: number) {
  const random = seededRandom(seed);
  const link = (edge: number): Link =>
    edge < size ? [edge, edge, 0] : [edge % size, random(size), random(2)];
  return stretch(
    size,
    size,
    Array.from({ length: 4 * size }, (_, edge) => link(edge)),
  );
}

function replay(graph, trace: TraceStep[]) {
  let edges = new Set<number>();
  for (const step of trace) {
    if (step.kind === "stuck") continue;
    if (step.kind !== "cycle") {
      edges = new Set(matchedEdges(step.kind === "start" ? step.matching : step.taken));
    } else for (const edge of step.cycle) if (!edges.delete(edge)) edges.add(edge);
    expect(redCount(graph, matchingFromEdges(graph, edges))).toBe(step.red);
  }
  return namedPairs(graph, matchingFromEdges(graph, edges));
}

describe("approximate", () => {
  test("Theorem 1: a third of the optimum for every k and cover, with a trace and a proof", async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(questions, fc.nat(2), async ([graph, cover], more) => {
      const counts = enumerateCounts(graph, { cover });
      for (const k of limitsFor(counts)) {
        const trace: TraceStep[] = [];
        const onStep = (step) => trace.push(step);
        const result = await approximate(graph, k, { cover, forcedEdges: 1 + more, onStep });
        const optimum = counts.findLast((count) => count <= k);
        expectVerified(graph, result);
        seen.add(result.guarantee ?? result.reason ?? result.status);
        expect(result.status === "infeasible").toBe(optimum === undefined);
        if (optimum === undefined) continue;
        expect(result.red <= optimum && optimum <= 3 * result.red).toBe(true);
        expect(result.upperBound).toBe(Math.min(k, counts.at(-1)));
        expect(replay(graph, trace)).toEqual(result.matching);
      }
    });
    await fc.assert(property, { seed: 8, numRuns: 150 });
    expect([...seen].sort()).toEqual(["bound", "count", "cover", "optimal", "theorem-1"]);
  });

  test("Claim 6: the one pass and the loop over every k' are within a third of each other", async () => {
    const property = fc.asyncProperty(rigidGraphs, async (graph) => {
      const counts = enumerateCounts(graph);
      let looped = null;
      for (const k of limitsFor(counts)) {
        const run = algorithm1(graph, k);
        if (run.outcome !== "infeasible") looped = Math.max(looped ?? 0, run.red);
        const { red } = await approximate(graph, k);
        expect(red === null).toBe(looped === null);
        if (red === null) continue;
        expect(3 * looped).toBeGreaterThanOrEqual(counts.findLast((count) => count <= k));
        expect(3 * red).toBeGreaterThanOrEqual(looped);
      }
    });
    await fc.assert(property, { seed: 9, numRuns: 70 });
  });

  test("with exact, it answers k itself, a proof from the range, or nothing", async () => {
    const ask = (k) => approximate(rings(2, 3), k, { exact: true });
    const results = await Promise.all([3, 4, 6].map(ask));
    expect(results).toMatchObject([
      { status: "optimal", red: 3 },
      { status: "unknown", red: 3 },
      { status: "infeasible", nearest: { below: 5, above: null } },
    ]);
    for (const result of results) expectVerified(rings(2, 3), result);
  });

  test("forcing two edges reaches a sum of two rings that one edge misses", async () => {
    const graph = rings(5, 4, 4);
    expect((await approximate(graph, 8)).red).toBe(5);
    expect((await approximate(graph, 8, { forcedEdges: 2 })).red).toBe(8);
  });

  test("ends within two of k on a sparse random graph, the same way each time", async () => {
    const graph = sparse(2000, 1);
    const [least, most] = [fewestRed(graph).red, mostRed(graph).red];
    for (let k = least + 1; k < most; k += 293) {
      const result = await approximate(graph, k);
      expect(result.red).toBeGreaterThanOrEqual(k - 2);
      expect(await approximate(graph, k)).toEqual(result);
    }
  });

  const only = (color) => graphFromEdges([{ left: "a", right: "x", color }], { right: ["y"] });
  test.each([
    ["k = 0", rings(2, 3), 0, { status: "optimal", red: 0 }],
    ["k far above the maximum", rings(2, 3), 2 ** 53 - 1, { status: "optimal", red: 5 }],
    ["an empty graph", graphFromEdges([]), 4, { status: "optimal", matching: [] }],
    ["no edges", stretch(2, 2, []), 1, { status: "infeasible", reason: "cover" }],
    ["no red edges, an isolated vertex", only("blue"), 1, { status: "optimal", red: 0 }],
    ["no blue edges", only("red"), 0, { status: "infeasible", reason: "count" }],
    ["k in a gap", rings(9, 12), 8, { guarantee: "theorem-1", red: 0, upperBound: 8 }],
  ])("%s", async (_, graph, k, expected) => {
    const result = await approximate(graph, k);
    expect(result).toMatchObject(expected);
    expectVerified(graph, result);
  });

  test("works on a path and on a cycle 100,000 pairs deep", async () => {
    expect((await approximate(stretch(1, 1, [[0, 0, 100_000]]), 100_000)).red).toBe(100_000);
    const result = await approximate(rings(100_000), 99_999);
    expect([result.red, result.guarantee]).toEqual([0, "theorem-1"]);
  });

  test("a run stopped at any point claims only what it has shown", async () => {
    const statuses = new Set<string>();
    for (const [graph, k] of [
      [rings(9, 12, 1), 8],
      [rings(5, 4, 4), 8],
      [stretch(1, 2, [[0, 0, 3]]), 1],
    ] as const) {
      for (let turns = 0, stopped = true; stopped; turns++) {
        let left = turns;
        const signal = {
          get aborted() {
            return left-- <= 0;
          },
        } as AbortSignal;
        const result = await approximate(graph, k, { signal, forcedEdges: 2 });
        expectVerified(graph, result);
        stopped = left < 0;
        if (result.stopped) statuses.add(result.status);
      }
    }
    expect([...statuses].sort()).toEqual(["approximate", "unknown"]);
    expect(await approximate(rings(3), 3, { timeLimit: 0 })).toMatchObject({
      stopped: "time-limit",
    });
  });

  test.each([
    [-1, {}, "k must be a whole number, 0 or more, not -1"],
    [0.5, {}, "k must be a whole number, 0 or more, not 0.5"],
    [1, { forcedEdges: 0 }, "forcedEdges must be a whole number, 1 or more, not 0"],
    [1, { onStep: 3 }, "onStep must be a function, not 3"],
  ])("refuses k = %d with %o", async (k, options, message) => {
    await expect(approximate(rings(2), k, options)).rejects.toThrow(`approximate: ${message}`);
  });
});
