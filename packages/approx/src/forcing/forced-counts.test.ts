import { complete } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { networkOf, toOrigin, Work } from "@exact-matching/matching/internal/network";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allMatchings, fewestThrough, perfectGraphs } from "../graphs.fixture.ts";
import { BEYOND, forcedCounts, forcedMatching } from "./forced-counts.ts";

test("gives |R(M^e)| and M^e for every edge in the window", () => {
  const property = fc.property(perfectGraphs, fc.nat(6), fc.nat(15), (graph, below, above) => {
    const all = allMatchings(graph);
    const network = networkOf(graph);
    const lightest = complete(extreme(network, 1));
    const floor = lightest.weight + below;
    const limit = floor + above;
    const counts = complete(forcedCounts(network, lightest, { floor, limit }, new Work()));
    const truths = Array.from(network.origin, (edge) => fewestThrough(all, [edge]));
    expect(Array.from(counts, (count) => Math.max(count, floor))).toEqual(
      truths.map((truth) => (truth > limit ? BEYOND : Math.max(truth, floor))),
    );
    const arc = truths.findLastIndex((truth) => truth > floor && truth <= limit);
    if (arc < 0) return;
    const assignment = forcedMatching(network, lightest, arc, counts[arc]);
    expect(assignment).toContain(arc);
    expect(all).toContainEqual({ matching: toOrigin(network, assignment), red: truths[arc] });
  });
  fc.assert(property, { seed: 3, numRuns: 800 });
});
