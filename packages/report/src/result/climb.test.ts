import { expect, it } from "vitest";
import { rings, textOf } from "../samples.fixture.ts";
import { climbSection } from "./climb.ts";

const graph = rings(2, 9);
const start = { kind: "start", red: 0 };

it("tells each kind of step", () => {
  const tried = { kind: "forced", edges: [1], red: 2 };
  const trace = [
    start,
    { kind: "cycle", cycle: [0, 1, 2, 3], red: 2 },
    { kind: "stuck", budget: 7 },
    tried,
    tried,
    { kind: "forced", edges: [5], red: 9, taken: new Int32Array(11) },
  ];
  expect(textOf(climbSection(graph, 9, trace))).toMatch(
    /fewest red edges0 red.*cycle of 4 edges: \+22 red.*at most 7 red edges.*forcing 2 edges.*Force a1.0 – b1.1.*9 red/,
  );
});

it.each([1, 24, 25, 100_000])("accounts for each of %i flips in a few rows", (length) => {
  const flips = Array.from({ length }, (_, at) => ({ kind: "cycle", cycle: [0, 1], red: at + 1 }));
  const gains = [...String(climbSection(graph, length, [start, ...flips])).matchAll(/: \+(\d+)</g)];
  expect(gains.length).toBeLessThanOrEqual(24);
  expect(gains.reduce((sum, [, gain]) => sum + Number(gain), 0)).toBe(length);
});
