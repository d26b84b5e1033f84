import { ArgumentError, matchedEdges } from "@exact-matching/core";
import { covers } from "@exact-matching/core/internal/question";
import fc from "fast-check";
import { expect, test } from "vitest";
import { enumerateCounts, enumerateMatchings } from "./enumeration.ts";
import { board, graphOf, smallGraphs } from "./small-graphs.fixture.ts";

/** The definition itself: every subset of the edges, kept if it is an allowed matching. */
function allowedSubsets(graph, cover) {
  const matchings = [];
  for (let subset = 0; subset < 2 ** graph.edgeCount; subset++) {
    const edges = [...graph.red.keys()].filter((edge) => (subset >> edge) & 1);
    const disjoint = (ends) => new Set(edges.map((edge) => ends[edge])).size === edges.length;
    if (disjoint(graph.left) && disjoint(graph.right)) matchings.push(edges);
  }
  const size = {
    "smaller-side": Math.min(graph.leftCount, graph.rightCount),
    perfect: Math.max(graph.leftCount, graph.rightCount),
    maximum: Math.max(...matchings.map((edges) => edges.length)),
  }[cover];
  return matchings.filter((edges) => edges.length === size);
}

test("lists exactly the subsets of edges that are allowed matchings", { timeout: 60_000 }, () => {
  fc.assert(
    fc.property(smallGraphs(4, 10), fc.constantFrom(...covers), (graph, cover) => {
      const truth = allowedSubsets(graph, cover);
      const listed = [...enumerateMatchings(graph, { cover })].map((matching) =>
        matchedEdges(matching).sort((a, b) => a - b),
      );
      expect(listed.map(String).sort()).toEqual(truth.map(String).sort());
      const reds = truth.map((edges) => edges.filter((edge) => graph.red[edge]).length);
      expect(enumerateCounts(graph, { cover })).toEqual([...new Set(reds)].sort());
    }),
    { seed: 1, numRuns: 600 },
  );
});

test("finds the 6,728 domino tilings of a 6 x 6 board", { timeout: 60_000 }, () => {
  expect([...enumerateMatchings(board(6))]).toHaveLength(6728);
  expect(enumerateCounts(board(6))).toEqual([0, 2, 4, 6, 8, 10, 12, 14, 16, 18]);
});

test("a long cycle has two matchings, however its vertices are numbered", () => {
  const size = 1000;
  const edges = Array.from({ length: size }, (_, at) => [
    [(at * 377) % size, at, 1],
    [(at * 377) % size, (at + 1) % size, 0],
  ]);
  expect(enumerateCounts(graphOf(size, size, edges.flat()))).toEqual([0, size]);
});

test("the empty matching covers an empty side", () => {
  expect(enumerateCounts(graphOf(0, 0, []), { cover: "perfect" })).toEqual([0]);
  expect(enumerateCounts(graphOf(0, 2, []))).toEqual([0]);
  expect(enumerateCounts(graphOf(0, 2, []), { cover: "perfect" })).toEqual([]);
});

test("the matchings can be listed twice", () => {
  const matchings = enumerateMatchings(board(2));
  expect([...matchings, ...matchings]).toHaveLength(4);
});

test("a bad cover is refused at the call", () => {
  expect(() => enumerateMatchings(board(2), { cover: "all" })).toThrow(ArgumentError);
});
