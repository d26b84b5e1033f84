import { graphFromArrays } from "@exact-matching/core";
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { layOut } from "./layout.ts";

const upTo = (length) => Array.from({ length }, (_, at) => at);

/** A path, or a cycle, whose even edges are a perfect matching. */
function shuffledChain(size, closed, seed) {
  const random = seededRandom(seed);
  const [lefts, rights] = [shuffle(upTo(size), random), shuffle(upTo(size), random)];
  const edges = upTo(2 * size - (closed ? 0 : 1));
  const graph = graphFromArrays({
    leftCount: size,
    rightCount: size,
    left: edges.map((edge) => lefts[((edge + 1) >> 1) % size]),
    right: edges.map((edge) => rights[edge >> 1]),
    red: edges.map(() => 0),
  });
  return { graph, whole: { left: upTo(size), right: upTo(size), edges } };
}

function crossings(graph, layout) {
  const rows = upTo(graph.edgeCount).map((edge) =>
    ["left", "right"].map((side) => layout[side].indexOf(graph[side][edge])),
  );
  return rows.flatMap(([a, b]) => rows.filter(([c, d]) => a < c && b > d)).length;
}

it.each(upTo(10))("untangles shuffled paths and cycles (seed %i)", (seed) => {
  for (const closed of [false, true]) {
    const { graph, whole } = shuffledChain(12, closed, seed);
    const even = whole.edges.filter((edge) => edge % 2 === 0);
    const count = (matched) =>
      crossings(
        graph,
        layOut(graph, whole, matched, () => false),
      );
    // No drawing of a cycle on n + n vertices has fewer than n - 1 crossings.
    expect(count([])).toBe(closed ? 11 : 0);
    // In its own order, only the edge that closes the cycle crosses: every edge not next to it.
    expect(count(even)).toBeLessThanOrEqual(closed ? 21 : 0);
  }
});

it("places each vertex once, and matched vertices level", () => {
  const { graph, whole } = shuffledChain(9, true, 1);
  const matched = [0, 3, 9];
  const layout = layOut(graph, whole, matched, () => false);
  for (const side of ["left", "right"]) {
    expect(layout[side].filter((vertex) => vertex >= 0).sort()).toEqual(upTo(9));
  }
  for (const edge of matched) {
    expect(layout.left.indexOf(graph.left[edge])).toBe(layout.right.indexOf(graph.right[edge]));
  }
});

it("puts chosen vertices first", () => {
  const { graph, whole } = shuffledChain(9, false, 2);
  const layout = layOut(graph, whole, [], (side, vertex) => side === "right" && vertex > 6);
  expect(layout.right.slice(0, 2).sort()).toEqual([7, 8]);
});
