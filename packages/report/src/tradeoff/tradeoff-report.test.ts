import { tradeoff } from "@exact-matching/assign";
import { holdGoal } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { COURSE_RULES, course, TWO_GOALS, textOf } from "../samples.fixture.ts";
import { tradeoffReport } from "./tradeoff-report.ts";

const { problem } = course(TWO_GOALS);
const front = await tradeoff(problem, { holdGoal });
const dots = (page) =>
  [...page.matchAll(/class="point" cx="([\d.]+)%" cy="([\d.]+)"/g)].map(([, x, y]) => [
    Number(x),
    Number(y),
  ]);

it("draws every point to scale, lists its rule, and does not call it verified", () => {
  const page = tradeoffReport({ problem, tradeoff: front });
  expect(front.points.length).toBeGreaterThan(2);
  const drawn = dots(page);
  expect(drawn).toHaveLength(front.points.length);
  for (const axis of [0, 1]) {
    const shares = (list) =>
      list.map((at) => (at[axis] - list[0][axis]) / (list.at(-1)[axis] - list[0][axis]));
    const truth = shares(front.points.map(({ values }) => values));
    expect(shares(drawn)).toEqual(truth.map((share) => expect.closeTo(share, 3)));
  }
  // More hours are higher on the page.
  expect(drawn.at(-1)[1]).toBeLessThan(drawn[0][1]);
  for (const { values, rule } of front.points)
    expect(textOf(page)).toContain(values.join("") + rule);
  expect(textOf(page)).toMatch(/not checked/);
  expect(textOf(page)).not.toMatch(/verified/);
});

it.each([
  [{ complete: false }, "The search was stopped"],
  [{ points: [] }, "No assignment keeps"],
  [{ points: [], complete: false }, "with 0 best trade-offs found"],
  [{ points: [{ values: [1, 2] }] }, "nothing has to be traded"],
  [{ points: [{ values: [0.1, -1e15] }, { values: [0.3, 1e15] }] }, "There are 2"],
])("words %j", (change, words) => {
  const page = tradeoffReport({ problem, tradeoff: { ...front, ...change } });
  expect(textOf(page)).toContain(words);
  expect(page).not.toMatch(/NaN|undefined|Infinity|\.\d*0000/);
});

it("refuses the trade-off of another problem", () => {
  expect(() => tradeoffReport({ ...course(COURSE_RULES), tradeoff: front })).toThrow(
    /this problem/,
  );
  expect(() => tradeoffReport({ problem, tradeoff: { ...front, points: [null] } })).toThrow(
    /expected/,
  );
});
