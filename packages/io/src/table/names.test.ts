import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { Names } from "./names.ts";

it("numbers names as a Map would, among enough of them for hashes to collide", () => {
  const random = seededRandom(1);
  const pool = Array.from({ length: 250_000 }, () => (2 ** 32 + random(2 ** 32)).toString(36));
  pool.push("__proto__", "\0", "\ud83d", "x".repeat(70_000), "x".repeat(70_001));
  const names = new Names("left");
  const truth = new Map<string, number>();
  let wrong = 0;
  for (const name of [...pool, ...pool.toReversed()]) {
    if (!truth.has(name)) truth.set(name, truth.size);
    if (names.numberOf(name) !== truth.get(name)) wrong++;
  }
  expect(wrong).toBe(0);
  expect(names.list.join()).toBe([...truth.keys()].join());
});
