import { matchedEdges, matchingFromEdges } from "@exact-matching/core";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { graphOf, scrambled, smallGraphs, subdivided } from "../graphs.fixture.ts";
import { maximumMatching } from "./maximum-matching.ts";

test("the matching is as large as any, and both obstacles hold", () => {
  fc.assert(
    fc.property(smallGraphs(7, 16), (graph) => {
      const found = maximumMatching(graph);
      const [largest] = enumerateMatchings(graph, { cover: "maximum" });
      expect(found.size).toBe(matchedEdges(largest).length);
      expect(matchedEdges(found.matching)).toHaveLength(found.size);
      expect(matchingFromEdges(graph, matchedEdges(found.matching))).toEqual(found.matching);
      expect(found.perfect).toBe(found.size === Math.max(graph.leftCount, graph.rightCount));
      if (found.perfect) return;

      const { hall, vertexCover } = found;
      const edges = Array.from(graph.left, (left, edge) => ({
        left: `${left}`,
        right: `${graph.right[edge]}`,
      }));
      const other = hall.side === "left" ? "right" : "left";
      const partners = edges
        .filter((edge) => hall.vertices.includes(edge[hall.side]))
        .map((edge) => edge[other]);
      expect(new Set(hall.partners)).toEqual(new Set(partners));
      expect(hall.partners.length).toBeLessThan(new Set(hall.vertices).size);
      expect(vertexCover.left.length + vertexCover.right.length).toBe(found.size);
      for (const { left, right } of edges) {
        expect(vertexCover.left.includes(left) || vertexCover.right.includes(right)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("an empty graph has the empty perfect matching", () => {
  expect(maximumMatching(graphOf(0, 0, []))).toMatchObject({ perfect: true, size: 0 });
});

test("a path 100,000 vertices deep needs no stack", () => {
  const path = scrambled(subdivided(1, [[0, 0, 50_000, 1]]), 1);
  expect(maximumMatching(path)).toMatchObject({ perfect: true, size: 50_001 });
});

test("layers full of dead ends, with 3^200 alternating paths, are no trouble", () => {
  const edges = [];
  for (let vertex = 0; vertex < 600; vertex++) {
    edges.push([vertex, vertex, 0]);
    const next = 3 * Math.floor(vertex / 3) + 3;
    if (next < 600) edges.push([vertex, next, 0], [vertex, next + 1, 0], [vertex, next + 2, 0]);
  }
  const graph = graphOf(601, 601, [...edges, [600, 0, 0], [600, 1, 0], [600, 2, 0]]);
  expect(maximumMatching(graph)).toMatchObject({ perfect: false, size: 600 });
});
