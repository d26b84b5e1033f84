import fc from "fast-check";
import { expect, test } from "vitest";
import {
  flipCycle,
  isAlternatingCycle,
  orient,
  symmetricDifference,
  weigh,
} from "./alternating.ts";
import { graphFromArrays } from "./builders.ts";
import { matchingFromEdges, redCount } from "./matching.ts";

const SIZE = 6;
const vertices = [...Array(SIZE).keys()];
const permutation = fc.shuffledSubarray(vertices, { minLength: SIZE });

/** A complete graph, in which edge `SIZE * l + r` joins l and r. */
function complete(red) {
  const left = red.map((_, edge) => Math.floor(edge / SIZE));
  const right = red.map((_, edge) => edge % SIZE);
  return graphFromArrays({ leftCount: SIZE, rightCount: SIZE, left, right, red });
}

test("flipping the cycles of M Δ M' leads from M to M', each by its weight (Observation 3)", () => {
  const colours = fc.array(fc.boolean(), { minLength: SIZE ** 2, maxLength: SIZE ** 2 });
  fc.assert(
    fc.property(colours, permutation, permutation, (red, ...partners) => {
      const graph = complete(red);
      const [first, second] = partners.map((list) =>
        Int32Array.from(list, (right, left) => SIZE * left + right),
      );
      const { tail, head, weight, start, outgoing } = orient(graph, first);
      let matching = first;
      for (const cycle of symmetricDifference(graph, first, second)) {
        cycle.forEach((edge, at) => {
          expect(head[edge]).toBe(tail[cycle[(at + 1) % cycle.length]]);
          expect(tail[edge] < SIZE).toBe(first.includes(edge));
          expect(outgoing.subarray(start[tail[edge]], start[tail[edge] + 1])).toContain(edge);
        });
        const flipped = flipCycle(graph, matching, cycle);
        const gain = redCount(graph, flipped) - redCount(graph, matching);
        expect(weigh(graph, first, cycle).weight).toBe(gain);
        expect(cycle.reduce((sum, edge) => sum + weight[edge], 0)).toBe(gain);
        matching = flipped;
      }
      expect(matching).toEqual(second);
    }),
    { seed: 1 },
  );
});

test("only simple directed cycles and perfect matchings are accepted", () => {
  const graph = complete(Array(SIZE ** 2).fill(0));
  const identity = matchingFromEdges(
    graph,
    vertices.map((vertex) => 7 * vertex),
  );
  expect(isAlternatingCycle(graph, identity, [0, 6, 7, 1])).toBe(true);
  for (const edges of [[], [0, 1, 7, 6], [0, 6, 7], [0, 6, 7, 1, 0, 6, 7, 1], [0, 99]]) {
    expect(() => flipCycle(graph, identity, edges)).toThrow("not a directed cycle");
  }
  expect(() => matchingFromEdges(graph, [0, 6])).toThrow('edges 0 and 6 share the vertex "0"');
  expect(() => orient(graph, matchingFromEdges(graph, [0]))).toThrow("the matching is not perfect");
  expect(() => orient(graph, identity.toReversed())).toThrow("entry 0 of the matching");
});
