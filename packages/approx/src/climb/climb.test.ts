import { complete } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { fromOrigin, networkOf, toOrigin } from "@exact-matching/matching/internal/network";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  allMatchings,
  cheapestGain,
  fewestThrough,
  limitsFor,
  rigidGraphs,
} from "../graphs.fixture.ts";
import { TracedWalk } from "../walk/traced-walk.ts";
import { Climb, guaranteedMatching } from "./climb.ts";

describe("the climb", () => {
  test("Theorem 1: from any start, it calls only a matching stuck that meets the hypotheses", () => {
    const reached = { stuck: 0, forced: 0, climbedAgain: 0 };
    const property = fc.property(rigidGraphs, fc.nat(), (graph, pick) => {
      const all = allMatchings(graph);
      const network = networkOf(graph);
      const [lightest, heaviest] = ([1, -1] as const).map((s) => complete(extreme(network, s)));
      const forced = Array.from(graph.red, (_, edge) => fewestThrough(all, [edge]));
      const start = all[pick % all.length];
      for (let limit = start.red; limit <= heaviest.weight; limit++) {
        const kinds: string[] = [];
        const record = ({ kind }) => kinds.push(kind);
        const position = new TracedWalk(network, fromOrigin(network, start.matching), record);
        const climb = new Climb(position, lightest, heaviest, limit);
        for (const _ of climb.run(1 + (pick % 2))) if (climb.stuck) expectStuck();
        expect(climb.stuck || 3 * position.red >= limit).toBe(true);
        if (climb.stuck) expectStuck();
        if (climb.stuck && 3 * position.red < limit) reached.stuck++;
        if (kinds.includes("forced")) reached.forced++;
        if (/forced.*cycle/.test(kinds.join())) reached.climbedAgain++;

        function expectStuck() {
          const matching = toOrigin(network, position.matching);
          expect(cheapestGain(graph, all, matching)).toBeGreaterThan(limit - position.red);
          expect(forced.filter((red) => red > position.red && red <= limit)).toEqual([]);
        }
      }
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
    for (const [path, runs] of Object.entries(reached)) expect(runs, path).toBeGreaterThan(0);
  });

  test("guaranteedMatching has a third of the optimum, or is undefined if there is none", () => {
    const property = fc.property(rigidGraphs, (graph) => {
      const all = allMatchings(graph);
      const network = networkOf(graph);
      const counts = all.map(({ red }) => red);
      for (const bound of limitsFor(counts)) {
        const found = complete(guaranteedMatching(network, bound));
        expect(found === undefined).toBe(Math.min(...counts) > bound);
        if (!found) continue;
        const key = toOrigin(network, found.matching).join();
        const red = counts[all.findIndex(({ matching }) => matching.join() === key)];
        expect(red).toBeLessThanOrEqual(bound);
        expect(counts.filter((count) => count > 3 * red && count <= bound)).toEqual([]);
        expect(found.stuck || 3 * red >= bound).toBe(true);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
  });
});
