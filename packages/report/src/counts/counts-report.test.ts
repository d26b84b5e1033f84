import { counts } from "@exact-matching/exact";
import { expect, it } from "vitest";
import { cellsOf, crowded, graphOf, rings, textOf } from "../samples.fixture.ts";
import { countsReport } from "./counts-report.ts";

it.each([
  [rings(2, 3, 4), "from 0 to 9 red edges, but 2 counts in between are impossible"],
  [rings(1, 2), "any number of red edges from 0 to 3"],
  [graphOf("a x red"), "Every perfect matching has exactly 1 red edge."],
  [crowded, "There is no perfect matching, so no red count is reachable."],
])("sums up graph %#", async (graph, headline) => {
  expect(textOf(countsReport({ graph, counts: await counts(graph) }))).toContain(headline);
});

it("tells undecided counts from gaps, and owns up to a chance of error", async () => {
  const graph = rings(2, 3);
  const partial = {
    ...(await counts(graph)),
    complete: false,
    counts: [{ from: 0, to: 5, step: 5 }],
    undecided: [{ from: 2, to: 3, step: 1 }],
    errorBound: 2 ** -40,
  };
  const page = countsReport({ graph, counts: partial });
  expect([...cellsOf(page).values()].join()).toBe(
    "reachable,ruled out,undecided,undecided,ruled out,reachable",
  );
  expect(textOf(page)).toContain("2 red counts are known to be reachable, and 2 are undecided.");
  expect(page).toContain("2<sup>−40</sup>");
});

it("refuses the counts of another graph", async () => {
  const [many, none] = [await counts(rings(5)), await counts(crowded)];
  expect(() => countsReport({ graph: rings(2), counts: many })).toThrow(/one graph/);
  expect(() => countsReport({ graph: rings(2), counts: none })).toThrow(/Hall violator/);
});
