import { isAlternatingCycle, weigh } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { enumerated } from "../audit/enumerated.fixture.ts";
import { hub, longCycle, randomRing, randomSmall } from "../audit/tuples.fixture.ts";
import { graphOf } from "../bipartite/results.fixture.ts";
import { findPositiveCycle } from "./positive-cycle.ts";

test("Proposition 5: finds a cycle exactly when enumeration has one within the budget", () => {
  const rings = Array.from({ length: 150 }, (_, seed) => randomRing(seed));
  const tuples = [
    ...Array.from({ length: 500 }, (_, seed) => randomSmall(seed)),
    ...rings.filter(({ graph }) => graph.edgeCount < 60),
  ];
  for (const tuple of tuples) {
    const { graph, matching } = tuple;
    const { leastBudget } = enumerated(tuple);
    for (const budget of [0, leastBudget - 1, leastBudget, leastBudget + 2]) {
      const cycle = complete(findPositiveCycle(graph, matching, budget));
      expect(cycle !== undefined).toBe(leastBudget <= Math.min(budget, graph.leftCount));
      if (!cycle) continue;
      expect(isAlternatingCycle(graph, matching, cycle)).toBe(true);
      expect(weigh(graph, matching, cycle).weight).toBeGreaterThan(0);
      expect(weigh(graph, matching, cycle).positive).toBeLessThanOrEqual(budget);
    }
  }
}, 120_000);

test("follows a cycle of 40,000 vertices", () => {
  const { graph, matching } = longCycle(10_000).tuple(1);
  expect(complete(findPositiveCycle(graph, matching, 9_999))).toBeUndefined();
  expect(complete(findPositiveCycle(graph, matching, 10_000))).toHaveLength(40_000);
}, 120_000);

test("needs one more positive edge than a hub has negative ones", () => {
  const { graph, matching } = hub(200, 30).tuple(1);
  expect(complete(findPositiveCycle(graph, matching, 30))).toBeUndefined();
  const cycle = complete(findPositiveCycle(graph, matching, 31)) ?? [];
  expect(weigh(graph, matching, cycle)).toEqual({ weight: 1, positive: 31, negative: 30 });
}, 120_000);

test("a heavier walk does not displace one that has used less of the budget", () => {
  // Two diamonds in a ring. Each has a way with two positive edges, and one with a positive and a
  // negative edge. Only the cycle that takes the second way twice is within the budget.
  const matched = "a-a b-b c=c d-d e-e f-f g=g h-h";
  const graph = graphOf(`${matched} b=a d=b c=a d-c e=d f=e h=f g=e h-g a=h`);
  const matching = Int32Array.of(0, 1, 2, 3, 4, 5, 6, 7);
  const cycle = complete(findPositiveCycle(graph, matching, 4)) ?? [];
  expect(weigh(graph, matching, cycle)).toEqual({ weight: 2, positive: 4, negative: 2 });
});
