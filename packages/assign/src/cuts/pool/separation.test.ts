import { generalGraph } from "@exact-matching/matching/internal/blossom";
import { expect, test } from "vitest";
import { brokenSets } from "./separation.ts";

/** Edges are [name, name, use], and every name has the same limit. */
function setsOf(count, limit, edges) {
  const [left, right, use] = [0, 1, 2].map((at) => edges.map((edge) => edge[at]));
  const distance = new Float64Array(count).fill(limit);
  for (const [one, other, own] of edges) for (const name of [one, other]) distance[name] -= own;
  const point = {
    graph: generalGraph(count, left, right),
    use,
    limit: distance.map(() => limit),
    distance,
  };
  return brokenSets(point, 0.01)
    .map((set) => set.toSorted().join(""))
    .sort();
}

const triangle = (first, use) => [0, 1, 2].map((at) => [first + at, first + ((at + 1) % 3), use]);
const rungs = (use) => [0, 1, 2].map((at) => [at, at + 3, use]);

test("finds an odd set inside a connected part, if less than 1 leaves it", () => {
  const prism = (use) => [
    ...triangle(0, (1 - use) / 2),
    ...triangle(3, (1 - use) / 2),
    ...rungs(use),
  ];
  expect(setsOf(6, 1, prism(0.3)).join()).toMatch(/^(012|345)$/);
  expect(setsOf(6, 1, prism(0.34))).toEqual([]);
});

test("counts what the names leave unused", () => {
  expect(setsOf(3, 1, triangle(0, 0.4))).toEqual(["012"]);
  expect(setsOf(3, 1, triangle(0, 0.3))).toEqual([]);
});

test("finds a set of even limits that an odd number of whole pairs leave", () => {
  expect(setsOf(6, 2, [...triangle(0, 0.5), ...triangle(3, 0.5), ...rungs(1)])).toEqual([
    "012",
    "345",
  ]);
});
