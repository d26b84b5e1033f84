import { redCount } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchableGraphs } from "../graphs.fixture.ts";
import { networkOf } from "../network/network.ts";
import { CheapestCycles } from "./cheapest-cycles.ts";
import { extreme } from "./primal-dual.ts";

test("it reports exactly the arcs within the slack, each at the distance of its M^e", () => {
  let beyond = 0;
  const property = fc.property(
    matchableGraphs(5, 12, 1),
    fc.constantFrom(1, -1),
    fc.nat(4),
    (graph, sign, slack) => {
      const network = networkOf(graph);
      const best = complete(extreme(network, sign));
      const truth = new Array(graph.edgeCount).fill(Infinity);
      for (const matching of enumerateMatchings(graph)) {
        const distance = Math.abs(redCount(graph, matching) - best.weight);
        if (distance > slack) beyond++;
        else for (const edge of matching) truth[edge] = Math.min(truth[edge], distance);
      }
      const cycles = new CheapestCycles(network, best);
      const reported = new Array(graph.edgeCount).fill(Infinity);
      for (let right = 0; right < graph.rightCount; right++) {
        cycles.search(right, slack, (arc, distance) => {
          reported[network.origin[arc]] = distance;
        });
      }
      expect(reported).toEqual(truth);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(beyond).toBeGreaterThan(100);
});
