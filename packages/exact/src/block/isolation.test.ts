import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { buildNetwork } from "@exact-matching/matching/internal/network";
import { expect, test } from "vitest";
import { checkProof } from "../../../certificate/src/bipartite/rules/proof.ts";
import {
  trueWeights,
  weighted,
} from "../../../certificate/src/bipartite/rules/weighted.fixture.ts";
import { Field } from "../../../certificate/src/field.ts";
import { ALL_TACTICS, createContext } from "../tree/tree.ts";
import { isIsolated } from "./isolation.ts";
import { openWindow } from "./window.ts";

test.each([1, -1])(
  "an isolated extreme of sign %i is alone in its window, as the checker agrees",
  (sign) => {
    const random = seededRandom(5);
    let isolated = 0;
    for (let round = 0; round < 1000; round++) {
      const size = 1 + random(5);
      const edges = Array.from({ length: size }, (_, vertex) => [vertex, vertex, random(8)]);
      while (edges.length < 2 * size) edges.push([random(size), random(size), random(8)]);
      const graph = weighted(size, edges);
      const network = buildNetwork(size, size, graph.left, graph.right, graph.weight);
      const best = complete(extreme(network, sign));
      const slack = 1 + random(3);
      if (!isIsolated(network, best, slack)) continue;
      isolated++;
      const isNear = (weight) => Math.abs(weight - best.weight) <= slack;
      expect(trueWeights(graph).filter(isNear)).toEqual([best.weight]);

      const ceiling = 8 * size;
      const instance = { network, matching: best.matching, ceiling, levels: 20, room: 1000 };
      const context = createContext(random, ALL_TACTICS);
      const { window } = complete(
        openWindow(context, instance, { extreme: best, slack }, best.weight + sign),
      );
      const { possible } = complete(checkProof(graph, ceiling, new Field(window.proof(), "proof")));
      expect(possible & ~window.possible).toBe(0n);
    }
    expect(isolated).toBeGreaterThan(100);
  },
);
