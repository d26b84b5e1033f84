import { redCount } from "@exact-matching/core";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchableGraphs, scrambled, subdivided } from "../graphs.fixture.ts";
import { fromOrigin, networkOf, weightOf } from "../network/network.ts";
import { fold } from "./fold.ts";

test.each(["left", "right"])("folding the %s side keeps each matching and its weight", (side) => {
  fc.assert(
    fc.property(matchableGraphs(5, 8, 3), fc.nat(), (tidy, seed) => {
      const graph = scrambled(tidy, seed);
      const network = networkOf(graph);
      const folded = fold(network, side, 1);
      fc.pre(folded !== undefined);
      expect(folded.network.leftCount).toBe(graph.leftCount - folded.vertices.length);
      const partners = (assignment) => assignment.map((arc) => network.head[arc]);
      for (const matching of enumerateMatchings(graph)) {
        const assignment = fromOrigin(network, matching);
        const lowered = folded.lower(assignment);
        expect(new Set(lowered.map((arc) => folded.network.head[arc])).size).toBe(lowered.length);
        expect(weightOf(folded.network, lowered)).toBe(redCount(graph, matching));
        expect(partners(folded.lift(lowered))).toEqual(partners(assignment));
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("a ring becomes one pair with two arcs", () => {
  const { network } = fold(
    networkOf(
      subdivided(1, [
        [0, 0, 0, 0],
        [0, 0, 29, 1],
      ]),
    ),
    "left",
    1,
  );
  expect([network.leftCount, ...network.weight.toSorted()]).toEqual([1, 0, 30]);
});
