import { redCount } from "@exact-matching/core";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { graphOf, keyOf, matchableGraphs, smallGraphs } from "../graphs.fixture.ts";
import { fewestRed, fewestRedThrough, mostRed } from "./extremes.ts";

const graphs = fc.oneof(smallGraphs(6, 20), matchableGraphs(6, 10, 3));
const perfectMatchings = (graph) => [...enumerateMatchings(graph, { cover: "perfect" })];

test.each([
  ["fewestRed", fewestRed, 1],
  ["mostRed", mostRed, -1],
])("%s agrees with enumeration, and its potentials prove it", (_, find, sign) => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const all = perfectMatchings(graph);
      const found = find(graph);
      expect(found.status).toBe(all.length > 0 ? "optimal" : "infeasible");
      if (found.status !== "optimal") return;
      expect(all.map(keyOf)).toContain(keyOf(found.matching));
      expect(redCount(graph, found.matching)).toBe(found.red);
      expect(all.every((other) => sign * (redCount(graph, other) - found.red) >= 0)).toBe(true);
      const { left, right } = found.potentials;
      expect([...left, ...right].reduce((sum, value) => sum + value, 0)).toBe(found.red);
      expect(
        graph.red.every(
          (red, edge) => sign * (red - left[graph.left[edge]] - right[graph.right[edge]]) >= 0,
        ),
      ).toBe(true);
    }),
    { seed: 2, numRuns: 400 },
  );
});

test("the potentials stay valid when a label has only counted its way up to the dead end", () => {
  const edges = [
    [0, 1, 0],
    [2, 0, 1],
    [0, 0, 1],
    [1, 1, 1],
    [2, 2, 1],
    [1, 3, 1],
    [3, 3, 1],
    [3, 3, 1],
    [0, 1, 0],
  ];
  const { red, potentials } = fewestRed(graphOf(4, 4, edges));
  expect(red).toBe(4);
  for (const [left, right, weight] of edges) {
    expect(potentials.left[left] + potentials.right[right]).toBeLessThanOrEqual(weight);
  }
});

test("M^e has the fewest red edges of the matchings through e", () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const all = perfectMatchings(graph);
      for (let edge = 0; edge < graph.edgeCount; edge++) {
        const through = all.filter((matching) => matching.includes(edge));
        const found = fewestRedThrough(graph, edge);
        if (through.length === 0) {
          expect(found.status).toBe(all.length > 0 ? "useless" : "infeasible");
          continue;
        }
        expect(through.map(keyOf)).toContain(keyOf(found.matching));
        expect(redCount(graph, found.matching)).toBe(found.red);
        expect(found.red).toBe(Math.min(...through.map((matching) => redCount(graph, matching))));
      }
    }),
    { seed: 3, numRuns: 150 },
  );
});
