import { approximate, positiveCycle } from "@exact-matching/approx";
import { type Matching, redCount, symmetricDifference, weigh } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateCounts, enumerateMatchings } from "@exact-matching/oracle";
import { describe, expect, test } from "vitest";
import { worstStuck } from "./confirm.ts";
import { mutate, randomSkeleton } from "./mutation.ts";
import { ratio, worstShortfall } from "./ratio.ts";
import { search } from "./search.ts";
import { decoy, stretch } from "./skeleton.ts";

describe("the worst-case search", { timeout: 120_000 }, () => {
  test.each([
    [1, 1],
    [1, 100],
    [2, 25],
    [3, 10],
  ])("forcing %d edges of the family with r = %d can end at cr + 1 of (2c + 1)r + 1", (c, r) => {
    const skeleton = decoy(c, r);
    const expected = { red: c * r + 1, k: (2 * c + 1) * r + 1 };
    const graph = stretch(skeleton);
    expect(enumerateCounts(graph).at(-1)).toBe(expected.k);
    expect(worstStuck(graph, expected.k, c)).toBe(expected.red);
    expect(worstShortfall(skeleton, c)).toEqual(expected);
  });

  test("the climb can reach the decoy in one step, but approximate goes past it", async () => {
    const graph = stretch(decoy(1, 20));
    const all = [...enumerateMatchings(graph)];
    const start = all.find((matching) => redCount(graph, matching) === 1) as Matching;
    const stuck = all.filter((matching) => {
      const red = redCount(graph, matching);
      return red < 61 && !positiveCycle(graph, matching, 61 - red);
    });
    const steps = stuck.flatMap((matching) => symmetricDifference(graph, start, matching));
    expect(steps.map((cycle) => weigh(graph, start, cycle))).toEqual([
      { weight: 20, positive: 21, negative: 1 },
    ]);
    expect((await approximate(graph, 61)).red).toBe(61);
  });

  test("a skeleton's ratio is that of its graph over every limit, and at least a third", () => {
    const random = seededRandom(1);
    let short = 0;
    for (let trial = 0; trial < 150; trial++) {
      const { size, links } = mutate(randomSkeleton(random), random);
      const skeleton = { size, links: links.map((link) => ({ ...link, worth: link.worth % 6 })) };
      const c = 1 + (trial % 2);
      const shortfall = worstShortfall(skeleton, c);
      if (!shortfall) continue;
      const graph = stretch(skeleton);
      const counts = enumerateCounts(graph).filter((count) => count > 0);
      const ratios = counts.flatMap((optimum) =>
        [optimum, optimum + 1]
          .filter((k) => k === optimum || !counts.includes(k))
          .map((k) => worstStuck(graph, k, c) / optimum),
      );
      expect(ratio(shortfall)).toBe(Math.min(1, ...ratios));
      expect(3 * shortfall.red).toBeGreaterThanOrEqual(shortfall.k);
      if (shortfall.red < shortfall.k) short++;
    }
    expect(short).toBeGreaterThan(20);
  });

  test("a seed fixes the finding, which holds on the shrunk graph", () => {
    const run = () => search({ c: 1, steps: 5000, start: randomSkeleton }, seededRandom(1));
    const finding = run();
    expect(run()).toEqual(finding);
    expect(ratio(finding)).toBeLessThan(0.6);
    expect(worstStuck(stretch(finding.skeleton), finding.k, 1)).toBe(finding.red);
  });
});
