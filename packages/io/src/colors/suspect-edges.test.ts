import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { findSuspects } from "./suspect-edges.ts";

it.each([0, 1, 2, 7, 63, 64, 1000, 30_000])("suspects every repeat among %i edges", (length) => {
  const random = seededRandom(length);
  const names = 1 + Math.floor(4 * Math.sqrt(length));
  const [left, right] = [0, 1].map(() => Int32Array.from({ length }, () => random(names)));
  const copies = new Map();
  const pairs = Array.from(left, (end, edge) => end * names + right[edge]);
  for (const pair of pairs) copies.set(pair, (copies.get(pair) ?? 0) + 1);
  const isRepeat = (edge) => copies.get(pairs[edge]) > 1;
  const suspects = [...findSuspects(left, right)];
  expect(suspects.filter(isRepeat)).toEqual([...pairs.keys()].filter(isRepeat));
  expect(suspects.length).toBeLessThan(20 + length / 4);
});
