import { flipCycle, graphFromEdges, redCount, weigh } from "@exact-matching/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { algorithm1 } from "./algorithm1.ts";
import {
  allMatchings,
  cheapestGain,
  fewestThrough,
  limitsFor,
  rigidGraphs,
  rings,
  stretch,
} from "./graphs.fixture.ts";

/** Holds each step of a trace to the paper's text, and returns the matching it ends with. */
function replay(graph, all, k, trace) {
  let current = trace[0].matching;
  expect(trace[0]).toMatchObject({ kind: "start", red: Math.min(...all.map(({ red }) => red)) });
  for (const step of trace.slice(1)) {
    expect(3 * redCount(graph, current)).toBeLessThan(k);
    if (step.kind === "cycle") {
      const { weight, positive } = weigh(graph, current, step.cycle);
      expect(weight > 0 && 3 * positive <= 2 * k).toBe(true);
      current = flipCycle(graph, current, step.cycle);
      expect(redCount(graph, current)).toBe(step.red);
    } else if (step.kind === "stuck") {
      expect(3 * cheapestGain(graph, all, current)).toBeGreaterThan(2 * k);
    } else {
      expect(step.red).toBe(fewestThrough(all, step.edges));
      expect(step.taken !== undefined).toBe(k <= 3 * step.red && step.red <= k);
      if (step.taken) expect(step.taken).toContain(step.edges[0]);
      current = step.taken ?? current;
    }
  }
  return current;
}

describe("Algorithm 1", () => {
  test("Lemma 8 and Theorem 1: follows the paper, and outputs ⊥ only if k is unreachable", () => {
    const reached = { step4: 0, step7: 0, step4then7: 0, bottom: 0, infeasible: 0 };
    const property = fc.property(rigidGraphs, (graph) => {
      const all = allMatchings(graph);
      const counts = all.map(({ red }) => red);
      for (const k of limitsFor(counts)) {
        const run = algorithm1(graph, k);
        expect(run.outcome === "infeasible").toBe(k < Math.min(...counts));
        if (run.outcome !== "matching") reached[run.outcome]++;
        if (run.outcome === "infeasible") continue;
        expect(replay(graph, all, k, run.trace)).toEqual(run.matching);
        expect(all).toContainEqual({ matching: run.matching, red: run.red });
        if (run.outcome === "bottom") {
          expect(counts).not.toContain(k);
          continue;
        }
        expect(k <= 3 * run.red && run.red <= k).toBe(true);
        expect(run.step).toBe(run.trace.at(-1)?.kind === "forced" ? 7 : 2);
        const flipped = run.trace.some(({ kind }) => kind === "cycle");
        if (flipped) reached.step4++;
        if (run.step === 7) reached[flipped ? "step4then7" : "step7"]++;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
    for (const [path, runs] of Object.entries(reached)) expect(runs, path).toBeGreaterThan(10);
  });

  test("Claim 7: Step 5 passes over a red edge that no perfect matching uses", () => {
    const graph = stretch(2, 2, [
      [0, 1, 1],
      [0, 0, 0],
      [1, 1, 0],
      [1, 1, 4],
    ]);
    const run = algorithm1(graph, 3);
    const tried = run.trace.flatMap((step) => (step.kind === "forced" ? step.edges : []));
    expect(run.outcome).toBe("bottom");
    expect(tried.toSorted((a, b) => a - b)).toEqual([3, 5, 7, 9]);
  });

  test("says why an input is infeasible", () => {
    const lonely = graphFromEdges([{ left: "a", right: "x", color: "red" }], {
      left: ["b"],
      right: ["y"],
    });
    expect(algorithm1(lonely, 1)).toMatchObject({ reason: "cover", hall: { vertices: ["b"] } });
    expect(algorithm1(stretch(1, 1, [[0, 0, 2]]), 1)).toMatchObject({ reason: "count", fewest: 2 });
  });

  test("runs on the empty graph and on a cycle of 100,000 pairs", () => {
    expect(algorithm1(graphFromEdges([]), 0)).toMatchObject({ outcome: "matching", red: 0 });
    const { step, red } = algorithm1(rings(100_000), 100_000);
    expect({ step, red }).toEqual({ step: 7, red: 100_000 });
  });

  test.each([-1, 1.5, Number.NaN])("refuses k = %d", (k) => {
    expect(() => algorithm1(rings(2), k)).toThrow("algorithm1: k must be a whole number");
  });
});
