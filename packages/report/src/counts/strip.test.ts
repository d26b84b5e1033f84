import { expect, it } from "vitest";
import { cellsOf, textOf } from "../samples.fixture.ts";
import { REACHABLE, RULED_OUT, UNDECIDED } from "./count-states.ts";
import { strip } from "./strip.ts";

function bars(figure, lane) {
  const [group] = String(figure).match(new RegExp(`class="lane ${lane}".*?</g>`));
  return [...group.matchAll(/<rect x="(.*?)%".*?width="(.*?)%"/g)].map(([, x, width]) => [
    +x,
    +width,
  ]);
}

it("keeps a gap of one count visible among 100,000, and shows it close up", () => {
  const states = new Uint8Array(100_000).fill(REACHABLE);
  states[30_001] = RULED_OUT;
  states[70_000] = UNDECIDED;
  const figure = strip(states);
  for (const [lane, at] of [
    ["ruled-out", 30.001],
    ["undecided", 70],
  ]) {
    const [[x, width], ...others] = bars(figure, lane);
    expect(others).toEqual([]);
    expect(width).toBeGreaterThan(0.5);
    expect(at).toBeGreaterThanOrEqual(x);
    expect(at).toBeLessThanOrEqual(x + width);
  }
  expect([30_000, 30_001, 30_002].map((count) => cellsOf(figure).get(count))).toEqual([
    "reachable",
    "ruled out",
    "reachable",
  ]);
});

it("stays small when the counts are irregular, and says how many it does not list", () => {
  const states = new Uint8Array(300_000).map((_, count) => (count % 3 ? RULED_OUT : REACHABLE));
  const figure = strip(states, { k: 1000, red: 999 });
  expect(String(figure).length).toBeLessThan(10_000);
  expect(textOf(figure)).toContain("reachable 0–299997 in steps of 3");
  expect(textOf(figure)).toContain("34, 35, and 199976 more");
});

it("shows both the result and k close up when they are far apart", () => {
  const cells = cellsOf(strip(new Uint8Array(500).fill(UNDECIDED), { k: 400, red: 100 }));
  expect([100, 250, 400].map((count) => cells.has(count))).toEqual([true, false, true]);
});

it("points off the end at a k that no matching can reach", () => {
  expect(textOf(strip(Uint8Array.of(REACHABLE, REACHABLE), { k: 1e15 }))).toContain(
    `k = ${1e15} →`,
  );
});
