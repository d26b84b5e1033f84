import {
  ArgumentError,
  isAlternatingCycle,
  matchingFromEdges,
  redCount,
  weigh,
} from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { fewestRed } from "@exact-matching/matching";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { fromOrigin, networkOf, toOrigin, Work } from "@exact-matching/matching/internal/network";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allMatchings, cheapestGain, perfectGraphs, rings } from "../graphs.fixture.ts";
import { TracedWalk } from "../walk/traced-walk.ts";
import { exhaustCycles, positiveCycle } from "./positive-cycle.ts";

describe("Proposition 5", () => {
  test("finds a positive cycle within the budget exactly when there is one", () => {
    let withNegativeEdges = 0;
    const property = fc.property(perfectGraphs, fc.nat(), (graph, pick) => {
      const all = allMatchings(graph);
      const { matching } = all[pick % all.length];
      const needed = cheapestGain(graph, all, matching);
      const threshold = Math.min(needed, graph.edgeCount);
      for (const budget of [0, threshold - 1, threshold, threshold + 3, 2 ** 40]) {
        const cycle = positiveCycle(graph, matching, budget);
        expect(cycle !== undefined).toBe(needed <= budget);
        if (!cycle) continue;
        const { weight, positive, negative } = weigh(graph, matching, cycle);
        expect(isAlternatingCycle(graph, matching, cycle)).toBe(true);
        expect(weight).toBeGreaterThan(0);
        expect(positive).toBeLessThanOrEqual(budget);
        if (negative > 0) withNegativeEdges++;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 700 });
    expect(withNegativeEdges).toBeGreaterThan(50);
  });

  test("exhausting the cycles stays within the limit and leaves none", () => {
    const property = fc.property(perfectGraphs, fc.nat(), fc.nat(12), (graph, pick, room) => {
      const all = allMatchings(graph);
      const { matching, red } = all[pick % all.length];
      const network = networkOf(graph);
      const position = new TracedWalk(network, fromOrigin(network, matching));
      complete(exhaustCycles(position, complete(extreme(network, -1)), red + room, new Work()));
      const end = toOrigin(network, position.matching);
      expect(all).toContainEqual({ matching: end, red: position.red });
      expect(position.red).toBeLessThanOrEqual(red + room);
      expect(cheapestGain(graph, all, end)).toBeGreaterThan(red + room - redCount(graph, end));
    });
    fc.assert(property, { seed: 2, numRuns: 700 });
  });

  test("decides a cycle of 100,000 pairs on both sides of its threshold", () => {
    const graph = rings(100_000);
    const blue = fewestRed(graph);
    if (blue.status !== "optimal") throw new Error("a ring has a perfect matching");
    expect(positiveCycle(graph, blue.matching, 99_999)).toBeUndefined();
    expect(positiveCycle(graph, blue.matching, 100_000)?.length).toBe(200_000);
  });

  test("refuses a matching that is not perfect, and a budget that is no count", () => {
    const graph = rings(1, 1);
    expect(() => positiveCycle(graph, matchingFromEdges(graph, [0]), 1)).toThrow(ArgumentError);
    expect(() => positiveCycle(graph, matchingFromEdges(graph, [0, 2]), -1)).toThrow(
      "positiveCycle: the budget must be a whole number, 0 or more, not -1",
    );
  });
});
