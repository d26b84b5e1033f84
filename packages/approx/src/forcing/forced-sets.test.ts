import { complete } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { networkOf, toOrigin, Work } from "@exact-matching/matching/internal/network";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allMatchings, perfectGraphs, rings } from "../graphs.fixture.ts";
import { TracedWalk } from "../walk/traced-walk.ts";
import { forceSets } from "./forced-sets.ts";

/** |R(M^F)| for every set F of `size` edges, repeats allowed, that some perfect matching has. */
function forcedCountsByEnumeration(all, edgeCount, size) {
  if (size === 0) return [Math.min(...all.map(({ red }) => red))];
  const classes = new Map();
  for (let edge = 0; edge < edgeCount; edge++) {
    const through = all.filter(({ matching }) => matching.includes(edge));
    if (through.length > 0) classes.set(through.map((one) => all.indexOf(one)).join(), through);
  }
  return [...classes.values()].flatMap((through) =>
    forcedCountsByEnumeration(through, edgeCount, size - 1),
  );
}

test("takes the best M^F within the limit, for up to three edges", () => {
  const ringSizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 4 });
  const graphs = fc.oneof(
    perfectGraphs,
    perfectGraphs,
    ringSizes.map((sizes) => rings(...sizes)),
  );
  const improvedBy = [0, 0, 0, 0];
  const property = fc.property(graphs, fc.nat(20), (graph, room) => {
    const all = allMatchings(graph);
    const network = networkOf(graph);
    const lightest = complete(extreme(network, 1));
    const limit = lightest.weight + room;
    let before = lightest.weight;
    for (const size of [1, 2, 3]) {
      const walk = new TracedWalk(network, lightest.matching);
      complete(forceSets(walk, lightest, size, limit, new Work()));
      const counts = forcedCountsByEnumeration(all, graph.edgeCount, size);
      const red = Math.max(...counts.filter((count) => count <= limit));
      expect(all).toContainEqual({ matching: toOrigin(network, walk.matching), red });
      if (red > before) improvedBy[size]++;
      before = red;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
  expect(Math.min(...improvedBy.slice(1))).toBeGreaterThan(3);
});
