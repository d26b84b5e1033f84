import { edgeAt, matchedEdges } from "@exact-matching/core";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchableGraphs, subdivided } from "../graphs.fixture.ts";
import { maximumMatching } from "../maximum/maximum-matching.ts";
import { blocks, removeUselessEdges } from "./blocks.ts";

test("exactly the edges of some perfect matching stay inside a block (Claim 7)", () => {
  fc.assert(
    fc.property(matchableGraphs(7, 10, 1), (graph) => {
      const all = [...enumerateMatchings(graph)];
      const useful = [...new Set(all.flatMap(matchedEdges))].sort((a, b) => a - b);
      const removed = removeUselessEdges(graph, all.at(-1));
      expect([...removed.kept]).toEqual(useful);
      expect(useful.map((_, edge) => edgeAt(removed.graph, edge))).toEqual(
        useful.map((edge) => edgeAt(graph, edge)),
      );
      const { left, right, count } = blocks(graph, all[0]);
      expect(graph.left.every((vertex, edge) => left[vertex] <= right[graph.right[edge]])).toBe(
        true,
      );
      expect(new Set(left)).toEqual(new Set(Array(count).keys()));
    }),
    { seed: 4, numRuns: 500 },
  );
});

test("a cycle of 100,000 vertices is one block", () => {
  const ring = subdivided(1, [
    [0, 0, 0, 0],
    [0, 0, 50_000, 1],
  ]);
  expect(blocks(ring, maximumMatching(ring).matching).count).toBe(1);
});
