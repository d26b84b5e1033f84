import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import { describe, expect, it } from "vitest";
import { optimize } from "../optimize.ts";
import { problemOf, range, verified, withoutHighs } from "../problems.fixture.ts";

/** Twelve people hand in the same list, and half of them get a seat. */
const PEOPLE = 12;
const DRAWS = 60;

function crowd(seed) {
  const random = seededRandom(seed);
  const names = range(PEOPLE).map((at) => `${random(1e6)}.${at}`);
  const pairs = names.flatMap((left) =>
    range(3).map((seat) => ({ left, right: `r${seat}`, rank: 1 + seat, far: seat % 2 })),
  );
  return { names, pairs };
}

describe.each([
  ["by default", ["each right: at most 2", "minimize total rank"]],
  [
    "beside a quota",
    ["each right: at most 3", "total rank at most 10", "maximize count", "maximize total far"],
  ],
  [
    "after wishes",
    [
      "each right: none or exactly 2",
      "maximize count",
      "minimize largest rank",
      "balance count per far",
    ],
  ],
  ["in a lottery", ["each right: at most 2", "minimize total rank", "lottery 2026"]],
])("%s", (_, rules) => {
  it("neither the alphabet nor the order of rows gives an advantage", async () => {
    const wins = { alphabet: range(PEOPLE).fill(0), rows: range(PEOPLE).fill(0) };
    let seats = 0;
    for (const seed of range(DRAWS)) {
      const { names, pairs } = crowd(seed);
      for (const { left } of (await optimize(problemOf(pairs, rules))).pairs) {
        wins.alphabet[names.toSorted().indexOf(left)]++;
        wins.rows[names.indexOf(left)]++;
        seats++;
      }
    }
    // A place's wins are binomial, with a deviation of under 4. Without the draw, places win always or never.
    for (const count of Object.values(wins).flat())
      expect(Math.abs(count - seats / PEOPLE)).toBeLessThan(14);
  });

  it("the same rows in another order give the same answer", async () => {
    const { pairs } = crowd(1);
    const again = await optimize(problemOf(shuffle([...pairs], seededRandom(2)), rules));
    expect(again).toEqual(await verified(problemOf(pairs, rules)));
    expect(!!again.tie).toBe(!rules.includes("lottery 2026"));
  });
});

it("leaves anyone out of an odd pool equally often", async () => {
  const outs = range(5).fill(0);
  for (const seed of range(100)) {
    const names = crowd(seed).names.slice(0, 5).sort();
    const pairs = range(5).flatMap((a) =>
      range(a).map((b) => ({ left: names[a], right: names[b] })),
    );
    const { unmatched } = await optimize(
      buildProblem(tableFromObjects(pairs), [], { pool: true }).problem,
    );
    outs[names.indexOf(unmatched.left[0])]++;
  }
  for (const count of outs) expect(Math.abs(count - 20)).toBeLessThan(13);
});

it("draws among thousands, and without HiGHS", async () => {
  const pairs = range(3000).flatMap((at) =>
    range(4).map((seat) => ({ left: `p${1000 + at}`, right: `r${seat}` })),
  );
  const result = await verified(problemOf(pairs, ["each right: at most 100"]), {
    loadHighs: withoutHighs,
  });
  const early = result.pairs.filter(({ left }) => left < "p2500").length;
  expect(Math.abs(early - 200)).toBeLessThan(40);
});
