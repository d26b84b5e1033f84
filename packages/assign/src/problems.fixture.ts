import { verify } from "@exact-matching/certificate";
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import { expect } from "vitest";
import { optimize } from "./optimize.ts";

export const ONE_TO_ONE = ["each left: exactly 1", "each right: exactly 1"];

/** With eight names on the right, so many rows cross that these need a linear program. */
export const THREE_WAYS = [
  "each left: exactly 1",
  "each right: at most 3",
  "each weight: at most 1",
  "minimize total cost",
];

export const range = (length) => Array.from({ length }, (_, at) => at);

export function problemOf(pairs, rules) {
  return buildProblem(tableFromObjects(pairs), rules).problem;
}

/** Every pair of `lefts` by `rights`. The columns `team` and `role` belong to the right name. */
export function densePairs(lefts, rights, seed, costs = 100) {
  const random = seededRandom(seed);
  return range(lefts).flatMap((a) =>
    range(rights).map((b) => ({
      left: `a${a}`,
      right: `b${b}`,
      cost: random(costs),
      weight: random(50),
      flag: random(2),
      team: b % 5,
      role: b % 4 ? "junior" : "senior",
    })),
  );
}

/** A few partners each, with a flag whose count is even in every full assignment of an even size. */
export function parityPairs(size, seed) {
  const random = seededRandom(seed);
  const partners = range(4).map(() => shuffle(range(size), random));
  return range(size).flatMap((a) =>
    [...new Set(partners.map((partner) => partner[a]))].map((b) => ({
      left: `a${a}`,
      right: `b${b}`,
      cost: random(1000),
      flag: (a ^ b) & 1,
    })),
  );
}

/** Solves, and requires that the checker accepts the result as it would be saved. */
export async function verified(problem, options) {
  const result = await optimize(problem, options);
  expect(verify(problem, JSON.parse(JSON.stringify(result)))).toMatchObject({ accepted: true });
  return result;
}

export const valuesOf = ({ goals }) => goals.map(({ value }) => value);

export function withoutHighs() {
  throw new Error("these rules should not need HiGHS");
}
