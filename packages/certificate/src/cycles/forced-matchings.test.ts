import { ArgumentError } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { enumerated } from "../audit/enumerated.fixture.ts";
import { longCycle, randomSmall } from "../audit/tuples.fixture.ts";
import { forcedRedCounts } from "./forced-matchings.ts";

test("agrees with enumeration, whichever perfect matching it is given", () => {
  for (let seed = 0; seed < 500; seed++) {
    const tuple = randomSmall(seed);
    const { forced } = enumerated(tuple);
    expect([...complete(forcedRedCounts(tuple.graph, tuple.matching))], `seed ${seed}`).toEqual(
      forced,
    );
    expect([...complete(forcedRedCounts(tuple.graph, tuple.optimum))], `seed ${seed}`).toEqual(
      forced,
    );
    const limit = seed % 5;
    expect(
      [...complete(forcedRedCounts(tuple.graph, tuple.matching, limit))],
      `seed ${seed}`,
    ).toEqual(forced.map((count) => (count <= limit ? count : -1)));
  }
}, 120_000);

test("follows a cycle of 10,000 vertices from its heavier matching", () => {
  const { graph, optimum } = longCycle(2_500).tuple(1);
  const counts = complete(forcedRedCounts(graph, optimum));
  expect(counts.every((red, e) => red === (optimum[graph.left[e]] === e ? 2_500 : 0))).toBe(true);
}, 120_000);

test("refuses a matching that is not perfect", () => {
  const { graph, matching } = longCycle(2).tuple();
  expect(() => complete(forcedRedCounts(graph, matching.with(0, -1)))).toThrow(ArgumentError);
});
