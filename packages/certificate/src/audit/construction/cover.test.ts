import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import type { Jump } from "../findings.ts";
import { longCycle } from "../tuples.fixture.ts";
import { CPlus, positiveCyclesOfDifference } from "./c-plus.ts";
import { minimalCover } from "./cover.ts";

test("Observation 13: the same union, with no edge in three reaches and no reach to spare", () => {
  const tuple = longCycle(5).tuple();
  const cPlus = new CPlus(tuple, positiveCyclesOfDifference(tuple)[0].cycle);
  const depths = (jumps: Jump[]) =>
    cPlus.edges.map(
      (_, at) => jumps.filter(({ reach }) => (at - reach.start + 20) % 20 < reach.length).length,
    );
  const union = (jumps: Jump[]) => depths(jumps).map((depth) => depth > 0);

  const random = seededRandom(13);
  for (let round = 0; round < 300; round++) {
    const longest = 1 + random(19);
    const jumps = Array.from({ length: random(12) }, () => {
      return { reach: { start: random(20), length: 1 + random(longest) } } as Jump;
    });
    const { kept, dropped } = minimalCover(cPlus, jumps);
    expect(kept.length + dropped.length).toBe(jumps.length);
    expect(union(kept)).toEqual(union(jumps));
    expect(Math.max(...depths(kept))).toBeLessThanOrEqual(2);
    for (const at of kept.keys()) expect(union(kept.toSpliced(at, 1))).not.toEqual(union(jumps));
  }
}, 60_000);
